package io.fragdist.fragment.internal;

import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;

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
    boolean alike = (a.field() == null) == (b.field() == null);
    swapped =
        alike ? comesAfter(a.segmentTree(), poseA, b.segmentTree(), poseB) : a.field() == null;
    frame = swapped ? poseB : poseA;
    toA.set(swapped ? poseA : poseB, frame);
    Shape first = swapped ? b : a;
    Shape second = swapped ? a : b;
    double rootGap = posed.gap(first.segmentTree().balls, 0, second.segmentTree().balls, 0);
    if (rootGap > limit) {
      return BEYOND_LIMIT;
    }
    if (rootGap <= 0 && oneHoldsPartOfOther(first, second)) {
      return 0;
    }
    double found = descend(first, second, limit, allowance, enough);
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

  private double descend(Shape first, Shape second, double limit, double allowance, double enough) {
    if (toA.isIdentity() && first.isOnGrid() && second.isOnGrid()) {
      return upright.distance(
          first.uprightBoxes(), second.uprightBoxes(), limit, allowance, enough, closest);
    }
    SegmentTree a = first.segmentTree();
    SegmentTree b = second.segmentTree();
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
    double middleX = toA.x(b.middleX(), b.middleY());
    double middleY = toA.y(b.middleX(), b.middleY());
    for (int at = mayLieIn(a, b, middleX, middleY) ? 0 : ofB.length; at < ofB.length; at += 2) {
      double x = toA.x(ofB[at], ofB[at + 1]);
      double y = toA.y(ofB[at], ofB[at + 1]);
      if (points.isInside(a, x, y)) {
        closest.meetAt(x, y);
        return true;
      }
    }
    double[] ofA = a.probes();
    middleX = toA.backX(a.middleX(), a.middleY());
    middleY = toA.backY(a.middleX(), a.middleY());
    for (int at = mayLieIn(b, a, middleX, middleY) ? 0 : ofA.length; at < ofA.length; at += 2) {
      if (points.isInside(b, toA.backX(ofA[at], ofA[at + 1]), toA.backY(ofA[at], ofA[at + 1]))) {
        closest.meetAt(ofA[at], ofA[at + 1]);
        return true;
      }
    }
    return false;
  }

  /** The middle of a shape's box is in its hull, so it is in the box of any shape around it. */
  private static boolean mayLieIn(Shape outer, Shape inner, double middleX, double middleY) {
    return inner.probes().length > 2 || outer.boxHolds(middleX, middleY);
  }
}
