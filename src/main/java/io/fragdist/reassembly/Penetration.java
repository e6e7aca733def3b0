package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import java.util.Optional;

/**
 * How deeply two placed pieces overlap at the worst place. Immutable.
 *
 * <p>The depth is the greatest sum, over all points in both pieces, of a point's distances to the
 * two outlines. Put another way, it is the deepest that any disc inside one piece reaches into any
 * disc inside the other. Two edges that overlap by 3 px give 3, a corner that pokes 3 px through an
 * edge gives 3, and two copies of a disc of radius 1 give 2.
 *
 * <p>No shift shorter than the depth separates the pieces. A longer one may be needed: a jigsaw tab
 * that is 1 px too wide has a depth near 1, though it must be pulled all the way out.
 */
public final class Penetration {
  private static final double DEFAULT_TOLERANCE = 0.05;

  private final double depth;
  private final Point point;
  private final Point direction;

  private Penetration(double depth, Point point, Point direction) {
    this.depth = depth;
    this.point = point;
    this.direction = direction;
  }

  /**
   * Measures the penetration to within 0.05 px.
   *
   * @param a the piece that stays
   * @param b the piece that the direction is for
   * @return the penetration, or nothing if the pieces neither touch nor overlap
   */
  public static Optional<Penetration> of(Fragment a, Fragment b) {
    return of(a, b, DEFAULT_TOLERANCE);
  }

  /**
   * Measures the penetration: true depth - tolerance &le; {@link #depth} &le; true depth.
   *
   * <p>The time grows with the length of the seam; where the depth is the same all along a ridge,
   * with the ridge's length divided by the tolerance.
   *
   * @param a the piece that stays
   * @param b the piece that the direction is for
   * @param tolerance the allowed error in pixels, 0.001 or more
   * @return the penetration, or nothing if the pieces neither touch nor overlap
   * @throws IllegalArgumentException if {@code tolerance} is below 0.001, NaN or infinite
   */
  public static Optional<Penetration> of(Fragment a, Fragment b, double tolerance) {
    Search search = new Search(new BoundaryPair(a, b), tolerance);
    return a.intersects(b) ? Optional.of(search.from(a.closestPoints(b).a())) : Optional.empty();
  }

  /** {@return the depth in pixels; 0 if the pieces only touch} */
  public double depth() {
    return depth;
  }

  /** {@return the point of both pieces at which the depth was measured} */
  public Point point() {
    return point;
  }

  /**
   * Gives the way to move the second piece that relieves the overlap at {@link #point}: straight
   * out of the first piece through its nearest outline, or straight away from the second's own. On
   * a pixel shape, a depth of a pixel or two gives the direction of a single step of the outline.
   *
   * @return a vector of length 1, also when the pieces coincide
   */
  public Point direction() {
    return direction;
  }

  @Override
  public String toString() {
    return "Penetration[depth=" + depth + ", point=" + point + ", direction=" + direction + "]";
  }

  private static final class Search extends PeakSearch {
    private static final double SMALL = 16;

    private final BoundaryPair pair;
    private final Side first;
    private final Side second;

    Search(BoundaryPair pair, double tolerance) {
      super(pair, tolerance, NOTHING);
      this.pair = pair;
      this.first = new Side(pair.fixed, Pose.IDENTITY);
      this.second = new Side(pair.moved, pair.toFixed.inverse());
    }

    Penetration from(Point shared) {
      Point start = pair.toCommon.inverse().apply(shared);
      offer(0, start.x(), start.y());
      search(pair.sharedBox());
      double x = bestX();
      double y = bestY();
      // On a piece's medial axis its nearest outline is a matter of chance. That shows when a step
      // inwards fails to deepen, and then the other piece gives the direction.
      double step = 4 * tolerance();
      Point intoFirst = first.inwards(x, y);
      Point intoSecond = second.inwards(x, y);
      double depth = Math.max(0, first.depth + second.depth);
      double deeper = first.depth - second.depth;
      double clearer = first.gain(x, y, intoFirst, step) - second.gain(x, y, intoSecond, step);
      boolean byFirst = (Math.abs(clearer) > step / 10 ? clearer : deeper) >= 0;
      Point way = byFirst ? new Point(-intoFirst.x(), -intoFirst.y()) : intoSecond;
      return new Penetration(depth, pair.common(x, y), turned(way, pair.toCommon, 1));
    }

