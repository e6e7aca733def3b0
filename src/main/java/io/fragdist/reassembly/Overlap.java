package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Pose;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * The area that two placed pieces share.
 *
 * <p>By Green's theorem it is an integral along the parts of each outline that lie in the other
 * piece. Running sums along the outlines are kept, so only the places where the outlines cross are
 * visited, and no polygon is built. Edges and corners that coincide are told apart by shifting one
 * piece by an infinitesimal, with robust orientation tests.
 */
public final class Overlap {
  private final BoundaryPair pair;
  private final Boundary fixed;
  private final Boundary moved;

  /** The vertices of one leaf of the moved outline, in the fixed one's coordinates. */
  private final double[] leafXs = new double[BoundaryTree.LEAF + 1];

  private final double[] leafYs = new double[BoundaryTree.LEAF + 1];
  private int loadedLeaf = -1;
  private double twiceArea;

  private Overlap(BoundaryPair pair) {
    this.pair = pair;
    this.fixed = pair.fixed;
    this.moved = pair.moved;
  }

  /**
   * Measures the area of the intersection of two pieces.
   *
   * <p>The answer is exact up to rounding: within 1e-9 of the larger piece's diameter times the
   * outlines' length, for pieces within a million diameters of the origin. For pixel shapes that
   * are only shifted by whole pixels and turned by quarter turns it is the exact count of shared
   * pixels. The time grows with the length along which the outlines come within a few pixels of
   * each other.
   *
   * @param a one piece
   * @param b the other piece
   * @return the area in square pixels; 0 for pieces that are apart
   */
  public static double area(Fragment a, Fragment b) {
    return new Overlap(new BoundaryPair(a, b)).measure();
  }

  private double measure() {
    if (!ballsMeet(0, 0)) {
      return 0;
    }
    // A ring counts whole if it starts inside the other piece; each crossing then corrects that.
    for (int ring = 0; ring < fixed.ringCount(); ring++) {
      int start = fixed.rings[ring];
      if (crossesOddly(moved, pair.toFixed, 0, fixed.xs[start], fixed.ys[start], -1)) {
        twiceArea += 2 * fixed.ringArea(ring);
      }
    }
    for (int ring = 0; ring < moved.ringCount(); ring++) {
      int start = moved.rings[ring];
      if (crossesOddly(fixed, Pose.IDENTITY, 0, pair.movedX(start), pair.movedY(start), 1)) {
        twiceArea += 2 * moved.ringArea(ring);
      }
    }
    addCrossings(0, 0);
    return Math.max(0, twiceArea / 2);
  }

  private boolean ballsMeet(int fixedNode, int movedNode) {
    return fixed.tree.reaches(
        fixedNode, pair.centreX(movedNode), pair.centreY(movedNode), moved.tree.radius(movedNode));
  }

  private void addCrossings(int fixedNode, int movedNode) {
    if (!ballsMeet(fixedNode, movedNode)) {
      return;
    }
    if (pair.opensFixed(fixedNode, movedNode)) {
      addCrossings(fixedNode + 1, movedNode);
      addCrossings(fixed.tree.secondChild(fixedNode), movedNode);
    } else if (!moved.tree.isLeaf(movedNode)) {
      addCrossings(fixedNode, movedNode + 1);
      addCrossings(fixedNode, moved.tree.secondChild(movedNode));
    } else {
      addLeafCrossings(fixedNode, movedNode);
    }
  }

  private void addLeafCrossings(int fixedLeaf, int movedLeaf) {
    int first = moved.tree.first(movedLeaf);
    int count = moved.tree.end(movedLeaf) - first;
    if (loadedLeaf != movedLeaf) {
      loadedLeaf = movedLeaf;
      for (int j = 0; j <= count; j++) {
        leafXs[j] = pair.movedX(first + j);
        leafYs[j] = pair.movedY(first + j);
      }
    }
    double centreX = pair.centreX(movedLeaf);
    double centreY = pair.centreY(movedLeaf);
    double radius = moved.tree.radius(movedLeaf) + fixed.slack;
    for (int i = fixed.tree.first(fixedLeaf); i < fixed.tree.end(fixedLeaf); i++) {
      if (fixed.squaredDistanceToSegment(i, centreX, centreY) > radius * radius) {
        continue;
      }
      double x0 = fixed.xs[i];
      double y0 = fixed.ys[i];
      double x1 = fixed.xs[i + 1];
      double y1 = fixed.ys[i + 1];
      boolean before = isOnInnerSide(x0, y0, x1, y1, leafXs[0], leafYs[0], 1);
      for (int j = 0; j < count; j++) {
        boolean after = isOnInnerSide(x0, y0, x1, y1, leafXs[j + 1], leafYs[j + 1], 1);
        if (before != after) {
          addIfCrossing(i, first + j, j, after);
        }
        before = after;
      }
    }
  }

