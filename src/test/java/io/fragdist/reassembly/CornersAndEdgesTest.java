package io.fragdist.reassembly;

import static io.fragdist.reassembly.Placements.JTS;
import static io.fragdist.reassembly.Placements.box;
import static io.fragdist.reassembly.Placements.depthIn;
import static io.fragdist.reassembly.Placements.disc;
import static io.fragdist.reassembly.Placements.jts;
import static io.fragdist.reassembly.Placements.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.testing.RandomShapes;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class CornersAndEdgesTest {
  private static final String BRACKET = "POLYGON((0 0,300 0,300 120,140 120,140 260,0 260,0 0))";

  @Property(seed = "1", tries = 100)
  void aPolygonsCornersAndEdgesAreItsOwn(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(4);
    Coordinate[] points = new Coordinate[count + 1];
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + 0.15 * random.nextDouble()) / count;
      points[i] = new Coordinate(100 * Math.cos(angle), 100 * Math.sin(angle));
    }
    points[count] = points[0];
    Fragment piece = Fragment.of(JTS.createPolygon(points)).placed(RandomShapes.pose(random, 100));
    Coordinate[] truth = piece.outline().getCoordinates();
    List<Corner> corners = Corner.allOf(piece, 15, 0.5);
    List<StraightEdge> edges = StraightEdge.allOf(piece, 1, 30);

    assertThat(corners).hasSize(count);
    assertThat(edges).hasSize(count);
    assertThat(corners.stream().mapToDouble(Corner::turn).sum())
        .isCloseTo(2 * Math.PI, within(1e-9));
    for (int i = 0; i < count; i++) {
      assertThat(jts(corners.get(i).point()).getCoordinate().distance(truth[i])).isLessThan(1e-9);
      assertThat(jts(edges.get(i).end()).getCoordinate().distance(truth[i + 1])).isLessThan(1e-9);
    }
  }

  @Property(seed = "2", tries = 8)
  void theStepsOfPixelsMakeNoCornersAndBreakNoEdges(@ForAll long seed) {
    Fragment exact = polygon(BRACKET).placed(Pose.of(7 * new Random(seed).nextDouble(), 400, 400));
    boolean[][] rows = new boolean[800][800];
    for (int y = 0; y < 800; y++) {
      for (int x = 0; x < 800; x++) {
        rows[y][x] = exact.contains(new Point(x + 0.5, y + 0.5));
      }
    }
    Fragment scanned = Fragment.of(rows);
    Geometry vertices = JTS.createMultiPointFromCoords(exact.outline().getCoordinates());

    assertThat(Corner.allOf(scanned))
        .hasSize(6)
        .allSatisfy(
            corner -> {
              assertThat(vertices.distance(jts(corner.point()))).isLessThan(2.5);
              assertThat(Math.abs(corner.turn())).isCloseTo(Math.PI / 2, within(0.2));
            })
        .filteredOn(corner -> corner.turn() < 0)
        .hasSize(1);
    assertThat(
            StraightEdge.allOf(scanned).stream()
                .mapToDouble(StraightEdge::length)
                .sorted()
                .toArray())
        .containsExactly(new double[] {120, 140, 140, 160, 260, 300}, within(5.0));
  }

  @Example
  void twoCutsThatStraddleACornerBecomeOne() {
    theStepsOfPixelsMakeNoCornersAndBreakNoEdges(-1029);
  }

  @Property(seed = "3", tries = 100)
  void theOutlineAlongAnEdgeStaysWithinTheTolerance(@ForAll long seed) {
    Random random = new Random(seed);
    Fragment piece = RandomShapes.fragment(random).placed(RandomShapes.pose(random, 100));
    double tolerance = 3 * random.nextDouble();
    ToDoubleFunction<Point> depth = depthIn(piece);
    for (StraightEdge edge : StraightEdge.allOf(piece, tolerance, 5)) {
      Point middle =
          new Point(
              (edge.start().x() + edge.end().x()) / 2, (edge.start().y() + edge.end().y()) / 2);

      assertThat(edge.length()).isGreaterThan(5 - 1e-9);
      assertThat(edge.deviation())
          .isBetween(Math.abs(depth.applyAsDouble(middle)) - 1e-9, tolerance + 1e-9);
      assertThat(depth.applyAsDouble(edge.start())).isCloseTo(0, within(1e-9));
    }
  }

  @Example
  void discsAndSpecksHaveNeither() {
    for (Fragment piece :
        List.of(disc(0, 0, 20), disc(0, 0, 110), disc(0, 0, 900), box(0, 0, 1, 1))) {
      assertThat(Corner.allOf(piece)).isEmpty();
      assertThat(StraightEdge.allOf(piece)).isEmpty();
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Corner.allOf(box(0, 0, 9, 9), 0, 1));
  }
}
