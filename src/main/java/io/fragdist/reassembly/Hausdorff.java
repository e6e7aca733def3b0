package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import java.util.function.IntPredicate;

/**
 * The Hausdorff distance between two placed pieces: how far the point of either that is farthest
 * from the other lies from it. Immutable.
 *
 * <p>Pieces are solid, and all their points count, not just vertices or outlines. From a disc of
 * radius 1 to the two ends of a diameter it is the square root of 2. From a disc of radius 30 to a
 * ring with that outer radius and a hole of radius 20 it is 20, at the centre.
 */
public final class Hausdorff {
  private static final double DEFAULT_TOLERANCE = 0.01;

  private final double distance;
  private final Point a;
  private final Point b;

  private Hausdorff(double distance, Point a, Point b) {
    this.distance = distance;
    this.a = a;
    this.b = b;
  }

  /**
   * Measures the Hausdorff distance to within 0.01 px.
   *
   * @param a one piece
   * @param b the other piece
   * @return the distance and its points
   */
  public static Hausdorff of(Fragment a, Fragment b) {
    return of(a, b, DEFAULT_TOLERANCE);
  }

  /**
   * Measures the Hausdorff distance: the greater of the two {@link #directed} ones, with the same
   * bound.
   *
   * @param a one piece
   * @param b the other piece
   * @param tolerance the allowed error in pixels, 0.001 or more
   * @return the distance and its points
   * @throws IllegalArgumentException if {@code tolerance} is below 0.001, NaN or infinite
   */
  public static Hausdorff of(Fragment a, Fragment b, double tolerance) {
    Hausdorff forth = directed(a, b, tolerance);
    Search back = new Search(new BoundaryPair(a, b), tolerance, forth.distance);
    back.run();
    return back.best() > forth.distance
        ? new Hausdorff(back.best(), back.nearest(), back.farthest())
        : forth;
  }

  /**
   * Measures how far one piece sticks out from another: the greatest distance from a point of the
   * first to the second. True distance - tolerance &le; {@link #distance} &le; true distance.
   *
   * <p>The time is near the logarithm of the outlines' lengths for unlike pieces and in proportion
   * to them for nearly equal ones. Where the distance is the same all along a ridge, it grows with
   * the ridge's length divided by the tolerance.
   *
   * @param a the piece whose points are measured
   * @param b the piece that they are measured to
   * @param tolerance the allowed error in pixels, 0.001 or more
   * @return the distance and its points; 0 if {@code a} lies in {@code b}
   * @throws IllegalArgumentException if {@code tolerance} is below 0.001, NaN or infinite
   */
  public static Hausdorff directed(Fragment a, Fragment b, double tolerance) {
    Search search = new Search(new BoundaryPair(b, a), tolerance, PeakSearch.NOTHING);
    search.run();
    return new Hausdorff(search.best(), search.farthest(), search.nearest());
  }

  /** {@return the distance in pixels} */
  public double distance() {
    return distance;
  }

  /** {@return the end of the measured line that lies in the first piece} */
  public Point a() {
    return a;
  }

  /** {@return the end of the measured line that lies in the second piece} */
  public Point b() {
    return b;
  }

  @Override
  public String toString() {
    return "Hausdorff[distance=" + distance + ", a=" + a + ", b=" + b + "]";
  }

  /**
   * Finds the point of the moved piece that is farthest from the fixed one. It lies on the moved
   * outline, or else is a local peak of the distance, and those lie in the fixed piece's hull.
   */
  private static final class Search extends PeakSearch {
    private final BoundaryPair pair;
    private final Boundary fixed;
    private final BoundaryTree tree;
    private final BoundaryProbe target;
    private final BoundaryProbe source;
    private final Pose toMoved;

    Search(BoundaryPair pair, double tolerance, double floor) {
      super(pair, tolerance, floor);
      this.pair = pair;
      this.fixed = pair.fixed;
      this.tree = pair.moved.tree;
      this.target = new BoundaryProbe(fixed);
      this.source = new BoundaryProbe(pair.moved);
      this.toMoved = pair.toFixed.inverse();
    }

