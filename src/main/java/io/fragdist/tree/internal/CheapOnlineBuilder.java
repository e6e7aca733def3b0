package io.fragdist.tree.internal;

import io.fragdist.tree.internal.InsertionTree.Placement;

/**
 * Omohundro's cheaper on-line insertion: adds the leaves in their order, each at the best place
 * beside one greedy path from the root. Usually O(n log n) time, at worst O(n²); O(n) memory.
 */
public final class CheapOnlineBuilder implements Builder {
  @Override
  public void link(Nodes nodes) {
    OnlineBuilder.insertAll(nodes, Placement.ONE_PATH);
  }
}
