package io.fragdist.tree.internal;

/**
 * Retondaro and Esperança's V0: in each round, from the smallest subtree up, each pairs with the
 * best of its Voronoi neighbours that are still single. A round usually joins most subtrees and
 * takes about O(n log n) time; there are n rounds at worst.
 */
public final class V0Builder extends PairingRounds {
  @Override
  boolean smallestFirst() {
    return true;
  }

  @Override
  Candidates candidates(Nodes nodes, int[] subtrees) {
    return new VoronoiNeighbours(nodes, subtrees);
  }
}
