package io.fragdist.fragment.internal;

import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import java.util.Arrays;

/**
 * The distance between two solid shapes, by branch and bound on their trees.
 *
 * <p>The search goes depth first, opens the larger of two nodes and takes the nearer child first.
 * The gap between two balls is a lower bound for the segments in them, and every measured pair of
 * segments is an upper bound. It visits about log n pairs of nodes where the shapes are closest at
 * one place, and all pairs at worst. An instance belongs to one thread and allocates nothing.
 */
public final class PairSearch {
  /** What {@link #distance} returns when the shapes are farther apart than the limit. */
  public static final double BEYOND_LIMIT = Double.POSITIVE_INFINITY;

  private static final ThreadLocal<PairSearch> OF_THREAD = ThreadLocal.withInitial(PairSearch::new);

  private final RelativePose toA = new RelativePose();
  private final ClosestSegments closest = new ClosestSegments();
  private final PosedSearch posed = new PosedSearch(toA, closest);
  private final FieldSearch prepared = new FieldSearch(toA, closest);
  private final UprightSearch upright = new UprightSearch();
  private final PointSearch points = new PointSearch();

  private Pose frame = Pose.IDENTITY;
  private boolean swapped;

  public static PairSearch ofThisThread() {
    return OF_THREAD.get();
  }

  /** The exact distance if it is at most {@code limit}, and else {@link #BEYOND_LIMIT}. */
  public double distance(Shape a, Pose poseA, Shape b, Pose poseB, double limit) {
    return distance(a, poseA, b, poseB, limit, 0, 0);
  }

  /**
   * The distance between a point of each shape, the same in both argument orders. It is 0 exactly
   * when the shapes meet.
   *
   * @param limit if the true distance is greater, the answer is too, or is {@link #BEYOND_LIMIT}
   * @param allowance the answer may exceed the true distance by this much
   * @param enough the first answer at or below this is taken; with no allowance, at most the limit
   */
  public double distance(
      Shape a, Pose poseA, Shape b, Pose poseB, double limit, double allowance, double enough) {
    double found =
        a.isOnGrid() && b.isOnGrid() && poseA.equals(poseB)
            ? onOneGrid(a, b, poseA, limit, allowance, enough)
            : atAnyPoses(a, poseA, b, poseB, limit, allowance, enough);
    // An inexact answer just past the limit does not prove that the true distance is.
    return found <= limit || allowance > 0 ? found : BEYOND_LIMIT;
  }

  /** The points of the first and the second argument that gave the last distance. */
  public Point[] closestPoints() {
    Point[] ends = closest.points();
    Point first = frame.apply(ends[0]);
    Point second = frame.apply(ends[1]);
    return swapped ? new Point[] {second, first} : new Point[] {first, second};
  }

  private double onOneGrid(
      Shape a, Shape b, Pose pose, double limit, double allowance, double enough) {
    int[] boxesA = a.uprightBoxes();
    int[] boxesB = b.uprightBoxes();
    swapped = Arrays.compare(boxesA, 0, 4, boxesB, 0, 4) > 0;
    frame = pose;
    if (UprightBoxes.squaredGap(boxesA, 0, boxesB, 0) == 0) {
      toA.set(pose, pose);
      if (oneHoldsPartOfOther(swapped ? b : a, swapped ? a : b)) {
        return 0;
      }
    }
    return upright.distance(
        swapped ? boxesB : boxesA, swapped ? boxesA : boxesB, limit, allowance, enough, closest);
  }

  private double atAnyPoses(
      Shape one,
      Pose poseOfOne,
      Shape other,
      Pose poseOfOther,
      double limit,
      double allowance,
      double enough) {
    boolean alike = (one.field() == null) == (other.field() == null);
    swapped =
        alike
            ? comesAfter(one.segmentTree(), poseOfOne, other.segmentTree(), poseOfOther)
            : one.field() == null;
    frame = swapped ? poseOfOther : poseOfOne;
    toA.set(swapped ? poseOfOne : poseOfOther, frame);
    Shape first = swapped ? other : one;
    Shape second = swapped ? one : other;
    SegmentTree a = first.segmentTree();
    SegmentTree b = second.segmentTree();
    double rootGap = posed.gap(a.balls, 0, b.balls, 0);
    if (rootGap > limit) {
      return BEYOND_LIMIT;
    }
    if (rootGap <= 0 && oneHoldsPartOfOther(first, second)) {
      return 0;
    }
    OutlineField field = first.field();
    // The root's ball holds every segment and the centre of every other ball.
    if (field != null && field.holds(toA.x(b.x(0), b.y(0)), toA.y(b.x(0), b.y(0)), b.radius(0))) {
      return prepared.distance(field, a, b, limit, allowance, enough);
    }
    return posed.distance(a, b, limit, allowance, enough);
  }

  /** A fixed order, so that both argument orders round alike. */
  private static boolean comesAfter(SegmentTree a, Pose poseA, SegmentTree b, Pose poseB) {
    double dx = poseA.applyX(a.x(0), a.y(0)) - poseB.applyX(b.x(0), b.y(0));
    double dy = poseA.applyY(a.x(0), a.y(0)) - poseB.applyY(b.x(0), b.y(0));
    return dx != 0 ? dx > 0 : dy != 0 ? dy > 0 : a.radius(0) > b.radius(0);
  }

  /** Shapes whose outlines are apart overlap only if a whole connected part lies in the other. */
  private boolean oneHoldsPartOfOther(Shape a, Shape b) {
    double[] ofB = b.probes();
    if (mayLieIn(a, b, toA.x(b.middleX(), b.middleY()), toA.y(b.middleX(), b.middleY()))) {
      for (int at = 0; at < ofB.length; at += 2) {
        double x = toA.x(ofB[at], ofB[at + 1]);
        double y = toA.y(ofB[at], ofB[at + 1]);
        if (points.isInside(a, x, y)) {
          closest.meetAt(x, y);
          return true;
        }
      }
    }
    double[] ofA = a.probes();
    if (mayLieIn(b, a, toA.backX(a.middleX(), a.middleY()), toA.backY(a.middleX(), a.middleY()))) {
      for (int at = 0; at < ofA.length; at += 2) {
        if (points.isInside(b, toA.backX(ofA[at], ofA[at + 1]), toA.backY(ofA[at], ofA[at + 1]))) {
          closest.meetAt(ofA[at], ofA[at + 1]);
          return true;
        }
      }
    }
    return false;
  }

  /** The middle of a shape's box is in its hull, so it is in the box of any shape around it. */
  private static boolean mayLieIn(Shape outer, Shape inner, double middleX, double middleY) {
    return inner.probes().length > 2 || outer.boxHolds(middleX, middleY);
  }
}
