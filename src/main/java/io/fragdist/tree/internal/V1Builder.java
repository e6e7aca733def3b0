package io.fragdist.tree.internal;

import java.util.Comparator;
import java.util.Random;

/**
 * Retondaro and Esperança's V1: as {@link V0Builder}, but the leaves take their turns in a shuffled
 * order, and each parent goes to the end of the list.
 */
public final class V1Builder implements Builder {
  /** {@link Random}'s sequence is specified, so every JDK builds the same tree. */
  private static final long SEED = 2021;

  @Override
  public void link(Nodes nodes) {
    var random = new Random(SEED);
    double[] turns = new double[nodes.leaves];
    for (int leaf = 0; leaf < turns.length; leaf++) {
      turns[leaf] = random.nextDouble();
    }
    Comparator<Integer> order =
        Comparator.comparingDouble(node -> nodes.isLeaf(node) ? turns[node] : node);
    VoronoiPairing.link(nodes, order, VoronoiPairing.REDRAW_AFTER);
  }
}
