package io.fragdist.tree;

import io.fragdist.tree.internal.LeafRuns;
import io.fragdist.tree.internal.Nodes;
import java.util.Arrays;
import java.util.Optional;

/**
 * The search behind {@link BallTree}'s queries: branch and bound, depth first and nearer child
 * first, opening the larger node of a pair. A ball holds its leaves, so no leaves below a pair are
 * nearer than the pair's balls, and a pair that is farther than the best so far is skipped.
 *
 * <p>Gaps are signed until the end, so that among overlapping pairs the deepest goes first. An
 * intersection test is a search with a limit of 0. Usually O(log n) steps when the two sides are
 * well apart; at worst every pair of leaves, when all are equally near.
 */
final class DepthFirstSearch {
  /** Two subtrees of up to this many leaves each are quicker to compare whole than to search. */
  static final int BUCKET = 4;

  /** The postponed pairs, with the gaps of their balls. */
  private int[] pairs = new int[32];

  private double[] gaps = new double[16];
  private int postponed;

  private final double slack;

  /** Leaves must be nearer than this to count. */
  private double best;

  private int bestFirst = -1;
  private int bestSecond;

  private DepthFirstSearch(double inclusiveLimit, double slack) {
    best = Math.nextUp(inclusiveLimit);
    this.slack = slack;
  }

  static Optional<LeafPair> nearest(
      BallTree first, BallTree second, double inclusiveLimit, int bucket) {
    if (first.isEmpty() || second.isEmpty()) {
      return Optional.empty();
    }
    var search = new DepthFirstSearch(inclusiveLimit, first.slack() + second.slack());
    search.postpone(first.root(), second.root(), gap(first, first.root(), second, second.root()));
    while (search.resume()) {
      search.descend(first, second, bucket);
    }
    return search.result();
  }

  /** The second leaf of the result means nothing. */
  static Optional<LeafPair> nearest(BallTree tree, Probe probe, double inclusiveLimit) {
    if (tree.isEmpty()) {
      return Optional.empty();
    }
    var search = new DepthFirstSearch(inclusiveLimit, probe.slack(tree));
    search.postpone(tree.root(), 0, gap(tree, tree.root(), probe));
    while (search.resume()) {
      search.descend(tree, probe);
    }
    return search.result();
  }

  private void descend(BallTree first, BallTree second, int bucket) {
    Nodes firstNodes = first.nodes();
    Nodes secondNodes = second.nodes();
    LeafRuns firstRuns = firstNodes.runs();
    LeafRuns secondRuns = secondNodes.runs();
    int a = pairs[2 * postponed];
    int b = pairs[2 * postponed + 1];
    double gap = gaps[postponed];
    while (gap < best + slack) {
      boolean firstIsBucket = firstRuns.length(a) <= bucket;
      boolean secondIsBucket = secondRuns.length(b) <= bucket;
      if (firstIsBucket && secondIsBucket) {
        compareAll(first, a, second, b);
        return;
      }
      boolean openFirst =
          secondIsBucket || (!firstIsBucket && firstNodes.radius(a) >= secondNodes.radius(b));
      int leftA = openFirst ? firstNodes.left(a) : a;
      int rightA = openFirst ? firstNodes.right(a) : a;
      int leftB = openFirst ? b : secondNodes.left(b);
      int rightB = openFirst ? b : secondNodes.right(b);
      double leftGap = gap(first, leftA, second, leftB);
      double rightGap = gap(first, rightA, second, rightB);
      boolean goLeft = leftGap <= rightGap;
      postpone(goLeft ? rightA : leftA, goLeft ? rightB : leftB, goLeft ? rightGap : leftGap);
      a = goLeft ? leftA : rightA;
      b = goLeft ? leftB : rightB;
      gap = goLeft ? leftGap : rightGap;
    }
  }

  private void compareAll(BallTree first, int a, BallTree second, int b) {
    LeafRuns firstRuns = first.nodes().runs();
    LeafRuns secondRuns = second.nodes().runs();
    for (int i = 0; i < firstRuns.length(a); i++) {
      int leafA = firstRuns.leaf(a, i);
      double x = first.x(leafA);
      double y = first.y(leafA);
      double radius = first.radius(leafA);
      for (int j = 0; j < secondRuns.length(b); j++) {
        int leafB = secondRuns.leaf(b, j);
        offer(leafA, leafB, second.apart(leafB, x, y) - (radius + second.radius(leafB)));
      }
    }
  }

  private void descend(BallTree tree, Probe probe) {
    Nodes nodes = tree.nodes();
    int node = pairs[2 * postponed];
    double gap = gaps[postponed];
    while (gap < best + slack) {
      if (nodes.isLeaf(node)) {
        offer(node, 0, gap);
        return;
      }
      int left = nodes.left(node);
      int right = nodes.right(node);
      double leftGap = gap(tree, left, probe);
      double rightGap = gap(tree, right, probe);
      boolean goLeft = leftGap <= rightGap;
      postpone(goLeft ? right : left, 0, goLeft ? rightGap : leftGap);
      node = goLeft ? left : right;
      gap = goLeft ? leftGap : rightGap;
    }
  }

  private static double gap(BallTree first, int a, BallTree second, int b) {
    return first.apart(a, second, b) - (first.radius(a) + second.radius(b));
  }

  private static double gap(BallTree tree, int node, Probe probe) {
    return probe.apart(tree, node) - tree.radius(node);
  }

  private void postpone(int a, int b, double gap) {
    if (gap < best + slack) {
      if (postponed == gaps.length) {
        pairs = Arrays.copyOf(pairs, 4 * postponed);
        gaps = Arrays.copyOf(gaps, 2 * postponed);
      }
      pairs[2 * postponed] = a;
      pairs[2 * postponed + 1] = b;
      gaps[postponed++] = gap;
    }
  }

  /** Takes the last postponed pair off the stack, unless leaves that touch have settled it. */
  private boolean resume() {
    return best > 0 && --postponed >= 0;
  }

  private void offer(int a, int b, double gap) {
    if (gap < best) {
      best = gap;
      bestFirst = a;
      bestSecond = b;
    }
  }

  private Optional<LeafPair> result() {
    return bestFirst < 0
        ? Optional.empty()
        : Optional.of(new LeafPair(bestFirst, bestSecond, Math.max(0, best)));
  }
}
