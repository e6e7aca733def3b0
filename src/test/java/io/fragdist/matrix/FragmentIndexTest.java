package io.fragdist.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Pose;
import io.fragdist.testing.RandomShapes;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FragmentIndexTest {
  private static final Fragment PIXEL = Fragment.of(new boolean[][] {{true}});

  @Property(seed = "1", tries = 30)
  void agreesWithMeasuringEveryPair(@ForAll long seed, @ForAll boolean posed) {
    Random random = new Random(seed);
    List<Fragment> fragments =
        RandomShapes.fragmentsOf(RandomShapes.page(random, 200, 30)).stream()
            .map(fragment -> posed ? fragment.placed(RandomShapes.pose(random, 50)) : fragment)
            .toList();
    FragmentIndex index = FragmentIndex.of(fragments);
    for (int id = 0; id < fragments.size(); id++) {
      int from = id;
      double[] row = fragments.stream().mapToDouble(fragments.get(id)::distanceTo).toArray();
      List<Integer> order =
          IntStream.range(0, row.length)
              .filter(other -> other != from)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> row[other]))
              .toList();
      int count = random.nextInt(10);
      double limit = row[random.nextInt(row.length)];
      List<Integer> close = order.stream().filter(other -> row[other] <= limit).toList();

      assertThat(ids(index.nearest(id, count))).isEqualTo(order.stream().limit(count).toList());
      assertThat(ids(index.within(id, limit))).isEqualTo(close);
      assertThat(ids(index.nearest(id, count, limit)))
          .isEqualTo(close.stream().limit(count).toList());
      assertThat(ids(index.withinAfter(id, limit)))
          .isEqualTo(close.stream().filter(other -> other > from).toList());
      assertThat(index.nearest(id, count)).allMatch(found -> found.distance() == row[found.id()]);
    }
  }

  @Test
  void hasNoMoreNeighboursThanThePageHolds() {
    FragmentIndex two = FragmentIndex.of(List.of(PIXEL, at(5, 0)));

    assertThat(FragmentIndex.of(List.of()).size()).isZero();
    assertThat(FragmentIndex.of(List.of(PIXEL)).nearest(0, 3)).isEmpty();
    assertThat(ids(two.nearest(0, 3))).containsExactly(1);
    assertThat(ids(two.nearest(1, 3))).containsExactly(0);
  }

  @Test
  void listsTiesByIdAndACopyButNeverItself() {
    FragmentIndex index =
        FragmentIndex.of(List.of(at(0, 3), at(3, 0), PIXEL, at(-3, 0), PIXEL, at(0, -3)));

    assertThat(ids(index.nearest(2, 4))).containsExactly(4, 0, 1, 3);
    assertThat(index.nearest(2, 1).get(0).distance()).isZero();
  }

  private static Fragment at(double x, double y) {
    return PIXEL.placed(Pose.of(0, x, y));
  }

  private static List<Integer> ids(List<Neighbour> neighbours) {
    return neighbours.stream().map(Neighbour::id).toList();
  }
}
