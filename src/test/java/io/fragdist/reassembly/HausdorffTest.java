package io.fragdist.reassembly;

import static io.fragdist.reassembly.Placements.box;
import static io.fragdist.reassembly.Placements.depthIn;
import static io.fragdist.reassembly.Placements.disc;
import static io.fragdist.reassembly.Placements.nearPair;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.reassembly.Placements.Pair;
import io.fragdist.testing.RandomShapes;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Geometry;

class HausdorffTest {
  @Property(seed = "1", tries = 100)
  void isReachedAtItsPointsAndBeatenAtNoSample(@ForAll long seed) {
    Pair pair = nearPair(new Random(seed));
    ToDoubleFunction<Point> inA = depthIn(pair.a());
    ToDoubleFunction<Point> inB = depthIn(pair.b());
    double sampled =
        Placements.samples(pair.a(), 30).stream()
            .filter(at -> inA.applyAsDouble(at) > -1e-9)
            .mapToDouble(at -> -inB.applyAsDouble(at))
            .reduce(0, Math::max);
    Hausdorff forth = Hausdorff.directed(pair.a(), pair.b(), 0.01);
    Hausdorff both = Hausdorff.of(pair.a(), pair.b());

    assertThat(forth.distance())
        .isCloseTo(Math.max(0, -inB.applyAsDouble(forth.a())), within(1e-7))
        .isGreaterThanOrEqualTo(sampled - 0.01 - 1e-7);
    assertThat(both.distance())
        .isCloseTo(
            Math.max(forth.distance(), Hausdorff.directed(pair.b(), pair.a(), 0.01).distance()),
            within(0.01));
    for (Hausdorff found : List.of(forth, both)) {
      assertThat(inA.applyAsDouble(found.a())).isGreaterThan(-1e-7);
      assertThat(inB.applyAsDouble(found.b())).isGreaterThan(-1e-7);
      assertThat(found.a().distanceTo(found.b())).isCloseTo(found.distance(), within(1e-7));
    }
  }

  @Property(seed = "2", tries = 40)
  void findsTheLargestEmptyCircleAmongScatteredDots(@ForAll long seed) {
    Random random = new Random(seed);
    boolean[][] rows = new boolean[40][40];
    for (int y = 0; y < 40; y++) {
      for (int x = 0; x < 40; x++) {
        rows[y][x] = x % 39 == 0 || y % 39 == 0 || random.nextInt(60) == 0;
      }
    }
    Fragment dots = Fragment.of(rows).placed(RandomShapes.pose(random, 50));
    Fragment sheet = box(0, 0, 40, 40).placed(dots.pose());
    Geometry empty = box(0, 0, 40, 40).outline().difference(dots.placed(Pose.IDENTITY).outline());
    double truth = MaximumInscribedCircle.getRadiusLine(empty, 0.001).getLength();

    assertThat(Hausdorff.of(dots, sheet).distance()).isBetween(truth - 0.01, truth + 0.002);
  }

  @Example
  void pointsBetweenVerticesAndInsideCount() {
    Fragment ends = Fragment.merge(List.of(box(-1, 0, 1e-6, 1e-6), box(1, 0, 1e-6, 1e-6)));
    Fragment ring = Fragment.of(disc(0, 0, 30).outline().difference(disc(0, 0, 20).outline()));

    assertThat(Hausdorff.of(disc(0, 0, 1), ends, 0.001).distance())
        .isCloseTo(Math.sqrt(2), within(0.001));
    assertThat(Hausdorff.of(ring, disc(0, 0, 30)).distance()).isCloseTo(20, within(0.011));
    assertThat(Hausdorff.directed(ring, disc(0, 0, 30), 0.01).distance())
        .isCloseTo(0, within(1e-9));
  }
}
