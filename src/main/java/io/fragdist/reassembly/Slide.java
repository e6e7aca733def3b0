package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.internal.support.Require;
import java.util.Optional;

/** How far a piece can move in a straight line before it touches another. Immutable. */
public final class Slide {
  private final double distance;
  private final Point point;
  private final Pose pose;

  private Slide(double distance, Point point, Pose pose) {
    this.distance = distance;
    this.point = point;
    this.pose = pose;
  }

  /**
   * Slides the second piece, without turning it, until it touches the first.
   *
   * <p>Pieces that already touch or overlap give 0, whatever the direction. The answer is exact up
   * to rounding, which may decide whether a piece that only grazes the other stops or passes. The
   * time is near the logarithm of the outlines' lengths, and in proportion to a seam's length where
   * all of it touches at once.
   *
   * @param a the piece that stays
   * @param b the piece that moves
   * @param dx the direction's x, in the coordinates that the poses lead to
   * @param dy the direction's y; the direction's length does not matter
   * @return the slide, or nothing if the pieces never touch
   * @throws IllegalArgumentException if the direction is (0, 0), NaN or infinite
   */
  public static Optional<Slide> of(Fragment a, Fragment b, double dx, double dy) {
    double length = Math.hypot(Require.finite("dx", dx), Require.finite("dy", dy));
    if (length == 0) {
      throw new IllegalArgumentException("the direction must not be (0, 0)");
    }
    if (a.intersects(b)) {
      return Optional.of(new Slide(0, a.closestPoints(b).a(), b.pose()));
    }
    Sweep sweep = new Sweep(new BoundaryPair(a, b), dx / length, dy / length);
    sweep.search(0, 0, sweep.earliest(0, 0));
    if (sweep.best == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    Pose shift = Pose.of(0, sweep.best * (dx / length), sweep.best * (dy / length));
    return Optional.of(new Slide(sweep.best, sweep.point(), b.pose().then(shift)));
  }

  /** {@return how far the second piece moves, in pixels} */
  public double distance() {
    return distance;
  }

  /** {@return a point at which the pieces then touch} */
  public Point point() {
    return point;
  }

  /** {@return the second piece's pose after the slide} */
  public Pose pose() {
    return pose;
  }

  @Override
  public String toString() {
    return "Slide[distance=" + distance + ", point=" + point + "]";
  }

  /** Branch and bound on both outlines, in coordinates along the direction and across it. */
  private static final class Sweep {
    private final BoundaryPair pair;
    private final Boundary fixed;
    private final Boundary moved;
    private final double unitX;
    private final double unitY;
    private final double[] fixedLeaf = new double[2 * BoundaryTree.LEAF + 2];
    private final double[] movedLeaf = new double[2 * BoundaryTree.LEAF + 2];
    private double best = Double.POSITIVE_INFINITY;
    private double hitAlong;
    private double hitAcross;

    Sweep(BoundaryPair pair, double commonX, double commonY) {
      this.pair = pair;
      this.fixed = pair.fixed;
      this.moved = pair.moved;
      this.unitX = commonX * pair.toCommon.cos() + commonY * pair.toCommon.sin();
      this.unitY = commonY * pair.toCommon.cos() - commonX * pair.toCommon.sin();
    }

    Point point() {
      return pair.common(
          hitAlong * unitX - hitAcross * unitY, hitAlong * unitY + hitAcross * unitX);
    }

    /** When two nodes' balls first meet, which no segments in them can beat; infinite if never. */
    double earliest(int fixedNode, int movedNode) {
      double dx = fixed.tree.x(fixedNode) - pair.centreX(movedNode);
      double dy = fixed.tree.y(fixedNode) - pair.centreY(movedNode);
      double along = dx * unitX + dy * unitY;
      double across = dy * unitX - dx * unitY;
      double radius = fixed.tree.radius(fixedNode) + moved.tree.radius(movedNode);
      if (Math.abs(across) > radius || along < -radius) {
        return Double.POSITIVE_INFINITY;
      }
      return along - Math.sqrt(radius * radius - across * across);
    }

    void search(int fixedNode, int movedNode, double earliest) {
      if (earliest >= best) {
        return;
      }
      if (pair.opensFixed(fixedNode, movedNode)) {
        searchBoth(fixedNode + 1, movedNode, fixed.tree.secondChild(fixedNode), movedNode);
      } else if (!moved.tree.isLeaf(movedNode)) {
        searchBoth(fixedNode, movedNode + 1, fixedNode, moved.tree.secondChild(movedNode));
      } else {
        measure(fixedNode, movedNode);
      }
    }

    private void searchBoth(int fixed1, int moved1, int fixed2, int moved2) {
      double first = earliest(fixed1, moved1);
      double second = earliest(fixed2, moved2);
      if (first <= second) {
        search(fixed1, moved1, first);
        search(fixed2, moved2, second);
      } else {
        search(fixed2, moved2, second);
        search(fixed1, moved1, first);
      }
    }

    /** Two outlines first touch at a vertex of one of them. */
    private void measure(int fixedNode, int movedNode) {
      int fixedSize = 0;
      for (int i = fixed.tree.first(fixedNode); i <= fixed.tree.end(fixedNode); i++) {
        fixedSize = put(fixedLeaf, fixedSize, fixed.xs[i], fixed.ys[i]);
      }
      int movedSize = 0;
      for (int i = moved.tree.first(movedNode); i <= moved.tree.end(movedNode); i++) {
        movedSize = put(movedLeaf, movedSize, pair.movedX(i), pair.movedY(i));
      }
      cast(movedLeaf, movedSize, fixedLeaf, fixedSize, 1);
      cast(fixedLeaf, fixedSize, movedLeaf, movedSize, -1);
    }

    private int put(double[] leaf, int size, double x, double y) {
      leaf[size] = x * unitX + y * unitY;
      leaf[size + 1] = y * unitX - x * unitY;
      return size + 2;
    }

    /** Casts the vertices of one leaf forwards (1) or backwards (-1) at the other's segments. */
    private void cast(double[] vertices, int vertexEnd, double[] chain, int chainEnd, int way) {
      for (int j = 0; j + 2 < chainEnd; j += 2) {
        double from = chain[j + 1];
        double to = chain[j + 3];
        // A segment whose outside faces away cannot be the first to be hit.
        if (way * (from - to) <= 0) {
          continue;
        }
        for (int i = 0; i < vertexEnd; i += 2) {
          double across = vertices[i + 1];
          if ((across - from) * (across - to) <= 0) {
            double along = chain[j] + (chain[j + 2] - chain[j]) * ((across - from) / (to - from));
            double travel = way * (along - vertices[i]);
            if (travel < best && travel >= -(fixed.slack + moved.slack)) {
              best = Math.max(0, travel);
              hitAlong = way > 0 ? along : vertices[i];
              hitAcross = across;
            }
          }
        }
      }
    }
  }
}