    void run() {
      offerPoint(pair.movedX(0), pair.movedY(0));
      searchOutline(0, nodeBound(0));
      search(pair.sharedBox());
    }

    Point farthest() {
      return pair.common(bestX(), bestY());
    }

    Point nearest() {
      return target.depth(bestX(), bestY()) >= 0
          ? farthest()
          : pair.toCommon.apply(target.nearestPoint(bestX(), bestY()));
    }

    /** Offers a point of the moved piece, and returns its distance, negative inside. */
    private double offerPoint(double x, double y) {
      double signed = 0 - target.depth(x, y);
      offer(Math.max(0, signed), x, y);
      return signed;
    }

    private double nodeBound(int node) {
      return tree.radius(node) - target.depth(pair.centreX(node), pair.centreY(node));
    }

    private void searchOutline(int node, double bound) {
      if (!matters(bound)) {
        return;
      }
      if (tree.isLeaf(node)) {
        for (int i = tree.first(node); i < tree.end(node); i++) {
          offerPoint(pair.movedX(i), pair.movedY(i));
          searchLine(pair.movedX(i), pair.movedY(i), pair.movedX(i + 1), pair.movedY(i + 1));
        }
        return;
      }
      int second = tree.secondChild(node);
      double firstBound = nodeBound(node + 1);
      double secondBound = nodeBound(second);
      boolean inOrder = firstBound >= secondBound;
      searchOutline(inOrder ? node + 1 : second, Math.max(firstBound, secondBound));
      searchOutline(inOrder ? second : node + 1, Math.min(firstBound, secondBound));
    }

    /** The distance to one edge is convex, so along a line it peaks at an end. */
    private void searchLine(double x0, double y0, double x1, double y1) {
      double x = (x0 + x1) / 2;
      double y = (y0 + y1) / 2;
      double sloped = offerPoint(x, y) + Math.sqrt((x - x0) * (x - x0) + (y - y0) * (y - y0));
      int edge = target.segment();
      if (matters(sloped)
          && matters(
              Math.max(fixed.edgeDistance(edge, x0, y0), fixed.edgeDistance(edge, x1, y1)))) {
        searchLine(x, y, x1, y1);
        searchLine(x0, y0, x, y);
      }
    }

    /** Bounds only the local peaks in a square that lie in the moved piece. */
    @Override
    double bound(double x, double y, double half) {
      double radius = half * Math.sqrt(2);
      double distance = -target.depth(x, y);
      if (!matters(distance + radius)) {
        return NOTHING;
      }
      Point inMoved = toMoved.apply(new Point(x, y));
      double inSource = source.depth(inMoved.x(), inMoved.y());
      // A peak needs nearest points on opposite sides, and those lie within this reach.
      double reach = Math.abs(distance) + 2 * radius;
      if (inSource < -radius || target.allWithin(x, y, reach, new Fan(fixed))) {
        return NOTHING;
      }
      if (inSource >= 0) {
        offer(distance, x, y);
      } else {
        Point onOutline = pair.toFixed.apply(source.nearestPoint(inMoved.x(), inMoved.y()));
        offerPoint(onOutline.x(), onOutline.y());
      }
      return distance + radius;
    }
  }

  /** Accepts segments for as long as their directions span less than half a turn. */
  private static final class Fan implements IntPredicate {
    private final Boundary boundary;
    private int first = -1;
    private int last;

    Fan(Boundary boundary) {
      this.boundary = boundary;
    }

    @Override
    public boolean test(int segment) {
      if (first < 0) {
        first = segment;
        last = segment;
        return true;
      }
      if (turn(first, segment) < 0) {
        first = segment;
      } else if (turn(last, segment) > 0) {
        last = segment;
      }
      return isAhead(first, last) && isAhead(first, segment) && isAhead(segment, last);
    }

    /** Up to rounding, a direction is ahead of itself, and not of its opposite. */
    private boolean isAhead(int from, int to) {
      double dot = boundary.dx(from) * boundary.dx(to) + boundary.dy(from) * boundary.dy(to);
      return turn(from, to) > -1e-9 * dot;
    }

    private double turn(int from, int to) {
      return boundary.dx(from) * boundary.dy(to) - boundary.dy(from) * boundary.dx(to);
    }
  }
}
