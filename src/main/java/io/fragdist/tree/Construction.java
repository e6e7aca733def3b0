package io.fragdist.tree;

import io.fragdist.tree.internal.EnclosingLeaves;
import io.fragdist.tree.internal.KdBuilder;
import io.fragdist.tree.internal.Nodes;

/** Turns leaves and options into linked nodes. */
final class Construction {
  private Construction() {}

  static Nodes build(int dimensions, double[] leaves, TreeOptions options) {
    var nodes = new Nodes(dimensions, leaves);
    if (nodes.leaves > 1) {
      new KdBuilder().link(nodes);
    }
    if (options.enclosingLeaves()) {
      EnclosingLeaves.apply(nodes);
    }
    return nodes;
  }
}
