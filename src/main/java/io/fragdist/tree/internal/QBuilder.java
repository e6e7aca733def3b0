package io.fragdist.tree.internal;

import java.util.Arrays;

/**
 * Retondaro and Esperança's Q. In each round, from the smallest subtree up, each that is still
 * single pairs with the single one that makes the smallest ball with it. The smallest share alpha
 * of the pairs is joined, rounded up, and the others are dissolved. O(n² / alpha) time and O(n)
 * memory.
 */
public final class QBuilder implements Builder {
  private static final int TAKEN = -1;

  private final double alpha;

  public QBuilder(double alpha) {
    this.alpha = alpha;
  }

  @Override
  public void link(Nodes nodes) {
    int[] subtrees = Ordering.natural(nodes.leaves);
    while (subtrees.length > 1) {
      subtrees = round(nodes, subtrees);
    }
  }

  private int[] round(Nodes nodes, int[] subtrees) {
    int[] line = Ordering.sorted(subtrees.length, place -> nodes.radius(subtrees[place]));
    Arrays.setAll(line, i -> subtrees[line[i]]);
    // Each mate moves up behind the one that chose it, so that pair p is at 2p and 2p + 1.
    for (int at = 0; at + 1 < line.length; at += 2) {
      int place = bestMate(nodes, line, at);
      int mate = line[place];
      System.arraycopy(line, at + 1, line, at + 2, place - at - 1);
      line[at + 1] = mate;
    }
    int[] pairs =
        Ordering.sorted(
            line.length / 2, pair -> nodes.jointRadius(line[2 * pair], line[2 * pair + 1]));
    for (int rank = 0; rank < alpha * pairs.length; rank++) {
      int at = 2 * pairs[rank];
      line[at] = nodes.link(line[at], line[at + 1]);
      line[at + 1] = TAKEN;
    }
    return Arrays.stream(line).filter(node -> node != TAKEN).toArray();
  }

  private static int bestMate(Nodes nodes, int[] line, int chooser) {
    int best = chooser + 1;
    double bestRadius = Double.POSITIVE_INFINITY;
    for (int place = chooser + 1; place < line.length; place++) {
      double radius = nodes.jointRadius(line[chooser], line[place]);
      if (radius < bestRadius) {
        bestRadius = radius;
        best = place;
      }
    }
    return best;
  }
}
