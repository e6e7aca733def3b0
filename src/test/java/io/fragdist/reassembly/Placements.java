package io.fragdist.reassembly;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.testing.RandomShapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Shapes, random pairs and JTS oracles for the tests of the pair queries. */
final class Placements {
  static final GeometryFactory JTS = new GeometryFactory();

  private Placements() {}

  record Pair(Fragment a, Fragment b) {}

  /** Two shapes near each other: in general position, on one pixel grid, or nearly coinciding. */
  static Pair nearPair(Random random) {
    Fragment a = RandomShapes.fragment(random);
    int kind = random.nextInt(5);
    if (kind == 0) {
      return new Pair(a, RandomShapes.fragment(random).placed(gridPose(random, 20)));
    }
    Pose pose = RandomShapes.pose(random, 1000);
    if (kind == 1) {
      return new Pair(
          a.placed(pose), a.placed(Pose.of(0, random.nextInt(3), random.nextInt(2)).then(pose)));
    }
    Fragment b = RandomShapes.fragment(random).placed(RandomShapes.pose(random, 0));
    Ball from = b.boundingBall();
    Ball to = a.placed(pose).boundingBall();
    double spread = 0.5 * (from.radius() + to.radius());
    double dx = to.x() - from.x() + spread * random.nextGaussian();
    double dy = to.y() - from.y() + spread * random.nextGaussian();
    return new Pair(a.placed(pose), b.moved(Pose.of(0, dx, dy)));
  }

  static Pose gridPose(Random random, int spread) {
    return Pose.ofDegrees(90 * random.nextInt(4), random.nextInt(spread), random.nextInt(spread));
  }

  static Fragment box(double x, double y, double width, double height) {
    return Fragment.of(JTS.toGeometry(new Envelope(x, x + width, y, y + height)));
  }

  static Fragment disc(double x, double y, double radius) {
    return Fragment.of(jts(new Point(x, y)).buffer(radius, 128));
  }

  static Fragment polygon(String text) {
    try {
      return Fragment.of(new WKTReader().read(text));
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static Geometry jts(Point point) {
    return JTS.createPoint(new Coordinate(point.x(), point.y()));
  }

  /** JTS's distance to a fragment's outline, positive inside. */
  static ToDoubleFunction<Point> depthIn(Fragment fragment) {
    Geometry outline = fragment.outline();
    IndexedFacetDistance facets = new IndexedFacetDistance(outline);
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
    return point -> {
      double distance = facets.distance(jts(point));
      return locator.locate(jts(point).getCoordinate()) == Location.EXTERIOR ? -distance : distance;
    };
  }

  /** A fragment's vertices, and the points of a grid over its box. */
  static List<Point> samples(Fragment fragment, int side) {
    Geometry outline = fragment.outline();
    List<Point> points = new ArrayList<>();
    for (Coordinate vertex : outline.getCoordinates()) {
      points.add(new Point(vertex.x, vertex.y));
    }
    Envelope box = outline.getEnvelopeInternal();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        points.add(
            new Point(
                box.getMinX() + box.getWidth() * (column + 0.5) / side,
                box.getMinY() + box.getHeight() * (row + 0.5) / side));
      }
    }
    return points;
  }
}
