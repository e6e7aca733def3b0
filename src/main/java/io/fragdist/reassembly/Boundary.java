package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Pose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * A shape's outline as closed rings of vertices in order, under a {@link BoundaryTree}. It is made
 * once for a shape, in time near its number of vertices, and serves all poses. Immutable.
 *
 * <p>A ring repeats its first vertex at its end. Segment i runs from vertex i to vertex i + 1, with
 * the shape on the side that {@link #side} calls positive. Long edges are cut into several
 * segments, so that the tree's balls stay small. Coordinates count from a whole point near the
 * shape's middle, which keeps sums of products small, and exact on pixels.
 */
final class Boundary {
  private static final double LONGEST_SEGMENT = 8;

  /** Outlines that would be cut into more segments than about this get longer ones. */
  private static final int MOST_CUTS = 1 << 17;

  /** Rounding errors stay far below this share of the shape's size. */
  private static final double ROUNDING = 1e-11;

  final double[] xs;
  final double[] ys;

  /** Each ring's first vertex, and at the end the number of vertices. */
  final int[] rings;

  /** For each segment, the vertices at which its whole edge starts and ends. */
  final int[] edgeStarts;

  final int[] edgeEnds;

  /** For each vertex, the sum of cross products along its ring up to it: twice an area. */
  final double[] swept;

  final BoundaryTree tree;
  final Envelope box;
  final double longestSegment;

  /** A length that exceeds any rounding error in these coordinates. */
  final double slack;

  /** Whether rings meet, if at all, only as two pixels do at a corner. */
  final boolean plainVertices;

  /** For each segment, 1 over its squared length. */
  private final double[] inverses;

  private final Pose toShape;

  private Boundary(Geometry outline) {
    Envelope around = outline.getEnvelopeInternal();
    double originX = Math.rint(around.centre().x);
    double originY = Math.rint(around.centre().y);
    toShape = Pose.of(0, originX, originY);
    box = new Envelope(around);
    box.translate(-originX, -originY);
    slack = ROUNDING * (1 + around.getDiameter());
    longestSegment = Math.max(LONGEST_SEGMENT, Math.ceil(outline.getLength() / MOST_CUTS));

    List<Coordinate[]> corners = directedRings(outline);
    int size = corners.size();
    boolean rectilinear = true;
    for (Coordinate[] ring : corners) {
      for (int i = 1; i < ring.length; i++) {
        size += cuts(ring[i - 1], ring[i]);
        rectilinear &= ring[i - 1].x == ring[i].x || ring[i - 1].y == ring[i].y;
      }
    }
    plainVertices = rectilinear || corners.size() == 1;
    xs = new double[size];
    ys = new double[size];
    edgeStarts = new int[size];
    edgeEnds = new int[size];
    swept = new double[size];
    inverses = new double[size];
    rings = new int[corners.size() + 1];
    for (int ring = 0; ring < corners.size(); ring++) {
      rings[ring + 1] = addRing(corners.get(ring), rings[ring], originX, originY);
    }
    tree = new BoundaryTree(xs, ys, rings, slack);
  }

  static Boundary of(Fragment fragment) {
    return FragmentAccess.shape(fragment)
        .derived(Boundary.class, shape -> new Boundary(shape.outline()));
  }

  /** The motion from these coordinates to the common ones, for a fragment of this shape. */
  Pose toCommon(Fragment fragment) {
    return toShape.then(fragment.pose());
  }

  int ringCount() {
    return rings.length - 1;
  }

  /** The vertex that closes a ring. */
  int last(int ring) {
    return rings[ring + 1] - 1;
  }

  /** Positive for a shell and negative for a hole. */
  double ringArea(int ring) {
    return swept[last(ring)] / 2;
  }

  int ringOf(int vertex) {
    int found = Arrays.binarySearch(rings, vertex);
    return found >= 0 ? found : -found - 2;
  }

  /** The segment that ends at a vertex. */
  int segmentInto(int vertex) {
    int ring = ringOf(vertex);
    return (vertex == rings[ring] ? last(ring) : vertex) - 1;
  }

  /** The segment that starts at a vertex. */
  int segmentOutOf(int vertex) {
    int ring = ringOf(vertex);
    return vertex == last(ring) ? rings[ring] : vertex;
  }

  double dx(int segment) {
    return xs[segment + 1] - xs[segment];
  }

  double dy(int segment) {
    return ys[segment + 1] - ys[segment];
  }

  double length(int segment) {
    return Math.sqrt(squaredDistance(segment, xs[segment + 1], ys[segment + 1]));
  }

  /** The distance of a point from a segment's line, times the segment's length, with a sign. */
  double side(int segment, double x, double y) {
    return dx(segment) * (y - ys[segment]) - dy(segment) * (x - xs[segment]);
  }

  double squaredDistance(int vertex, double x, double y) {
    return (x - xs[vertex]) * (x - xs[vertex]) + (y - ys[vertex]) * (y - ys[vertex]);
  }

  /** Where along a segment's line a point lies: 0 at its start and 1 at its end. */
  double along(int segment, double x, double y) {
    return ((x - xs[segment]) * dx(segment) + (y - ys[segment]) * dy(segment)) * inverses[segment];
  }

  /** Clamps without a branch, since on a staircase none could be predicted. */
  double squaredDistanceToSegment(int segment, double x, double y) {
    double along = along(segment, x, y);
    double share = (Math.abs(along) - Math.abs(along - 1) + 1) / 2;
    double dx = x - xs[segment] - share * dx(segment);
    double dy = y - ys[segment] - share * dy(segment);
    return dx * dx + dy * dy;
  }

  /** The squared distance from a point to the straight line piece between two vertices. */
  double squaredDistance(int from, int to, double x, double y) {
    double dx = xs[to] - xs[from];
    double dy = ys[to] - ys[from];
    double px = x - xs[from];
    double py = y - ys[from];
    double along = px * dx + py * dy;
    double squared = dx * dx + dy * dy;
    if (along <= 0) {
      return px * px + py * py;
    }
    if (along >= squared) {
      return squaredDistance(to, x, y);
    }
    double across = dx * py - dy * px;
    return across * across / squared;
  }

  /** The distance from a point to the whole edge that a segment is part of. */
  double edgeDistance(int segment, double x, double y) {
    return Math.sqrt(squaredDistance(edgeStarts[segment], edgeEnds[segment], x, y));
  }

  /** Edges a little over the limit stay whole, so that no cut leaves a segment of no length. */
  private int cuts(Coordinate from, Coordinate to) {
    return Math.max(1, (int) Math.ceil(from.distance(to) / longestSegment - 0.01));
  }

  /** Returns the vertex after the ring. */
  private int addRing(Coordinate[] corners, int first, double originX, double originY) {
    int vertex = first;
    for (int i = 1; i < corners.length; i++) {
      Coordinate from = corners[i - 1];
      double length = from.distance(corners[i]);
      int start = vertex;
      int end = start + cuts(from, corners[i]);
      for (; vertex < end; vertex++) {
        double along = (vertex - start) * longestSegment;
        xs[vertex] = from.x - originX + (corners[i].x - from.x) / length * along;
        ys[vertex] = from.y - originY + (corners[i].y - from.y) / length * along;
        edgeStarts[vertex] = start;
        edgeEnds[vertex] = end;
      }
    }
    xs[vertex] = xs[first];
    ys[vertex] = ys[first];
    for (int i = first; i < vertex; i++) {
      swept[i + 1] = swept[i] + (xs[i] * ys[i + 1] - ys[i] * xs[i + 1]);
      inverses[i] = length(i) == 0 ? 0 : 1 / (dx(i) * dx(i) + dy(i) * dy(i));
    }
    return vertex + 1;
  }

  private static List<Coordinate[]> directedRings(Geometry outline) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (int part = 0; part < outline.getNumGeometries(); part++) {
      Polygon polygon = (Polygon) outline.getGeometryN(part);
      for (int hole = -1; hole < polygon.getNumInteriorRing(); hole++) {
        LinearRing ring = hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole);
        if (!ring.isEmpty()) {
          Coordinate[] points =
              CoordinateArrays.removeRepeatedPoints(ring.getCoordinates().clone());
          if (Orientation.isCCW(points) != (hole < 0)) {
            CoordinateArrays.reverse(points);
          }
          rings.add(points);
        }
      }
    }
    return rings;
  }
}
