package io.fragdist.reassembly;

import io.fragdist.geometry.Point;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Asks where points lie with respect to a {@link Boundary}, in its coordinates. It starts each
 * search from the last answer, so nearby points in turn cost little. One query owns an instance.
 */
final class BoundaryProbe {
  private final Boundary boundary;
  private final BoundaryTree tree;
  private int segment;
  private double distance;
  private double squared;

  /**
   * The lists of segments in focus, one after another. Each ends with the start of the one before.
   */
  private int[] lists = new int[128];

  private int listStart;
  private int listEnd = -1;
  private int size;
  private final IntPredicate append = this::append;

  BoundaryProbe(Boundary boundary) {
    this.boundary = boundary;
    this.tree = boundary.tree;
  }

  /** The distance to the outline, from inside or outside. */
  double distance(double x, double y) {
    squared = boundary.squaredDistanceToSegment(segment, x, y);
    for (int i = listStart; i < listEnd; i++) {
      consider(lists[i], x, y);
    }
    distance = Math.sqrt(squared);
    if (listEnd < 0) {
      descend(0, x, y);
    }
    return distance;
  }

  /** The distance to the outline: positive inside the shape and negative outside. */
  double depth(double x, double y) {
    double found = distance(x, y);
    return isInside(segment, x, y) ? found : -found;
  }

  /** The nearest segment that the last {@link #distance} or {@link #depth} found. */
  int segment() {
    return segment;
  }

  /** The outline's nearest point, for the point that was measured last. */
  Point nearestPoint(double x, double y) {
    double share = Math.max(0, Math.min(1, boundary.along(segment, x, y)));
    return new Point(
        boundary.xs[segment] + share * boundary.dx(segment),
        boundary.ys[segment] + share * boundary.dy(segment));
  }

  /**
   * Whether a point is inside, given its nearest segment. On the outline either answer may come.
   */
  boolean isInside(int nearest, double x, double y) {
    if (!boundary.plainVertices) {
      return crossesOddly(0, x, y);
    }
    double share = boundary.along(nearest, x, y);
    if (share > 0 && share < 1) {
      return boundary.side(nearest, x, y) > 0;
    }
    // A point nearest to a vertex is on the inner side of both segments' lines at a convex vertex,
    // and of either at a concave one.
    int into = share <= 0 ? boundary.segmentInto(nearest) : nearest;
    int outOf = share <= 0 ? nearest : boundary.segmentOutOf(nearest + 1);
    boolean convex = boundary.side(into, boundary.xs[outOf + 1], boundary.ys[outOf + 1]) > 0;
    boolean first = boundary.side(into, x, y) > 0;
    boolean second = boundary.side(outOf, x, y) > 0;
    return convex ? first && second : first || second;
  }

  /** Whether every segment within {@code reach} of a point passes a test; stops at a failure. */
  boolean allWithin(double x, double y, double reach, IntPredicate test) {
    double widened = reach + boundary.slack;
    if (listEnd < 0) {
      return allWithin(0, x, y, widened, test);
    }
    for (int i = listStart; i < listEnd; i++) {
      if (boundary.squaredDistanceToSegment(lists[i], x, y) <= widened * widened
          && !test.test(lists[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Until the matching {@link #unfocus}, sees only those segments now in view that lie within
   * {@code reach} of a point, which is quicker than the tree. Returns whether there are any.
   */
  boolean focus(double x, double y, double reach) {
    int start = size;
    allWithin(x, y, reach, append);
    listEnd = size;
    append(listStart);
    listStart = start;
    return listEnd > listStart;
  }

  void unfocus() {
    size = listStart;
    listStart = lists[listEnd];
    listEnd = size - 1;
  }

  private boolean append(int value) {
    if (size == lists.length) {
      lists = Arrays.copyOf(lists, 2 * size);
    }
    lists[size++] = value;
    return true;
  }

  private boolean allWithin(int node, double x, double y, double reach, IntPredicate test) {
    if (!tree.reaches(node, x, y, reach)) {
      return true;
    }
    if (!tree.isLeaf(node)) {
      return allWithin(node + 1, x, y, reach, test)
          && allWithin(tree.secondChild(node), x, y, reach, test);
    }
    for (int i = tree.first(node); i < tree.end(node); i++) {
      if (boundary.squaredDistanceToSegment(i, x, y) <= reach * reach && !test.test(i)) {
        return false;
      }
    }
    return true;
  }

  private void consider(int other, double x, double y) {
    double candidate = boundary.squaredDistanceToSegment(other, x, y);
    if (candidate < squared) {
      squared = candidate;
      segment = other;
    }
  }

  private void descend(int node, double x, double y) {
    if (tree.isLeaf(node)) {
      for (int i = tree.first(node); i < tree.end(node); i++) {
        consider(i, x, y);
      }
      distance = Math.sqrt(squared);
      return;
    }
    int first = node + 1;
    int second = tree.secondChild(node);
    int nearer =
        tree.squaredDistanceToCentre(first, x, y) <= tree.squaredDistanceToCentre(second, x, y)
            ? first
            : second;
    if (tree.reaches(nearer, x, y, distance)) {
      descend(nearer, x, y);
    }
    int farther = first + second - nearer;
    if (tree.reaches(farther, x, y, distance)) {
      descend(farther, x, y);
    }
  }

  /** Whether a ray to the right crosses an odd number of a node's segments. */
  private boolean crossesOddly(int node, double x, double y) {
    if (Math.abs(tree.y(node) - y) > tree.radius(node) || tree.x(node) + tree.radius(node) < x) {
      return false;
    }
    if (!tree.isLeaf(node)) {
      return crossesOddly(node + 1, x, y) ^ crossesOddly(tree.secondChild(node), x, y);
    }
    boolean odd = false;
    for (int i = tree.first(node); i < tree.end(node); i++) {
      boolean endsBelow = boundary.ys[i + 1] > y;
      odd ^= (boundary.ys[i] > y) != endsBelow && (boundary.side(i, x, y) > 0) == endsBelow;
    }
    return odd;
  }
}
