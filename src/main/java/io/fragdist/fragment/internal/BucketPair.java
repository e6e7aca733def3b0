package io.fragdist.fragment.internal;

/**
 * The exact step of a {@link PairSearch}: measures the segments of two buckets against each other,
 * and remembers the closest pair so far. Works in the first shape's coordinates.
 */
final class BucketPair {
  /** The second bucket's segments, moved. */
  private final double[] moved = new double[4 * SegmentTree.BUCKET];

  /** The closest two segments so far, first shape first. */
  private final double[] closest = new double[8];

  private double bestSquared;
  double ax;
  double ay;
  double bx;
  double by;

  /** From now on only pairs nearer than this count. */
  void reset(double squaredLimit) {
    bestSquared = squaredLimit;
  }

  double bestSquared() {
    return bestSquared;
  }

  /**
   * For unmoved segments along the axes, which are their own boxes. On whole coordinates every step
   * is exact. Returns whether a closer pair was found.
   */
  boolean measureRectilinear(SegmentTree a, int nodeA, SegmentTree b, int nodeB) {
    double[] ofA = a.segments;
    double[] ofB = b.segments;
    int firstB = b.first(nodeB);
    int endB = b.end(nodeB);
    // Doubled centres and extents give four times each gap, and 16 times its square.
    double best = 16 * bestSquared;
    int bestA = -1;
    int bestB = -1;
    for (int i = a.first(nodeA), endA = a.end(nodeA); i < endA; i += 4) {
      double x = ofA[i] + ofA[i + 2];
      double y = ofA[i + 1] + ofA[i + 3];
      double width = Math.abs(ofA[i + 2] - ofA[i]);
      double height = Math.abs(ofA[i + 3] - ofA[i + 1]);
      for (int j = firstB; j < endB; j += 4) {
        double dx = Math.abs(ofB[j] + ofB[j + 2] - x) - width - Math.abs(ofB[j + 2] - ofB[j]);
        double dy =
            Math.abs(ofB[j + 1] + ofB[j + 3] - y) - height - Math.abs(ofB[j + 3] - ofB[j + 1]);
        dx += Math.abs(dx);
        dy += Math.abs(dy);
        double squared = dx * dx + dy * dy;
        if (squared < best) {
          best = squared;
          bestA = i;
          bestB = j;
        }
      }
    }
    return bestA >= 0 && remember(best / 16, ofA, bestA, ofB, bestB);
  }

  /**
   * For any segments. Two that do not cross are closest at an end of one, and every end starts some
   * segment, whose bucket holds it too; so only starts are measured.
   */
  boolean measure(
      SegmentTree a, int nodeA, SegmentTree b, int nodeB, RelativePose toA, boolean mayCross) {
    double[] ofA = a.segments;
    double[] ofB = b.segments;
    int size = 0;
    for (int j = b.first(nodeB); j < b.end(nodeB); j += 2) {
      moved[size++] = toA.x(ofB[j], ofB[j + 1]);
      moved[size++] = toA.y(ofB[j], ofB[j + 1]);
    }
    boolean closer = false;
    for (int i = a.first(nodeA); i < a.end(nodeA); i += 4) {
      for (int j = 0; j < size; j += 4) {
        if (mayCross && cross(ofA, i, moved, j)) {
          return remember(0, ofA, i, moved, j);
        }
        double fromA = Segments.squaredDistance(moved, j, ofA[i], ofA[i + 1]);
        double fromB = Segments.squaredDistance(ofA, i, moved[j], moved[j + 1]);
        if (fromA < bestSquared || fromB < bestSquared) {
          closer = remember(Math.min(fromA, fromB), ofA, i, moved, j);
        }
      }
    }
    return closer;
  }

  /** Sets the closest points to one point that both shapes hold. */
  void meetAt(double x, double y) {
    for (int at = 0; at < closest.length; at += 2) {
      closest[at] = x;
      closest[at + 1] = y;
    }
  }

  /** Works out (ax, ay) and (bx, by), the closest points of the closest two segments. */
  void locate() {
    if (cross(closest, 0, closest, 4)) {
      double before = Segments.side(closest, 4, closest[0], closest[1]);
      double share = before / (before - Segments.side(closest, 4, closest[2], closest[3]));
      ax = Segments.xAt(closest, 0, share);
      ay = Segments.yAt(closest, 0, share);
      bx = ax;
      by = ay;
      return;
    }
    int nearestEnd = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int end = 0; end < closest.length; end += 2) {
      double squared =
          Segments.squaredDistance(closest, end < 4 ? 4 : 0, closest[end], closest[end + 1]);
      if (squared < least) {
        least = squared;
        nearestEnd = end;
      }
    }
    boolean endOfA = nearestEnd < 4;
    int other = endOfA ? 4 : 0;
    double x = closest[nearestEnd];
    double y = closest[nearestEnd + 1];
    double share = Segments.foot(closest, other, x, y);
    ax = endOfA ? x : Segments.xAt(closest, other, share);
    ay = endOfA ? y : Segments.yAt(closest, other, share);
    bx = endOfA ? Segments.xAt(closest, other, share) : x;
    by = endOfA ? Segments.yAt(closest, other, share) : y;
  }

  private boolean remember(double squared, double[] ofA, int i, double[] ofB, int j) {
    bestSquared = squared;
    for (int k = 0; k < 4; k++) {
      closest[k] = ofA[i + k];
      closest[4 + k] = ofB[j + k];
    }
    return true;
  }

  /**
   * Whether each segment has the other's ends strictly on both sides. The boxes must meet too,
   * since for distant segments on one line the sides are rounding noise.
   */
  private static boolean cross(double[] p, int i, double[] q, int j) {
    return Segments.side(p, i, q[j], q[j + 1]) * Segments.side(p, i, q[j + 2], q[j + 3]) < 0
        && Segments.side(q, j, p[i], p[i + 1]) * Segments.side(q, j, p[i + 2], p[i + 3]) < 0
        && overlap(p[i], p[i + 2], q[j], q[j + 2])
        && overlap(p[i + 1], p[i + 3], q[j + 1], q[j + 3]);
  }

  private static boolean overlap(double p0, double p1, double q0, double q1) {
    return Math.max(p0, p1) >= Math.min(q0, q1) && Math.max(q0, q1) >= Math.min(p0, p1);
  }
}
