package io.fragdist.reassembly;

import static io.fragdist.reassembly.Placements.box;
import static io.fragdist.reassembly.Placements.depthIn;
import static io.fragdist.reassembly.Placements.disc;
import static io.fragdist.reassembly.Placements.nearPair;
import static io.fragdist.reassembly.Placements.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.reassembly.Placements.Pair;
import io.fragdist.testing.RandomShapes;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PenetrationTest {
  @Property(seed = "1", tries = 100)
  void isReachedAtItsPointAndBeatenAtNoSample(@ForAll long seed) {
    Pair pair = nearPair(new Random(seed));
    Optional<Penetration> found = Penetration.of(pair.a(), pair.b(), 0.02);

    assertThat(found.isPresent()).isEqualTo(pair.a().intersects(pair.b()));
    if (found.isPresent()) {
      Penetration penetration = found.get();
      ToDoubleFunction<Point> inA = depthIn(pair.a());
      ToDoubleFunction<Point> inB = depthIn(pair.b());
      Point point = penetration.point();
      double sampled =
          Placements.samples(pair.a(), 30).stream()
              .mapToDouble(at -> inA.applyAsDouble(at) + inB.applyAsDouble(at))
              .max()
              .orElseThrow();
      assertThat(Math.min(inA.applyAsDouble(point), inB.applyAsDouble(point))).isGreaterThan(-1e-7);
      assertThat(penetration.depth())
          .isCloseTo(inA.applyAsDouble(point) + inB.applyAsDouble(point), within(1e-7))
          .isGreaterThanOrEqualTo(sampled - 0.02 - 1e-7)
          .isCloseTo(
              Penetration.of(pair.b(), pair.a(), 0.02).map(Penetration::depth).orElse(0.0),
              within(0.021));
      assertThat(penetration.direction().distanceTo(new Point(0, 0))).isCloseTo(1, within(1e-9));
    }
  }

  @Property(seed = "2", tries = 30)
  void discsSeparateAlongTheLineOfTheirCentres(@ForAll long seed) {
    Random random = new Random(seed);
    double radius = 5 + 40 * random.nextDouble();
    double apart = 3 + (radius + 25) * random.nextDouble();
    Pose pose = RandomShapes.pose(random, 100);
    Penetration found =
        Penetration.of(disc(0, 0, 30).placed(pose), disc(apart, 0, radius).placed(pose), 0.002)
            .orElseThrow();

    assertThat(found.depth()).isCloseTo(30 + radius - apart, within(0.005));
    assertThat(found.direction().distanceTo(new Point(pose.cos(), pose.sin()))).isLessThan(0.05);
  }

  @Example
  void twoCopiesOfAUnitDiscAreTwoDeep() {
    Penetration found = Penetration.of(disc(0, 0, 1), disc(0, 0, 1)).orElseThrow();

    assertThat(found.depth()).isCloseTo(2, within(0.001));
    assertThat(Math.hypot(found.direction().x(), found.direction().y()))
        .isCloseTo(1, within(1e-12));
  }

  @Example
  void edgesAndCornersGiveHowFarTheyReachIn() {
    Fragment wall = box(0, 0, 500, 1000);
    for (Fragment other :
        List.of(box(497, 0, 500, 1000), polygon("POLYGON((497 500,600 440,600 530,497 500))"))) {
      Penetration found = Penetration.of(wall, other).orElseThrow();

      assertThat(found.depth()).isBetween(2.95, 3 + 1e-9);
      assertThat(found.direction()).isEqualTo(new Point(1, 0));
      assertThat(Penetration.of(other, wall).orElseThrow().direction()).isEqualTo(new Point(-1, 0));
    }
  }

  @Example
  void touchingIsNoDepth() {
    Penetration found = Penetration.of(box(0, 0, 50, 50), box(50, 10, 50, 20)).orElseThrow();

    assertThat(found.depth()).isZero();
    assertThat(found.direction()).isEqualTo(new Point(1, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Penetration.of(box(0, 0, 1, 1), box(9, 9, 1, 1), 0))
        .withMessageContaining("tolerance");
  }
}