    @Override
    double bound(double x, double y, double half) {
      double radius = half * Math.sqrt(2);
      if (first.measure(x, y) < -radius || second.measure(x, y) < -radius) {
        return NOTHING;
      }
      double sum = first.depth + second.depth;
      // From a point in one piece only, the way to the other's outline loses none of the sum.
      if (sum > best()) {
        Side outside = first.depth < 0 ? first : second;
        Point at = outside.depth < 0 ? outside.nearestPoint() : new Point(x, y);
        offer(sum, at.x(), at.y());
      }
      double sloped = sum + 2 * radius;
      if (!matters(sloped)) {
        return sloped;
      }
      // Each depth is at most the distance to one edge. That is convex, so it peaks at a corner.
      boolean firstAlone = first.edgeIsAlone(radius);
      boolean secondAlone = second.edgeIsAlone(radius);
      double peak = NOTHING;
      for (int corner = 0; corner < 4; corner++) {
        double u = cornerX(x, half, corner);
        double v = cornerY(y, half, corner);
        peak = Math.max(peak, first.ceiling(u, v, firstAlone) + second.ceiling(u, v, secondAlone));
      }
      double bound = Math.min(sloped, peak);
      if (radius > SMALL || !matters(bound)) {
        return bound;
      }
      // A small square is finished at once, among the few segments that can be nearest in it.
      first.focus(radius);
      second.focus(radius);
      for (int corner = 0; corner < 4 && matters(bound); corner++) {
        bound(cornerX(x, half / 2, corner), cornerY(y, half / 2, corner), half / 2);
      }
      first.probe.unfocus();
      second.probe.unfocus();
      return NOTHING;
    }
  }

  private static Point turned(Point vector, Pose pose, int way) {
    double sin = way * pose.sin();
    return new Point(
        vector.x() * pose.cos() - vector.y() * sin + 0.0,
        vector.x() * sin + vector.y() * pose.cos() + 0.0);
  }

  /** One of the two pieces, asked about points in the first one's coordinates. */
  private static final class Side {
    private final Boundary boundary;
    private final BoundaryProbe probe;
    private final Pose toOwn;
    private double ownX;
    private double ownY;
    private double depth;

    Side(Boundary boundary, Pose toOwn) {
      this.boundary = boundary;
      this.probe = new BoundaryProbe(boundary);
      this.toOwn = toOwn;
    }

    /** Sets the point that the other methods speak of, and returns its signed depth. */
    double measure(double x, double y) {
      ownX = toOwn.applyX(x, y);
      ownY = toOwn.applyY(x, y);
      depth = probe.depth(ownX, ownY);
      return depth;
    }

    void focus(double radius) {
      probe.focus(ownX, ownY, Math.abs(depth) + 2 * radius);
    }

    Point nearestPoint() {
      return toOwn.inverse().apply(probe.nearestPoint(ownX, ownY));
    }

    /** Whether the nearest edge, and no other, passes within a radius. */
    boolean edgeIsAlone(double radius) {
      int edge = boundary.edgeStarts[probe.segment()];
      return Math.abs(depth) <= radius
          && boundary.edgeEnds[edge] - edge > 1
          && probe.allWithin(ownX, ownY, radius, other -> boundary.edgeStarts[other] == edge);
    }

    /** Where an edge is alone, what lies beyond it is outside and may count as negative. */
    double ceiling(double x, double y, boolean alone) {
      double u = toOwn.applyX(x, y);
      double v = toOwn.applyY(x, y);
      int segment = probe.segment();
      if (!alone) {
        return boundary.edgeDistance(segment, u, v);
      }
      double length = boundary.length(segment);
      double across = boundary.side(segment, u, v) / length;
      double footX = u + across * boundary.dy(segment) / length;
      double footY = v - across * boundary.dx(segment) / length;
      return across + boundary.edgeDistance(segment, footX, footY);
    }

    /** The unit vector in which the depth grows from a point. */
    Point inwards(double x, double y) {
      measure(x, y);
      int segment = probe.segment();
      Point foot = probe.nearestPoint(ownX, ownY);
      boolean onOutline = depth <= 1000 * boundary.slack;
      double dx = onOutline ? -boundary.dy(segment) : ownX - foot.x();
      double dy = onOutline ? boundary.dx(segment) : ownY - foot.y();
      double length = Math.hypot(dx, dy);
      return turned(new Point(dx / length, dy / length), toOwn, -1);
    }

    /** How much deeper a step leads than the point last measured. */
    double gain(double x, double y, Point way, double step) {
      double before = depth;
      return measure(x + step * way.x(), y + step * way.y()) - before;
    }
  }
}
