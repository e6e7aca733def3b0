package io.fragdist.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.fragdist.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MetricTreeTest {
  private final Random random = new Random(5);

  @Test
  void agreesWithBruteForceUnderUnlikeMetrics() {
    assertAgrees(this::point, Point::distanceTo);
    assertAgrees(
        this::point, (a, b) -> (float) (Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y())));
    assertAgrees(() -> random.nextInt(256), (a, b) -> Integer.bitCount(a ^ b));
    assertAgrees(() -> random.nextInt(40), (a, b) -> a.equals(b) ? 0 : 1);
    assertAgrees(() -> Math.pow(2, random.nextInt(300)), (a, b) -> Math.abs(a - b));
  }

  @Test
  void aSearchInThePlaneMeasuresFewPoints() {
    var calls = new AtomicInteger();
    MetricTree<Point> tree =
        MetricTree.of(
            Stream.generate(this::point).limit(20_000).toList(),
            (a, b) -> {
              calls.incrementAndGet();
              return a.distanceTo(b);
            });
    calls.set(0);
    Stream.generate(this::point).limit(100).forEach(query -> tree.nearest(query, 5));
    assertThat(calls.get() / 100).isLessThan(150);
  }

  @Test
  void copiesDoNotDeepenTheTree() {
    assertThat(MetricTree.of(Collections.nCopies(50_000, 1), (a, b) -> 0, 1).within(1, 0))
        .hasSize(50_000);
  }

  @Test
  void badInputIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MetricTree.of(List.of(1, 5), (a, b) -> a - b))
        .withMessageContaining("-4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MetricTree.of(List.of(1), (a, b) -> 0, 0))
        .withMessageContaining("bucketSize");
    MetricTree<Double> tree = MetricTree.of(List.of(1.0), (a, b) -> Math.abs(a - b));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.nearest(Double.NaN, 1))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.within(1.0, -1))
        .withMessageContaining("distance must");
  }

  private <T> void assertAgrees(Supplier<T> draw, ToDoubleBiFunction<T, T> metric) {
    for (int count : new int[] {0, 1, 2, 17, 300}) {
      List<T> points = Stream.generate(draw).limit(count).toList();
      MetricTree<T> tree = MetricTree.of(points, metric, 1 + random.nextInt(20));
      for (int k = 0; k < 20; k++) {
        T query = draw.get();
        List<Nearby<T>> all =
            points.stream()
                .map(p -> new Nearby<>(p, metric.applyAsDouble(query, p)))
                .sorted(Comparator.comparingDouble(Nearby::distance))
                .toList();
        assertThat(tree.nearest(query, k)).isEqualTo(all.stream().limit(k).toList());
        double radius = k < count ? all.get(k).distance() : 1;
        assertThat(tree.within(query, radius))
            .isEqualTo(all.stream().filter(hit -> hit.distance() <= radius).toList());
      }
    }
  }

  private Point point() {
    return new Point(random.nextDouble(), random.nextDouble());
  }
}
