package io.fragdist.tree;

import io.fragdist.tree.internal.AutoBuilder;
import io.fragdist.tree.internal.BottomUpBuilder;
import io.fragdist.tree.internal.Builder;
import io.fragdist.tree.internal.CheapOnlineBuilder;
import io.fragdist.tree.internal.EnclosingLeaves;
import io.fragdist.tree.internal.KdBuilder;
import io.fragdist.tree.internal.Nodes;
import io.fragdist.tree.internal.OnlineBuilder;
import io.fragdist.tree.internal.QBuilder;
import io.fragdist.tree.internal.TopDownBuilder;
import io.fragdist.tree.internal.V0Builder;
import io.fragdist.tree.internal.V1Builder;

/** Turns leaves and options into linked nodes. */
final class Construction {
  private Construction() {}

  /** Enclosing leaves must be off outside the plane. */
  static Nodes build(int dimensions, double[] leaves, TreeOptions options) {
    Builder builder = builder(dimensions, options);
    var nodes = new Nodes(dimensions, leaves);
    if (nodes.leaves > 1) {
      builder.link(nodes);
    }
    if (options.enclosingLeaves()) {
      EnclosingLeaves.apply(nodes);
    }
    return nodes;
  }

  private static Builder builder(int dimensions, TreeOptions options) {
    TreeBuilder choice = options.builder();
    if (dimensions != 2
        && (choice == TreeBuilder.Q || choice == TreeBuilder.V0 || choice == TreeBuilder.V1)) {
      throw new IllegalArgumentException(
          "the builder " + choice + " needs 2 dimensions, but there are " + dimensions);
    }
    return switch (choice) {
      case AUTO -> dimensions == 2 ? new AutoBuilder() : new KdBuilder();
      case KD -> new KdBuilder();
      case TOP_DOWN -> new TopDownBuilder();
      case ONLINE -> new OnlineBuilder();
      case CHEAP_ONLINE -> new CheapOnlineBuilder();
      case BOTTOM_UP -> new BottomUpBuilder();
      case Q -> new QBuilder(options.qAlpha());
      case V0 -> new V0Builder();
      case V1 -> new V1Builder();
    };
  }
}
