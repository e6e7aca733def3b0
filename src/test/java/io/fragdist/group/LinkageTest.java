package io.fragdist.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Pose;
import io.fragdist.testing.RandomShapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

class LinkageTest {
  private static final Fragment PIXEL = Fragment.of(new boolean[][] {{true}});

  private static List<Fragment> pixelsAt(double... xs) {
    return IntStream.range(0, xs.length).mapToObj(i -> PIXEL.placed(Pose.of(0, xs[i], 0))).toList();
  }

  /** A page's fragments, with many ties, and some turned shapes that overlap them. */
  private static List<Fragment> scatter(long seed) {
    Random random = new Random(seed);
    List<Fragment> fragments =
        new ArrayList<>(RandomShapes.fragmentsOf(RandomShapes.page(random, 160, 12)));
    Collections.shuffle(fragments, random);
    fragments.subList(Math.min(50, fragments.size()), fragments.size()).clear();
    for (int i = random.nextInt(8); i > 0; i--) {
      fragments.add(RandomShapes.fragment(random).moved(RandomShapes.pose(random, 150)));
    }
    return fragments;
  }

  private static double[][] matrix(List<Fragment> fragments) {
    double[][] distances = new double[fragments.size()][fragments.size()];
    for (int a = 0; a < distances.length; a++) {
      for (int b = a + 1; b < distances.length; b++) {
        distances[a][b] = fragments.get(a).distanceTo(fragments.get(b));
        distances[b][a] = distances[a][b];
      }
    }
    return distances;
  }

  private static double gap(double[][] distances, List<Integer> first, List<Integer> second) {
    return first.stream()
        .flatMapToDouble(a -> second.stream().mapToDouble(b -> distances[a][b]))
        .min()
        .orElseThrow();
  }

  @Property(tries = 25, seed = "1")
  void eachRowJoinsTheTwoNearestClusters(@ForAll long seed) {
    List<Fragment> fragments = scatter(seed);
    double[][] distances = matrix(fragments);
    List<List<Integer>> clusters =
        new ArrayList<>(IntStream.range(0, fragments.size()).mapToObj(List::of).toList());
    List<List<Integer>> open = new ArrayList<>(clusters);
    for (double[] row : Linkage.of(fragments).toSciPy()) {
      double least = Double.POSITIVE_INFINITY;
      for (int a = 0; a < open.size(); a++) {
        for (int b = 0; b < a; b++) {
          least = Math.min(least, gap(distances, open.get(a), open.get(b)));
        }
      }
      List<Integer> first = clusters.get((int) row[0]);
      List<Integer> second = clusters.get((int) row[1]);
      assertThat(open.remove(first) && open.remove(second)).isTrue();
      assertThat(row[0]).isLessThan(row[1]);
      assertThat(row[2]).isCloseTo(least, within(1e-9)).isEqualTo(gap(distances, first, second));
      assertThat(row[3]).isEqualTo(first.size() + second.size());
      List<Integer> union = new ArrayList<>(first);
      union.addAll(second);
      clusters.add(union);
      open.add(union);
    }
    assertThat(open).hasSize(1);
  }

  @Property(tries = 25, seed = "2")
  void aCutIsTheFloodOverGapsUpToItsDistance(@ForAll long seed) {
    List<Fragment> fragments = scatter(seed);
    double[][] distances = matrix(fragments);
    Linkage linkage = Linkage.of(fragments);
    double[][] rows = linkage.toSciPy();
    for (int row = 0; row < rows.length; row += 7) {
      double limit = rows[row][2];
      assertThat(Linkage.groupsWithin(fragments, limit))
          .isEqualTo(flood(distances, limit))
          .isEqualTo(linkage.groupsWithin(limit));
    }
  }

  private static List<List<Integer>> flood(double[][] distances, double limit) {
    List<Integer> left = new ArrayList<>(IntStream.range(0, distances.length).boxed().toList());
    List<List<Integer>> groups = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> group = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        double[] from = distances[group.get(i)];
        group.addAll(left.stream().filter(other -> from[other] <= limit).toList());
        left.removeAll(group);
      }
      groups.add(group.stream().sorted().toList());
    }
    return groups;
  }

  @Test
  void numbersClustersAsSciPyDoes() {
    assertThat(Linkage.of(pixelsAt(0, 20, 3, 24)).toSciPy())
        .isDeepEqualTo(new double[][] {{0, 2, 2, 2}, {1, 3, 3, 2}, {4, 5, 16, 4}});
  }

  @Test
  void theDistanceOfACutIsInclusive() {
    assertThat(Linkage.groupsWithin(pixelsAt(0, 3), 2)).containsExactly(List.of(0, 1));
    assertThat(Linkage.groupsWithin(pixelsAt(0, 3), Math.nextDown(2.0))).hasSize(2);
    assertThat(Linkage.groupsWithin(pixelsAt(0, 1, 3), 0))
        .containsExactly(List.of(0, 1), List.of(2));
  }

  @Test
  void aCutIsInclusiveFarFromTheOriginToo() {
    Fragment tile = Fragment.of(new GeometryFactory().toGeometry(new Envelope(0, 0.3, 0, 0.3)));
    for (int i = 0; i < 20; i++) {
      Fragment a = tile.placed(Pose.of(0, 1e9 + 0.37 * i, 0));
      Fragment b = a.moved(Pose.of(0, 1, 0));
      assertThat(Linkage.groupsWithin(List.of(a, b), a.distanceTo(b))).hasSize(1);
    }
  }

  @Test
  void oneFragmentOrNoneMakeNoRows() {
    assertThat(Linkage.of(List.of()).toSciPy()).isEmpty();
    assertThat(Linkage.of(pixelsAt(5)).toSciPy()).isEmpty();
    assertThat(Linkage.of(pixelsAt(5)).groupsWithin(1)).containsExactly(List.of(0));
  }

  @Test
  void copesWithThousandsOfTiesAndCopies() {
    List<Fragment> grid =
        IntStream.range(0, 20_000)
            .mapToObj(i -> PIXEL.placed(Pose.of(0, 3 * (i % 100), 3 * (i / 100))))
            .toList();
    assertThat(List.of(Linkage.of(grid).toSciPy())).hasSize(19_999).allMatch(row -> row[2] == 2);
    assertThat(Linkage.groupsWithin(Collections.nCopies(20_000, PIXEL), 0)).hasSize(1);
  }

  @Test
  void refusesANegativeDistance() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Linkage.groupsWithin(pixelsAt(0), -1))
        .withMessageContaining("distance");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Linkage.of(pixelsAt(0)).groupsWithin(Double.NaN));
  }
}
