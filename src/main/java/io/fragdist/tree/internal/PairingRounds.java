package io.fragdist.tree.internal;

import java.util.Arrays;

/**
 * What Retondaro and Esperança's builders share. A round goes through the subtrees in some order,
 * and gives each that is still single the single candidate with which it makes the smallest ball.
 * Some or all of these pairs are joined, and the rest go on to the next round.
 */
abstract class PairingRounds implements Builder {
  /** The order in which the leaves enter the first round. */
  int[] startingOrder(int leaves) {
    return Ordering.natural(leaves);
  }

  /** Whether each round first sorts its subtrees by rising radius. */
  abstract boolean smallestFirst();

  /** For each place in the round, the places that it may pair with. One pair must be possible. */
  abstract Candidates candidates(Nodes nodes, int[] subtrees);

  /** The share of a round's pairs, the smallest, that are joined. */
  double keptShare() {
    return 1;
  }

  @Override
  public final void link(Nodes nodes) {
    int[] subtrees = startingOrder(nodes.leaves);
    while (subtrees.length > 1) {
      subtrees = round(nodes, smallestFirst() ? byRadius(nodes, subtrees) : subtrees);
    }
  }

  private static int[] byRadius(Nodes nodes, int[] subtrees) {
    int[] order = Ordering.sorted(subtrees.length, place -> nodes.radius(subtrees[place]));
    return Arrays.stream(order).map(place -> subtrees[place]).toArray();
  }

  private int[] round(Nodes nodes, int[] subtrees) {
    Candidates candidates = candidates(nodes, subtrees);
    boolean[] paired = new boolean[subtrees.length];
    int[] firsts = new int[subtrees.length / 2];
    int[] seconds = new int[firsts.length];
    double[] radii = new double[firsts.length];
    int pairs = 0;
    for (int place = 0; place < subtrees.length; place++) {
      int mate =
          paired[place] ? -1 : bestMate(nodes, subtrees, place, candidates.of(place), paired);
      if (mate >= 0) {
        paired[place] = true;
        paired[mate] = true;
        firsts[pairs] = place;
        seconds[pairs] = mate;
        radii[pairs++] = jointRadius(nodes, subtrees[place], subtrees[mate]);
      }
    }
    int[] smallest = Ordering.sorted(pairs, pair -> radii[pair]);
    int kept = (int) Math.ceil(keptShare() * pairs);
    for (int rank = 0; rank < kept; rank++) {
      int first = firsts[smallest[rank]];
      int second = seconds[smallest[rank]];
      subtrees[first] = nodes.link(subtrees[first], subtrees[second]);
      subtrees[second] = -1;
    }
    return Arrays.stream(subtrees).filter(node -> node >= 0).toArray();
  }

  private static int bestMate(
      Nodes nodes, int[] subtrees, int place, int[] others, boolean[] paired) {
    int best = -1;
    double bestRadius = Double.POSITIVE_INFINITY;
    for (int other : others) {
      if (!paired[other] && other != place) {
        double radius = jointRadius(nodes, subtrees[place], subtrees[other]);
        if (radius < bestRadius) {
          bestRadius = radius;
          best = other;
        }
      }
    }
    return best;
  }

  private static double jointRadius(Nodes nodes, int a, int b) {
    return Balls.jointRadius(nodes.balls, a * nodes.stride, b * nodes.stride, nodes.dimensions);
  }

  /** Who may pair with whom in one round. */
  interface Candidates {
    int[] of(int place);
  }
}
