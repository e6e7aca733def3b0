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
  private final BucketPair buckets = new BucketPair();
  private final PointSearch points = new PointSearch();
  private int[] pendingNodes = new int[128];
  private double[] pendingGaps = new double[64];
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
   * @param limit gives {@link #BEYOND_LIMIT} if the true distance is greater
   * @param allowance the answer may exceed the true distance by this much
   * @param enough the first answer at or below this is taken
   */
  public double distance(
      Shape a, Pose poseA, Shape b, Pose poseB, double limit, double allowance, double enough) {
    swapped = comesAfter(a.segmentTree(), poseA, b.segmentTree(), poseB);
    frame = swapped ? poseB : poseA;
    toA.set(swapped ? poseA : poseB, frame);
    Shape first = swapped ? b : a;
    Shape second = swapped ? a : b;
    double rootGap = gap(first.segmentTree().balls, 0, second.segmentTree().balls, 0);
    if (rootGap > limit) {
      return BEYOND_LIMIT;
    }
    if (rootGap <= 0 && oneHoldsPartOfOther(first, second)) {
      return 0;
    }
    double found = descend(first, second, rootGap, limit, allowance, enough);
    return found <= limit ? found : BEYOND_LIMIT;
  }

  /** The points of the first and the second argument that gave the last distance. */
  public Point[] closestPoints() {
    buckets.locate();
    Point first =
        new Point(frame.applyX(buckets.ax, buckets.ay), frame.applyY(buckets.ax, buckets.ay));
    Point second =
        new Point(frame.applyX(buckets.bx, buckets.by), frame.applyY(buckets.bx, buckets.by));
    return swapped ? new Point[] {second, first} : new Point[] {first, second};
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
    for (int at = 0; at < ofB.length; at += 2) {
      double x = toA.x(ofB[at], ofB[at + 1]);
      double y = toA.y(ofB[at], ofB[at + 1]);
      if (points.isInside(a, x, y)) {
        buckets.meetAt(x, y);
        return true;
      }
    }
    double[] ofA = a.probes();
    for (int at = 0; at < ofA.length; at += 2) {
      if (points.isInside(b, toA.backX(ofA[at], ofA[at + 1]), toA.backY(ofA[at], ofA[at + 1]))) {
        buckets.meetAt(ofA[at], ofA[at + 1]);
        return true;
      }
    }
    return false;
  }

  private double descend(
      Shape shapeA, Shape shapeB, double rootGap, double limit, double allowance, double enough) {
    SegmentTree a = shapeA.segmentTree();
    SegmentTree b = shapeB.segmentTree();
    boolean rectilinear = toA.isIdentity() && shapeA.isRectilinear() && shapeB.isRectilinear();
    // Widened, so that a pair exactly at the limit is found whichever way its square rounds.
    buckets.reset(limit * limit * (1 + 1e-14) + Double.MIN_NORMAL);
    double best = BEYOND_LIMIT;
    double cutoff = limit;
    int pending = 0;
    int nodeA = 0;
    int nodeB = 0;
    double gap = rootGap;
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
      } else if (rectilinear
          ? buckets.measureRectilinear(a, nodeA, b, nodeB)
          : buckets.measure(a, nodeA, b, nodeB, toA, gap <= 0)) {
        best = Math.sqrt(buckets.bestSquared());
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

  private double gap(double[] ballsA, int nodeA, double[] ballsB, int nodeB) {
    double x = ballsB[3 * nodeB];
    double y = ballsB[3 * nodeB + 1];
    double dx = toA.x(x, y) - ballsA[3 * nodeA];
    double dy = toA.y(x, y) - ballsA[3 * nodeA + 1];
    return Math.sqrt(dx * dx + dy * dy) - (ballsA[3 * nodeA + 2] + ballsB[3 * nodeB + 2]);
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
}
