package io.fragdist.fragment.internal;

import java.util.Arrays;

/**
 * The descent of a {@link PairSearch} where the first shape has an {@link OutlineField} that holds
 * the second. Only the second's tree is walked: the field at a ball's centre, less the radius,
 * bounds the ball's distance from the true outline, which is far tighter than a gap between balls.
 */
final class FieldSearch {
  private final RelativePose toA;
  private final ClosestSegments closest;
  private final double[] moved = new double[4 * SegmentTree.BUCKET];
  private final double[] bounds = new double[SegmentTree.BUCKET];
  private int[] pendingNodes = new int[64];
  private double[] pendingGaps = new double[64];
  private double cutoff;
  private double allowance;
  private double best;

  FieldSearch(RelativePose toA, ClosestSegments closest) {
    this.toA = toA;
    this.closest = closest;
  }

  /** As {@link PairSearch#distance}, between the outlines alone. */
  double distance(
      OutlineField field,
      SegmentTree a,
      SegmentTree b,
      double limit,
      double allowed,
      double enough) {
    closest.reset(limit);
    best = PairSearch.BEYOND_LIMIT;
    cutoff = limit;
    allowance = allowed;
    int pending = 0;
    int node = 0;
    while (true) {
      int child = b.child(node);
      if (child != 0) {
        double firstGap = gap(field, b, child);
        double secondGap = gap(field, b, child + 1);
        boolean secondIsNearer = secondGap < firstGap;
        if (pending == pendingNodes.length) {
          pendingNodes = Arrays.copyOf(pendingNodes, 2 * pending);
          pendingGaps = Arrays.copyOf(pendingGaps, 2 * pending);
        }
        pendingNodes[pending] = secondIsNearer ? child : child + 1;
        pendingGaps[pending++] = secondIsNearer ? firstGap : secondGap;
        node = secondIsNearer ? child + 1 : child;
        if ((secondIsNearer ? secondGap : firstGap) <= cutoff) {
          continue;
        }
      } else {
        measureBucket(field, a.segments, b, node);
        if (best <= enough) {
          return best;
        }
      }
      do {
        if (--pending < 0) {
          return best;
        }
      } while (pendingGaps[pending] > cutoff);
      node = pendingNodes[pending];
    }
  }

  private double gap(OutlineField field, SegmentTree b, int node) {
    double squared = field.lowerSquared(toA.x(b.x(node), b.y(node)), toA.y(b.x(node), b.y(node)));
    return (squared > 0 ? Math.sqrt(squared) : 0) - b.radius(node);
  }

  /** Measures the most promising segment first, which mostly rules out the others. */
  private void measureBucket(OutlineField field, double[] ofA, SegmentTree b, int node) {
    double[] ofB = b.segments;
    int count = 0;
    int likeliest = 0;
    for (int j = b.first(node); j < b.end(node); j += 4, count++) {
      int at = 4 * count;
      toA.move(ofB, j, moved, at);
      bounds[count] = lowerSquared(field, moved[at], moved[at + 1], moved[at + 2], moved[at + 3]);
      likeliest = bounds[count] < bounds[likeliest] ? count : likeliest;
    }
    for (int turn = 0; turn < count && bounds[likeliest] <= cutoff * cutoff; turn++) {
      int i = turn == 0 ? likeliest : turn == likeliest ? 0 : turn;
      if (bounds[i] <= cutoff * cutoff) {
        measurePart(
            field,
            ofA,
            4 * i,
            moved[4 * i],
            moved[4 * i + 1],
            moved[4 * i + 2],
            moved[4 * i + 3],
            bounds[i] <= 0);
      }
    }
  }

  /** By the field's concavity, a segment's middle dips below its ends by length^2 / 4 at most. */
  private static double lowerSquared(
      OutlineField field, double x0, double y0, double x1, double y1) {
    double ends = Math.min(field.lowerSquared(x0, y0), field.lowerSquared(x1, y1));
    return ends - 0.25 * ((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
  }

  /** Measures a moved segment against the lists of the cells along a part of it. */
  private void measurePart(
      OutlineField field,
      double[] ofA,
      int at,
      double x0,
      double y0,
      double x1,
      double y1,
      boolean mayCross) {
    double x = (x0 + x1) / 2;
    double y = (y0 + y1) / 2;
    FieldGrid grid = field.gridAt(x, y);
    if (Math.abs(x1 - x0) > grid.cell || Math.abs(y1 - y0) > grid.cell) {
      if (lowerSquared(field, x0, y0, x, y) <= cutoff * cutoff) {
        measurePart(field, ofA, at, x0, y0, x, y, mayCross);
      }
      if (lowerSquared(field, x, y, x1, y1) <= cutoff * cutoff) {
        measurePart(field, ofA, at, x, y, x1, y1, mayCross);
      }
      return;
    }
    boolean closer = false;
    for (int row = grid.row(Math.min(y0, y1)); row <= grid.row(Math.max(y0, y1)); row++) {
      for (int column = grid.column(Math.min(x0, x1));
          column <= grid.column(Math.max(x0, x1));
          column++) {
        for (int i = grid.firstListed(column, row), end = grid.endListed(column, row);
            i < end;
            i++) {
          closer |= closest.offer(ofA, grid.segment(i), moved, at, mayCross);
        }
      }
    }
    if (closer) {
      best = closest.distance();
      cutoff = Math.max(0, best - allowance);
    }
  }
}
