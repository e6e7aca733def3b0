package io.fragdist.fragment.internal;

import io.fragdist.geometry.Point;

/** The closest two segments that a search has met so far, in the first shape's coordinates. */
final class ClosestSegments {
  private static final int FIRST = 0;
  private static final int SECOND = 4;

  private final double[] ends = new double[8];

  private double bestSquared;

  /** From now on {@link #offer} takes only pairs within the limit. */
  void reset(double limit) {
    // Widened, so that a pair exactly at the limit is found whichever way its square rounds.
    bestSquared = limit * limit * (1 + 1e-14) + Double.MIN_NORMAL;
  }

  /**
   * Keeps a pair if it is the closest so far, and says so. Segments that do not cross are closest
   * at an end of one. Every end starts some segment, which is offered too, so only starts are
   * measured.
   */
  boolean offer(double[] ofFirst, int i, double[] ofSecond, int j, boolean mayCross) {
    double fromFirst = Segments.squaredDistance(ofSecond, j, ofFirst[i], ofFirst[i + 1]);
    double fromSecond = Segments.squaredDistance(ofFirst, i, ofSecond[j], ofSecond[j + 1]);
    boolean crosses = mayCross && Segments.cross(ofFirst, i, ofSecond, j);
    if (fromFirst < bestSquared || fromSecond < bestSquared || crosses) {
      bestSquared = crosses ? 0 : Math.min(fromFirst, fromSecond);
      set(ofFirst, i, ofSecond, j);
      return true;
    }
    return false;
  }

  /** The distance of the best pair that was offered. */
  double distance() {
    return Math.sqrt(bestSquared);
  }

  private void set(double[] ofFirst, int i, double[] ofSecond, int j) {
    for (int k = 0; k < 4; k++) {
      ends[FIRST + k] = ofFirst[i + k];
      ends[SECOND + k] = ofSecond[j + k];
    }
  }

  /** A segment along an axis runs from one corner of its box to the other. */
  void set(int[] boxesOfFirst, int i, int[] boxesOfSecond, int j) {
    for (int k = 0; k < 4; k++) {
      ends[FIRST + k] = boxesOfFirst[i + k];
      ends[SECOND + k] = boxesOfSecond[j + k];
    }
  }

  /** Shrinks both to one point that both shapes hold. */
  void meetAt(double x, double y) {
    for (int at = 0; at < ends.length; at += 2) {
      ends[at] = x;
      ends[at + 1] = y;
    }
  }

  /** The closest point of the first and of the second. */
  Point[] points() {
    if (Segments.cross(ends, FIRST, ends, SECOND)) {
      double before = Segments.side(ends, SECOND, ends[0], ends[1]);
      Point crossing =
          along(FIRST, before / (before - Segments.side(ends, SECOND, ends[2], ends[3])));
      return new Point[] {crossing, crossing};
    }
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int end = 0; end < ends.length; end += 2) {
      double squared = Segments.squaredDistance(ends, opposite(end), ends[end], ends[end + 1]);
      if (squared < least) {
        least = squared;
        nearest = end;
      }
    }
    Point end = new Point(ends[nearest], ends[nearest + 1]);
    int other = opposite(nearest);
    Point foot = Segments.nearestPoint(ends, other, end.x(), end.y());
    return other == SECOND ? new Point[] {end, foot} : new Point[] {foot, end};
  }

  private static int opposite(int end) {
    return end < SECOND ? SECOND : FIRST;
  }

  private Point along(int segment, double share) {
    return new Point(Segments.xAt(ends, segment, share), Segments.yAt(ends, segment, share));
  }
}
