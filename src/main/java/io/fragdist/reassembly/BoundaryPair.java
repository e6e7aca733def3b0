package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import org.locationtech.jts.geom.Envelope;

/** Two placed outlines, seen from the coordinates of the one called fixed. Immutable. */
final class BoundaryPair {
  final Boundary fixed;
  final Boundary moved;

  /** From the moved outline's coordinates to the fixed one's. */
  final Pose toFixed;

  /** From the fixed outline's coordinates to the common ones. */
  final Pose toCommon;

  BoundaryPair(Fragment fixedPiece, Fragment movedPiece) {
    fixed = Boundary.of(fixedPiece);
    moved = Boundary.of(movedPiece);
    toCommon = fixed.toCommon(fixedPiece);
    toFixed = moved.toCommon(movedPiece).then(toCommon.inverse());
  }

  /** The x of a vertex of the moved outline. A vertex always rounds to the same place. */
  double movedX(int vertex) {
    return toFixed.applyX(moved.xs[vertex], moved.ys[vertex]);
  }

  double movedY(int vertex) {
    return toFixed.applyY(moved.xs[vertex], moved.ys[vertex]);
  }

  /** The x of the centre of a node of the moved outline's tree. */
  double centreX(int node) {
    return toFixed.applyX(moved.tree.x(node), moved.tree.y(node));
  }

  double centreY(int node) {
    return toFixed.applyY(moved.tree.x(node), moved.tree.y(node));
  }

  /** Whether a walk over both trees should open the fixed node, as the larger of two. */
  boolean opensFixed(int fixedNode, int movedNode) {
    return !fixed.tree.isLeaf(fixedNode)
        && (moved.tree.isLeaf(movedNode)
            || fixed.tree.radius(fixedNode) >= moved.tree.radius(movedNode));
  }

  /** A box that holds all that the two shapes' convex hulls share. It may be empty. */
  Envelope sharedBox() {
    Envelope around = new Envelope();
    for (int corner = 0; corner < 4; corner++) {
      double x = corner % 2 == 0 ? moved.box.getMinX() : moved.box.getMaxX();
      double y = corner < 2 ? moved.box.getMinY() : moved.box.getMaxY();
      around.expandToInclude(toFixed.applyX(x, y), toFixed.applyY(x, y));
    }
    return around.intersection(fixed.box);
  }

  Point common(double x, double y) {
    return toCommon.apply(new Point(x, y));
  }
}
