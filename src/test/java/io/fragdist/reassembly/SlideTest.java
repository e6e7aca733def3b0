package io.fragdist.reassembly;

import static io.fragdist.reassembly.Placements.box;
import static io.fragdist.reassembly.Placements.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.testing.RandomShapes;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class SlideTest {
  @Property(seed = "1", tries = 300)
  void agreesWithCastingEveryVertexAtEveryEdge(@ForAll long seed) {
    Random random = new Random(seed);
    Fragment piece = RandomShapes.fragment(random).placed(RandomShapes.pose(random, 60));
    Fragment obstacle = RandomShapes.fragment(random).placed(RandomShapes.pose(random, 60));
    double dx = obstacle.boundingBall().x() - piece.boundingBall().x() + 30 * random.nextGaussian();
    double dy = obstacle.boundingBall().y() - piece.boundingBall().y() + 30 * random.nextGaussian();
    double truth =
        piece.outline().intersects(obstacle.outline())
            ? 0
            : Math.hypot(dx, dy)
                * Math.min(cast(piece, obstacle, dx, dy), cast(obstacle, piece, -dx, -dy));
    Optional<Slide> slide = Slide.of(obstacle, piece, dx, dy);

    assertThat(slide.isPresent()).isEqualTo(Double.isFinite(truth));
    if (slide.isPresent()) {
      assertThat(slide.get().distance()).isCloseTo(truth, within(1e-7));
      assertThat(obstacle.distanceTo(slide.get().point())).isLessThan(1e-7);
      assertThat(piece.placed(slide.get().pose()).distanceTo(slide.get().point())).isLessThan(1e-7);
    }
  }

  @Example
  void passesThroughASlotAndStopsAtItsEnd() {
    Fragment slotted =
        polygon("POLYGON((20 -20,90 -20,90 30,20 30,20 11,70 11,70 -1,20 -1,20 -20))");

    assertThat(Slide.of(slotted, box(0, 0, 10, 10), 5, 0).orElseThrow().distance()).isEqualTo(60);
    assertThat(Slide.of(slotted, box(0, 0, 10, 10), -1, 0)).isEmpty();
  }

  @Example
  void grazingTouches() {
    assertThat(Slide.of(box(10, 25, 5, 5), box(0, 0, 10, 10), 0, 1).orElseThrow().distance())
        .isEqualTo(15);
  }

  @Example
  void needsADirection() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Slide.of(box(0, 0, 1, 1), box(5, 0, 1, 1), 0, 0))
        .withMessageContaining("direction");
  }

  /** The least multiple of (dx, dy) that takes a vertex of one piece onto an edge of the other. */
  private static double cast(Fragment from, Fragment onto, double dx, double dy) {
    Coordinate[] vertices = from.outline().getCoordinates();
    Geometry rings = onto.outline().getBoundary();
    double least = Double.POSITIVE_INFINITY;
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
      for (int i = 1; i < points.length; i++) {
        double ex = points[i].x - points[i - 1].x;
        double ey = points[i].y - points[i - 1].y;
        for (Coordinate vertex : vertices) {
          double px = points[i - 1].x - vertex.x;
          double py = points[i - 1].y - vertex.y;
          double travel = (px * ey - py * ex) / (dx * ey - dy * ex);
          double share = (px * dy - py * dx) / (dx * ey - dy * ex);
          least = travel >= 0 && share >= 0 && share <= 1 ? Math.min(least, travel) : least;
        }
      }
    }
    return least;
  }
}
