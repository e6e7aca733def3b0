package io.fragdist.tree.internal;

/**
 * Retondaro and Esperança's Q: in each round, from the smallest subtree up, each pairs with the
 * best of all that are still single. The smallest share alpha of the pairs is joined, rounded up,
 * and the others are dissolved. O(n² / alpha) time and O(n) memory.
 */
public final class QBuilder extends PairingRounds {
  private final double alpha;

  public QBuilder(double alpha) {
    this.alpha = alpha;
  }

  @Override
  boolean smallestFirst() {
    return true;
  }

  @Override
  Candidates candidates(Nodes nodes, int[] subtrees) {
    int[] all = Ordering.natural(subtrees.length);
    return place -> all;
  }

  @Override
  double keptShare() {
    return alpha;
  }
}
