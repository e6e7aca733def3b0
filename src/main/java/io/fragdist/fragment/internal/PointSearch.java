package io.fragdist.fragment.internal;

import java.util.Arrays;

/**
 * Queries between a shape and a point in the shape's own coordinates. It keeps its stack between
 * calls and so belongs to one thread. A query visits about log n nodes, and all at worst.
 */
public final class PointSearch {
  private int[] stack = new int[64];
  private double x;
  private double y;

  /**
   * Whether the point is inside, by its winding number along a ray to the right. On the outline
   * itself the answer may be either.
   */
  public boolean isInside(Shape shape, double pointX, double pointY) {
    if (!shape.boxHolds(pointX, pointY)) {
      return false;
    }
    SegmentTree tree = shape.segmentTree();
    int winding = 0;
    stack[0] = 0;
    for (int size = 1; size > 0; ) {
      int node = stack[--size];
      if (Math.abs(tree.y(node) - pointY) > tree.radius(node)
          || tree.x(node) + tree.radius(node) < pointX) {
        continue;
      }
      if (tree.child(node) != 0) {
        size = push(size, tree.child(node), tree.child(node) + 1);
        continue;
      }
      for (int at = tree.first(node); at < tree.end(node); at += 4) {
        winding += crossing(tree.segments, at, pointX, pointY);
      }
    }
    return winding != 0;
  }

  /** The distance to the nearest segment, from inside or outside. */
  public double distanceToOutline(Shape shape, double pointX, double pointY) {
    SegmentTree tree = shape.segmentTree();
    double bestSquared = Double.POSITIVE_INFINITY;
    double best = Double.POSITIVE_INFINITY;
    int segment = 0;
    stack[0] = 0;
    for (int size = 1; size > 0; ) {
      int node = stack[--size];
      if (gap(tree, node, pointX, pointY) > best) {
        continue;
      }
      int child = tree.child(node);
      if (child != 0) {
        boolean firstIsNearer =
            gap(tree, child, pointX, pointY) <= gap(tree, child + 1, pointX, pointY);
        size = firstIsNearer ? push(size, child + 1, child) : push(size, child, child + 1);
        continue;
      }
      for (int at = tree.first(node); at < tree.end(node); at += 4) {
        double squared = Segments.squaredDistance(tree.segments, at, pointX, pointY);
        if (squared < bestSquared) {
          bestSquared = squared;
          segment = at;
        }
      }
      best = Math.sqrt(bestSquared);
    }
    double share = Segments.foot(tree.segments, segment, pointX, pointY);
    x = Segments.xAt(tree.segments, segment, share);
    y = Segments.yAt(tree.segments, segment, share);
    return best;
  }

  /** The x of the point that {@link #distanceToOutline} found. */
  public double x() {
    return x;
  }

  /** The y of the point that {@link #distanceToOutline} found. */
  public double y() {
    return y;
  }

  private static int crossing(double[] segments, int at, double pointX, double pointY) {
    boolean startsAbove = segments[at + 1] <= pointY;
    if (startsAbove == (segments[at + 3] <= pointY)) {
      return 0;
    }
    double side = Segments.side(segments, at, pointX, pointY);
    return startsAbove ? (side > 0 ? 1 : 0) : (side < 0 ? -1 : 0);
  }

  private static double gap(SegmentTree tree, int node, double pointX, double pointY) {
    double dx = tree.x(node) - pointX;
    double dy = tree.y(node) - pointY;
    return Math.sqrt(dx * dx + dy * dy) - tree.radius(node);
  }

  private int push(int size, int below, int above) {
    if (size + 2 > stack.length) {
      stack = Arrays.copyOf(stack, 2 * stack.length);
    }
    stack[size] = below;
    stack[size + 1] = above;
    return size + 2;
  }
}
