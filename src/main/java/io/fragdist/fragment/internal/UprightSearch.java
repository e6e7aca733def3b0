package io.fragdist.fragment.internal;

import java.util.Arrays;

/**
 * The descent of a {@link PairSearch} for two shapes of pixels that lie on one grid.
 *
 * <p>There a node's box is a bound too, and a segment is its own box. Boxes prune what balls
 * cannot: between two upright stems, every pair of balls seems nearer than the best pair, while
 * their boxes tie with it. All arithmetic is on integers, and exact.
 */
final class UprightSearch {

  private final int[] survivors = new int[SegmentTree.BUCKET];
  private long[] pending = new long[128];

  /** Squared gaps from this one up cannot improve the answer. */
  private long cutoff;

  private long best;
  private int segmentA;
  private int segmentB;

  /** As {@link PairSearch#distance}, between the outlines alone. */
  double distance(
      UprightBoxes a,
      UprightBoxes b,
      double limit,
      double allowance,
      double enough,
      ClosestSegments closest) {
    descend(a, b, limit, allowance, enough);
    if (best == Long.MAX_VALUE) {
      return PairSearch.BEYOND_LIMIT;
    }
    closest.set(a.tree.segments, segmentA, b.tree.segments, segmentB);
    return Math.sqrt((double) best);
  }

  private void descend(
      UprightBoxes ofA, UprightBoxes ofB, double limit, double allowance, double enough) {
    SegmentTree a = ofA.tree;
    SegmentTree b = ofB.tree;
    int[] boxesA = ofA.ofNodes;
    int[] boxesB = ofB.ofNodes;
    best = Long.MAX_VALUE;
    // Widened, so that a pair exactly at the limit is found whichever way its square rounds.
    cutoff = (long) (limit * limit * (1 + 1e-14) + 1);
    int size = 0;
    int nodeA = 0;
    int nodeB = 0;
    while (true) {
      int childA = a.child(nodeA);
      int childB = b.child(nodeB);
      if ((childA | childB) != 0) {
        boolean openA = childB == 0 || (childA != 0 && a.radius(nodeA) >= b.radius(nodeB));
        int stepA = openA ? 1 : 0;
        int stepB = 1 - stepA;
        nodeA = openA ? childA : nodeA;
        nodeB = openA ? nodeB : childB;
        long first = squaredGap(boxesA, 4 * nodeA, boxesB, 4 * nodeB);
        long second = squaredGap(boxesA, 4 * (nodeA + stepA), boxesB, 4 * (nodeB + stepB));
        // Which child is nearer is a coin toss, so it is worked out by masks and not by branches.
        long difference = second - first;
        int nearer = (int) (difference >>> 63);
        long lead = difference & (difference >> 63);
        if (size + 2 > pending.length) {
          pending = Arrays.copyOf(pending, 2 * size);
        }
        pending[size] = second - lead;
        pending[size + 1] = (long) (nodeA + (stepA & ~nearer)) << 32 | (nodeB + (stepB & ~nearer));
        size += 2 & (int) ((second - lead - cutoff) >> 63);
        nodeA += stepA & nearer;
        nodeB += stepB & nearer;
        if (first + lead < cutoff) {
          continue;
        }
      } else if (measure(ofA, nodeA, ofB, nodeB)) {
        double distance = Math.sqrt((double) best);
        if (distance <= enough) {
          return;
        }
        double needed = Math.max(0, distance - allowance);
        cutoff = allowance == 0 ? best : Math.min(best, (long) (needed * needed) + 1);
      }
      do {
        size -= 2;
        if (size < 0) {
          return;
        }
      } while (pending[size] >= cutoff);
      nodeA = (int) (pending[size + 1] >>> 32);
      nodeB = (int) pending[size + 1];
    }
  }

  /** Measures two buckets, less the segments of b that are too far from a's whole box. */
  private boolean measure(UprightBoxes a, int nodeA, UprightBoxes b, int nodeB) {
    int[] ofA = a.ofSegments;
    int[] ofB = b.ofSegments;
    long least = cutoff;
    int count = 0;
    for (int j = b.tree.first(nodeB), end = b.tree.end(nodeB); j < end; j += 4) {
      survivors[count] = j;
      count += (int) ((squaredGap(a.ofNodes, 4 * nodeA, ofB, j) - least) >>> 63);
    }
    int first = a.tree.first(nodeA);
    int end = a.tree.end(nodeA);
    boolean closer = false;
    for (int k = 0; k < count; k++) {
      int j = survivors[k];
      for (int i = first; i < end; i += 4) {
        long squared = squaredGap(ofA, i, ofB, j);
        if (squared < least) {
          least = squared;
          segmentA = i;
          segmentB = j;
          closer = true;
        }
      }
    }
    if (closer) {
      best = least;
    }
    return closer;
  }

  private static long squaredGap(int[] p, int i, int[] q, int j) {
    long dx = (long) positive(p[i] - q[j + 2]) + positive(q[j] - p[i + 2]);
    long dy = (long) positive(p[i + 1] - q[j + 3]) + positive(q[j + 1] - p[i + 3]);
    return dx * dx + dy * dy;
  }

  private static int positive(int value) {
    return value & ~(value >> 31);
  }
}
