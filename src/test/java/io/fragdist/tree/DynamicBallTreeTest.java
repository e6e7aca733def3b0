package io.fragdist.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Hyperball;
import io.fragdist.tree.DynamicBallTree.Entry;
import io.fragdist.tree.internal.InsertionTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DynamicBallTreeTest {
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "KD", "TOP_DOWN", "ONLINE", "CHEAP_ONLINE", "BOTTOM_UP"})
  void agreesWithBruteForceThroughInsertionsAndRemovals(TreeBuilder builder) {
    var random = new Random(1);
    for (int dimensions : new int[] {1, 2, 3, 5, 12}) {
      for (boolean ties : new boolean[] {false, true}) {
        List<Hyperball> start =
            IntStream.range(0, random.nextInt(80))
                .mapToObj(i -> ball(random, dimensions, ties))
                .toList();
        DynamicBallTree<Hyperball> tree =
            DynamicBallTree.of(dimensions, start, ball -> ball, builder);
        List<Entry<Hyperball>> present = new ArrayList<>(tree.entries());
        assertThat(present).map(Entry::value).isEqualTo(start);
        for (int step = 0; step < 60; step++) {
          if (random.nextBoolean() && !present.isEmpty()) {
            assertThat(tree.remove(present.remove(random.nextInt(present.size())))).isTrue();
          } else {
            Hyperball ball = ball(random, dimensions, ties);
            present.add(tree.insert(ball, ball));
          }
          validate(tree);
          assertAnswers(tree, present, ball(random, dimensions, ties));
        }
      }
    }
  }

  @Test
  void removingTheMiddleCircleWidensTheFirstOnesGap() {
    DynamicBallTree<Integer> tree =
        DynamicBallTree.of(2, List.of(0, 10, 20), x -> circle(x, 1), TreeBuilder.AUTO);
    assertThat(tree.nearest(circle(0, 1), 2).get(1).distance()).isEqualTo(8);
    tree.remove(tree.entries().get(1));
    assertThat(tree.nearest(circle(0, 1), 2).get(1).distance()).isEqualTo(18);
  }

  @Test
  void sortedInsertionsKeepTheTreeShallow() {
    DynamicBallTree<Integer> tree = DynamicBallTree.empty(2);
    IntStream.range(0, 20_000).forEach(i -> tree.insert(circle(i, 0.5), i));
    assertThat(tree.nearest(circle(20_002, 0.5), 1).get(0).distance()).isEqualTo(2);
    assertThat(depth(tree.structure(), tree.structure().root())).isLessThan(30);
    assertThat(tree.inside(circle(0, 1e5))).hasSize(20_000);
    tree.entries().forEach(tree::remove);
    assertThat(tree.size()).isZero();
  }

  @Test
  void anEntryIsRemovedOnceAndOnlyFromItsOwnTree() {
    DynamicBallTree<String> tree = DynamicBallTree.empty(2);
    DynamicBallTree<String> other = DynamicBallTree.empty(2);
    Entry<String> first = tree.insert(circle(0, 1), "a");
    assertThat(tree.remove(other.insert(circle(0, 1), "a"))).isFalse();
    assertThat(tree.remove(first)).isTrue();
    Entry<String> second = tree.insert(circle(0, 1), "a");
    assertThat(tree.remove(first)).isFalse();
    assertThat(tree.entries()).containsExactly(second);
  }

  @Test
  void anEmptyTreeAnswersNone() {
    DynamicBallTree<Hyperball> tree =
        DynamicBallTree.of(2, List.of(), ball -> ball, TreeBuilder.V0);
    assertAnswers(tree, List.of(), circle(0, 1));
  }

  @Test
  void aSearchFailsOnceTheTreeHasChanged() {
    DynamicBallTree<String> tree = DynamicBallTree.empty(2);
    tree.insert(circle(0, 1), "a");
    var search = tree.nearestFirst(circle(0, 1)).iterator();
    tree.insert(circle(5, 1), "b");
    assertThatThrownBy(search::next).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void volumesDoNotOverflowInManyDimensions() {
    DynamicBallTree<Integer> tree = DynamicBallTree.empty(400);
    for (int x : new int[] {0, 1_000_000, 200_000}) {
      double[] centre = new double[400];
      centre[0] = x;
      tree.insert(Hyperball.point(centre), x);
    }
    InsertionTree nodes = tree.structure();
    assertThat(nodes.radius(nodes.left(nodes.root()))).isBetween(100_000.0, 100_001.0);
  }

  @Test
  void badInputIsNamedAndChangesNothing() {
    DynamicBallTree<String> tree = DynamicBallTree.empty(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.insert(Hyperball.point(1, 2, 3), "a"))
        .withMessageContainingAll("2 dimensions", "[1.0, 2.0, 3.0]");
    assertThatIllegalArgumentException().isThrownBy(() -> tree.containing(Hyperball.point(1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.insert(circle(1e200, 1), "a"))
        .withMessageContaining("1.0E200");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.nearest(circle(0, 1), -1))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hyperball.point(0, Double.NaN))
        .withMessageContaining("NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hyperball.of(new double[1], -2))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DynamicBallTree.of(3, List.<Hyperball>of(), ball -> ball, TreeBuilder.V1))
        .withMessageContainingAll("V1", "3");
    assertThat(tree.size()).isZero();
  }

  private static <T> void assertAnswers(
      DynamicBallTree<T> tree, List<Entry<T>> all, Hyperball query) {
    assertThat(tree.containing(query))
        .isEqualTo(all.stream().filter(e -> holds(e.ball(), query)).toList());
    assertThat(tree.inside(query))
        .isEqualTo(all.stream().filter(e -> holds(query, e.ball())).toList());
    assertThat(tree.intersecting(query))
        .isEqualTo(all.stream().filter(e -> gap(e.ball(), query) == 0).toList());
    List<Nearby<Entry<T>>> sorted =
        all.stream()
            .map(e -> new Nearby<>(e, gap(e.ball(), query)))
            .sorted(Comparator.comparingDouble(Nearby::distance))
            .toList();
    assertThat(tree.nearestFirst(query)).containsExactlyElementsOf(sorted);
    assertThat(tree.nearest(query, 3)).isEqualTo(sorted.stream().limit(3).toList());
  }

  /** Each parent holds its children, and there are as many leaves as entries. */
  private static void validate(DynamicBallTree<?> tree) {
    InsertionTree nodes = tree.structure();
    var stack = new ArrayDeque<Integer>(tree.size() == 0 ? List.of() : List.of(nodes.root()));
    int leaves = 0;
    double worst = 0;
    while (!stack.isEmpty()) {
      int node = stack.pop();
      if (nodes.isLeaf(node)) {
        leaves++;
        continue;
      }
      for (int child : new int[] {nodes.left(node), nodes.right(node)}) {
        worst =
            Math.max(worst, nodes.apart(node, child) + nodes.radius(child) - nodes.radius(node));
        stack.push(child);
      }
    }
    assertThat(worst).isLessThan(1e-13);
    assertThat(leaves).isEqualTo(tree.size());
  }

  private static int depth(InsertionTree nodes, int node) {
    return nodes.isLeaf(node)
        ? 0
        : 1 + Math.max(depth(nodes, nodes.left(node)), depth(nodes, nodes.right(node)));
  }

  private static Hyperball ball(Random random, int dimensions, boolean ties) {
    double[] centre = random.doubles(dimensions, 0, 6).map(x -> ties ? Math.floor(x) : x).toArray();
    double radius = Math.pow(random.nextDouble(), 3) * 3 * Math.sqrt(dimensions);
    return Hyperball.of(centre, ties ? Math.floor(radius) : radius);
  }

  private static Hyperball circle(double x, double radius) {
    return Hyperball.of(new Ball(x, 0, radius));
  }

  private static boolean holds(Hyperball outer, Hyperball inner) {
    return apart(outer, inner) + inner.radius() <= outer.radius();
  }

  private static double gap(Hyperball a, Hyperball b) {
    return Math.max(0, apart(a, b) - (a.radius() + b.radius()));
  }

  private static double apart(Hyperball a, Hyperball b) {
    double sum = 0;
    for (int axis = 0; axis < a.dimensions(); axis++) {
      double difference = a.coordinate(axis) - b.coordinate(axis);
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }
}
