package io.fragdist.fragment.internal;

import java.util.Arrays;

/** The descent of a {@link PairSearch} for any two shapes, in the first one's coordinates. */
final class PosedSearch {
  /** Takes a long gap's rounding off it, which the widening of small balls does not cover. */
  private static final double SHORTER = 1 - 1e-14;

  private final RelativePose toA;
  private final ClosestSegments closest;

  /** Those of the second bucket's segments that are worth measuring, moved. */
  private final double[] moved = new double[4 * SegmentTree.BUCKET];

  private int[] pendingNodes = new int[128];
  private double[] pendingGaps = new double[64];

  PosedSearch(RelativePose toA, ClosestSegments closest) {
    this.toA = toA;
    this.closest = closest;
  }

  /** As {@link PairSearch#distance}, between the outlines alone. */
  double distance(SegmentTree a, SegmentTree b, double limit, double allowance, double enough) {
    closest.reset(limit);
    double best = PairSearch.BEYOND_LIMIT;
    double cutoff = limit;
    int pending = 0;
    int nodeA = 0;
    int nodeB = 0;
    double gap = gap(a.balls, 0, b.balls, 0);
    while (true) {
      int childA = a.child(nodeA);
      int childB = b.child(nodeB);
      if ((childA | childB) != 0) {
        boolean openA = childB == 0 || (childA != 0 && a.radius(nodeA) >= b.radius(nodeB));
        int stepA = openA ? 1 : 0;
        int stepB = 1 - stepA;
        nodeA = openA ? childA : nodeA;
        nodeB = openA ? nodeB : childB;
        double firstGap = gap(a.balls, nodeA, b.balls, nodeB);
        double secondGap = gap(a.balls, nodeA + stepA, b.balls, nodeB + stepB);
        int nearer = secondGap < firstGap ? 1 : 0;
        double fartherGap = secondGap < firstGap ? firstGap : secondGap;
        gap = secondGap < firstGap ? secondGap : firstGap;
        if (fartherGap <= cutoff) {
          push(pending++, nodeA + (stepA & ~nearer), nodeB + (stepB & ~nearer), fartherGap);
        }
        nodeA += stepA & nearer;
        nodeB += stepB & nearer;
        if (gap <= cutoff) {
          continue;
        }
      } else if (measure(a, nodeA, b, nodeB, cutoff, gap <= 0)) {
        best = closest.distance();
        if (best <= enough) {
          return best;
        }
        // Nothing in balls farther apart than this can beat the best by more than the allowance.
        cutoff = Math.max(0, best - allowance);
      }
      do {
        if (--pending < 0) {
          return best;
        }
        gap = pendingGaps[pending];
      } while (gap > cutoff);
      nodeA = pendingNodes[2 * pending];
      nodeB = pendingNodes[2 * pending + 1];
    }
  }

  double gap(double[] ballsA, int nodeA, double[] ballsB, int nodeB) {
    double x = ballsB[3 * nodeB];
    double y = ballsB[3 * nodeB + 1];
    double dx = toA.x(x, y) - ballsA[3 * nodeA];
    double dy = toA.y(x, y) - ballsA[3 * nodeA + 1];
    return SHORTER * Math.sqrt(dx * dx + dy * dy) - (ballsA[3 * nodeA + 2] + ballsB[3 * nodeB + 2]);
  }

  private void push(int at, int nodeA, int nodeB, double gap) {
    if (at == pendingGaps.length) {
      pendingGaps = Arrays.copyOf(pendingGaps, 2 * at);
      pendingNodes = Arrays.copyOf(pendingNodes, 4 * at);
    }
    pendingGaps[at] = gap;
    pendingNodes[2 * at] = nodeA;
    pendingNodes[2 * at + 1] = nodeB;
  }

  /** Measures two buckets, and returns whether it found a closer pair. */
  private boolean measure(
      SegmentTree a, int nodeA, SegmentTree b, int nodeB, double cutoff, boolean mayCross) {
    double[] ofA = a.segments;
    double[] ofB = b.segments;
    double reach = (a.radius(nodeA) + cutoff) / SHORTER;
    int size = 0;
    for (int j = b.first(nodeB); j < b.end(nodeB); j += 4) {
      toA.move(ofB, j, moved, size);
      size +=
          Segments.squaredDistance(moved, size, a.x(nodeA), a.y(nodeA)) <= reach * reach ? 4 : 0;
    }
    boolean closer = false;
    for (int j = 0; j < size; j += 4) {
      for (int i = a.first(nodeA); i < a.end(nodeA); i += 4) {
        closer |= closest.offer(ofA, i, moved, j, mayCross);
      }
    }
    return closer;
  }
}
