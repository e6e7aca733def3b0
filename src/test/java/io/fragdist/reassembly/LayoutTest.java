package io.fragdist.reassembly;

import static io.fragdist.reassembly.Placements.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Pose;
import io.fragdist.internal.support.Parallel;
import io.fragdist.testing.RandomShapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LayoutTest {
  @Property(seed = "1", tries = 20)
  void agreesWithBruteForceAfterEveryChange(@ForAll long seed) {
    Random random = new Random(seed);
    Layout<Integer> layout = Layout.empty();
    Map<Integer, Fragment> model = new LinkedHashMap<>();
    for (int step = 0; step < 60; step++) {
      int key = random.nextInt(25);
      Pose pose = RandomShapes.pose(random, 80);
      Fragment piece = RandomShapes.fragment(random).placed(pose);
      if (random.nextInt(4) == 0) {
        assertThat(layout.remove(key)).isEqualTo(model.remove(key) != null);
      } else if (model.containsKey(key) && random.nextBoolean()) {
        model.put(key, layout.move(key, pose));
        assertThat(layout.get(key).orElseThrow().pose()).isEqualTo(pose);
      } else {
        layout.put(key, piece);
        model.put(key, piece);
      }
      Fragment query = model.getOrDefault(key, piece);
      List<Integer> sorted = new ArrayList<>(model.keySet());
      sorted.sort(Comparator.comparingDouble(other -> query.distanceTo(model.get(other))));
      List<Integer> touching =
          sorted.stream().filter(other -> query.intersects(model.get(other))).toList();

      assertThat(layout.pieces()).containsExactlyEntriesOf(model);
      assertThat(keys(layout.nearest(query, 4))).isEqualTo(sorted.stream().limit(4).toList());
      assertThat(layout.collisions(query)).isEqualTo(touching);
      if (sorted.size() > 3) {
        double limit = query.distanceTo(model.get(sorted.get(3)));
        assertThat(keys(layout.within(query, limit)))
            .isEqualTo(
                sorted.stream().filter(other -> query.isWithin(model.get(other), limit)).toList());
      }
      if (model.containsKey(key)) {
        assertThat(keys(layout.nearestTo(key, 3)))
            .isEqualTo(sorted.stream().filter(other -> other != key).limit(3).toList());
        assertThat(layout.collisionsOf(key))
            .isEqualTo(touching.stream().filter(other -> other != key).toList());
      }
    }
  }

  @Example
  void removingTheMiddlePieceWidensTheGap() {
    Layout<String> layout = Layout.empty();
    layout.put("left", box(-1, -1, 2, 2));
    layout.put("middle", box(9, -1, 2, 2));
    layout.put("right", box(19, -1, 2, 2));

    assertThat(layout.nearestTo("left", 1).get(0).distance()).isEqualTo(8);
    layout.remove("middle");
    assertThat(layout.nearestTo("left", 1).get(0).distance()).isEqualTo(18);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> layout.move("middle", Pose.IDENTITY))
        .withMessageContaining("middle");
  }

  @Example
  void aQueryNeverSeesAMoveHalfDone() {
    Fragment square = box(0, 0, 10, 10);
    Layout<Integer> layout = Layout.empty();
    for (int key = 0; key < 20; key++) {
      layout.put(key, square);
    }
    Parallel.forEach(
        4,
        4000,
        i -> {
          layout.move(i % 20, Pose.of(i, i % 97, i % 89));
          assertThat(keys(layout.nearest(square, 99))).hasSize(20).doesNotHaveDuplicates();
        });
  }

  private static List<Integer> keys(List<Layout.Near<Integer>> found) {
    return found.stream().map(Layout.Near::key).toList();
  }
}