  /** The moved segment, at {@code at} in its leaf, is known to cross the fixed segment's line. */
  private void addIfCrossing(int fixedSegment, int movedSegment, int at, boolean movedEnters) {
    double x0 = fixed.xs[fixedSegment];
    double y0 = fixed.ys[fixedSegment];
    double x1 = fixed.xs[fixedSegment + 1];
    double y1 = fixed.ys[fixedSegment + 1];
    double u0 = leafXs[at];
    double v0 = leafYs[at];
    double u1 = leafXs[at + 1];
    double v1 = leafYs[at + 1];
    if (isOnInnerSide(u0, v0, u1, v1, x0, y0, -1) == isOnInnerSide(u0, v0, u1, v1, x1, y1, -1)) {
      return;
    }
    // For nearly parallel segments the point may slip along them, which encloses no area.
    double weight1 = Math.abs((u1 - u0) * (y0 - v0) - (v1 - v0) * (x0 - u0));
    double weight0 = Math.abs((u1 - u0) * (y1 - v0) - (v1 - v0) * (x1 - u0));
    double total = weight0 + weight1;
    double x = total == 0 ? x0 : (weight0 * x0 + weight1 * x1) / total;
    double y = total == 0 ? y0 : (weight0 * y0 + weight1 * y1) / total;
    double alongFixed = fixed.swept[fixedSegment] + (x0 * y - y0 * x);
    double shift = pair.toFixed.tx() * v0 - pair.toFixed.ty() * u0;
    double alongMoved = moved.swept[movedSegment] + shift + (u0 * y - v0 * x);
    // Where one outline enters the other piece, the other outline leaves the first.
    twiceArea += movedEnters ? alongFixed - alongMoved : alongMoved - alongFixed;
  }

  /** Whether a ray to the right from a nudged point crosses an odd number of a node's segments. */
  private static boolean crossesOddly(
      Boundary outline, Pose pose, int node, double x, double y, int nudge) {
    BoundaryTree tree = outline.tree;
    if (Math.abs(pose.applyY(tree.x(node), tree.y(node)) - y) > tree.radius(node)
        || pose.applyX(tree.x(node), tree.y(node)) + tree.radius(node) < x) {
      return false;
    }
    if (!tree.isLeaf(node)) {
      return crossesOddly(outline, pose, node + 1, x, y, nudge)
          ^ crossesOddly(outline, pose, tree.secondChild(node), x, y, nudge);
    }
    boolean odd = false;
    for (int i = tree.first(node); i < tree.end(node); i++) {
      double y0 = pose.applyY(outline.xs[i], outline.ys[i]);
      double y1 = pose.applyY(outline.xs[i + 1], outline.ys[i + 1]);
      boolean endsBelow = nudge > 0 ? y1 > y : y1 >= y;
      if ((nudge > 0 ? y0 > y : y0 >= y) != endsBelow) {
        double x0 = pose.applyX(outline.xs[i], outline.ys[i]);
        double x1 = pose.applyX(outline.xs[i + 1], outline.ys[i + 1]);
        odd ^= isOnInnerSide(x0, y0, x1, y1, x, y, nudge) == endsBelow;
      }
    }
    return odd;
  }

  /**
   * The side of a directed line on which a point lies after a nudge by (e, e squared), for an
   * infinitesimal e. Points of the moved piece are nudged forwards (1), so those of the fixed one
   * seem nudged backwards (-1).
   */
  private static boolean isOnInnerSide(
      double x0, double y0, double x1, double y1, double x, double y, int nudge) {
    double left = (x1 - x0) * (y - y0);
    double right = (y1 - y0) * (x - x0);
    if (Math.abs(left - right) > 1e-15 * (Math.abs(left) + Math.abs(right))) {
      return left > right;
    }
    boolean bothZero = left == 0 && right == 0;
    int side = bothZero ? 0 : CGAlgorithmsDD.orientationIndex(x0, y0, x1, y1, x, y);
    return side != 0 ? side > 0 : nudge * (y1 != y0 ? y0 - y1 : x1 - x0) > 0;
  }
}
