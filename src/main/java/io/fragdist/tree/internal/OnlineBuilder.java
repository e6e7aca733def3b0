package io.fragdist.tree.internal;

import io.fragdist.tree.internal.InsertionTree.Placement;

/**
 * Omohundro's on-line insertion: adds the leaves in their order, each where the tree's volume grows
 * least. Usually O(n log² n) time, at worst O(n² log n); O(n) memory.
 */
public final class OnlineBuilder implements Builder {
  @Override
  public void link(Nodes nodes) {
    insertAll(nodes, Placement.BEST);
  }

  static void insertAll(Nodes nodes, Placement placement) {
    var tree = new InsertionTree(nodes.dimensions);
    for (int leaf = 0; leaf < nodes.leaves; leaf++) {
      tree.insert(nodes.balls, leaf * nodes.stride, leaf, placement);
    }
    tree.copyShapeTo(nodes);
  }
}
