package io.fragdist.tree.internal;

import java.util.Random;

/**
 * Retondaro and Esperança's V1: as {@link V0Builder}, but the leaves are shuffled once and never
 * sorted. A parent takes the place of the child that chose the other.
 */
public final class V1Builder extends PairingRounds {
  /** {@link Random}'s sequence is specified, so every JDK builds the same tree. */
  private static final long SEED = 2021;

  @Override
  int[] startingOrder(int leaves) {
    var random = new Random(SEED);
    return Ordering.sorted(leaves, leaf -> random.nextDouble());
  }

  @Override
  boolean smallestFirst() {
    return false;
  }

  @Override
  Candidates candidates(Nodes nodes, int[] subtrees) {
    return new VoronoiNeighbours(nodes, subtrees);
  }
}
