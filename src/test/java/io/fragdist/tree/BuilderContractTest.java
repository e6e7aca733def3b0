package io.fragdist.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Line;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.tree.TreeValidator.Tightness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every builder promises, and every query on its trees, against brute force. */
class BuilderContractTest {
  @ParameterizedTest
  @EnumSource
  void buildsValidTreesThatAnswerAsBruteForceDoes(TreeBuilder builder) {
    var random = new Random(builder.ordinal());
    for (BallFamily family : BallFamily.values()) {
      for (int count : new int[] {0, 1, 2, 3, 4 + random.nextInt(40), 150}) {
        boolean enclosing = random.nextBoolean();
        TreeOptions options =
            options(builder)
                .withEnclosingLeaves(enclosing)
                .withQAlpha(1 - 0.9 * random.nextDouble());
        List<Ball> leaves = family.draw(count, random);
        BallTree tree = BallTree.of(leaves, options);
        TreeValidator.validate(
            tree, leaves, enclosing ? Tightness.AROUND_LEAVES : Tightness.AROUND_CHILDREN);
        assertThat(balls(BallTree.of(leaves, options))).isEqualTo(balls(tree));
        BallTree other = BallTree.of(family.draw(random.nextInt(30), random), options);
        assertQueries(
            tree, other.placed(Pose.of(0, random.nextInt(12), random.nextInt(3))), random);
        assertQueries(tree.placed(pose(random)), other.mirrored().placed(pose(random)), random);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void copesWithThousandsOfCopies(TreeBuilder builder) {
    List<Ball> leaves = new ArrayList<>(Collections.nCopies(5000, new Ball(1, 0, 0.25)));
    leaves.addAll(Collections.nCopies(5000, new Ball(2, 0, 0.25)));
    assertDistance(BallTree.of(leaves, options(builder)), 10_000, new Ball(4, 0, 0.25), 1.5);
  }

  @ParameterizedTest
  @EnumSource
  void copesWithALongSortedRow(TreeBuilder builder) {
    int count = 20_000;
    List<Ball> leaves = IntStream.range(0, count).mapToObj(i -> new Ball(i, 0, 0.5)).toList();
    assertDistance(BallTree.of(leaves, options(builder)), count, new Ball(count + 2, 0, 0.5), 2);
  }

  private static void assertDistance(BallTree tree, int size, Ball ball, double expected) {
    BallTree lone = BallTree.of(List.of(ball));
    assertThat(tree.size()).isEqualTo(size);
    assertThat(tree.nearestLeaves(lone).orElseThrow().distance()).isEqualTo(expected);
    assertThat(
            BallTree.join(List.of(tree, tree.mirrored()))
                .nearestLeaves(lone)
                .orElseThrow()
                .distance())
        .isEqualTo(expected);
    BestFirstSearch search = BestFirstSearch.of(Ranking.CHILD_GAP_THEN_SPAN);
    assertThat(search.nearestLeaves(lone, tree).answer().orElseThrow().distance())
        .isEqualTo(expected);
  }

  private static void assertQueries(BallTree tree, BallTree other, Random random) {
    BestFirstSearch search = BestFirstSearch.of(Ranking.values()[random.nextInt(4)]);
    double least = least(tree, a -> least(other, a::distanceTo));
    assertPair(tree.nearestLeaves(other), tree, other, least);
    assertPair(other.nearestLeaves(tree), other, tree, least);
    assertPair(tree.nearestLeaves(other, least), tree, other, least);
    assertPair(search.nearestLeaves(tree, other).answer(), tree, other, least);
    double touching = least == 0 ? 0 : Double.POSITIVE_INFINITY;
    assertPair(tree.intersectingLeaves(other), tree, other, touching);
    assertPair(search.intersectingLeaves(tree, other).answer(), tree, other, touching);
    if (least > 0) {
      assertThat(tree.nearestLeaves(other, Math.nextDown(least))).isEmpty();
    }

    Ball near = tree.isEmpty() ? new Ball(0, 0, 1) : tree.leaf(random.nextInt(tree.size()));
    // Inside the leaf, on its rim, or outside.
    var point = new Point(near.x() + random.nextInt(4) * near.radius(), near.y());
    ToDoubleFunction<Ball> toPoint = new Ball(point.x(), point.y(), 0)::distanceTo;
    assertLeaf(tree.nearestLeaf(point), tree.leafContaining(point), tree, toPoint);
    assertLeaf(
        search.nearestLeaf(tree, point).answer(),
        search.leafContaining(tree, point).answer(),
        tree,
        toPoint);

    var line = new Line(point, new Point(point.x() + random.nextInt(3), point.y() + 1));
    ToDoubleFunction<Ball> toLine =
        ball -> Math.max(0, line.distanceTo(new Point(ball.x(), ball.y())) - ball.radius());
    for (BallTree measured : List.of(tree, other)) {
      assertLeaf(measured.nearestLeaf(line), measured.leafIntersecting(line), measured, toLine);
      assertLeaf(
          search.nearestLeaf(measured, line).answer(),
          search.leafIntersecting(measured, line).answer(),
          measured,
          toLine);
    }
  }

  /** Infinity stands for no answer. */
  private static void assertPair(
      Optional<LeafPair> found, BallTree a, BallTree b, double expected) {
    assertThat(found.map(LeafPair::distance).orElse(Double.POSITIVE_INFINITY)).isEqualTo(expected);
    found.ifPresent(
        pair -> assertThat(a.leaf(pair.a()).distanceTo(b.leaf(pair.b()))).isEqualTo(expected));
  }

  private static void assertLeaf(
      Optional<Nearby<Integer>> nearest,
      OptionalInt touching,
      BallTree tree,
      ToDoubleFunction<Ball> gap) {
    double least = least(tree, gap);
    assertThat(nearest.map(Nearby::distance).orElse(Double.POSITIVE_INFINITY)).isEqualTo(least);
    nearest.ifPresent(
        leaf -> assertThat(gap.applyAsDouble(tree.leaf(leaf.item()))).isEqualTo(least));
    assertThat(touching.isPresent()).isEqualTo(least == 0);
    touching.ifPresent(leaf -> assertThat(gap.applyAsDouble(tree.leaf(leaf))).isZero());
  }

  private static double least(BallTree tree, ToDoubleFunction<Ball> gap) {
    return IntStream.range(0, tree.size())
        .mapToObj(tree::leaf)
        .mapToDouble(gap)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static List<Ball> balls(BallTree tree) {
    return IntStream.range(0, 2 * tree.size() - 1).mapToObj(tree::ball).toList();
  }

  private static TreeOptions options(TreeBuilder builder) {
    return TreeOptions.defaults().withBuilder(builder);
  }

  private static Pose pose(Random random) {
    return Pose.of(7 * random.nextDouble(), 20 * random.nextDouble(), 20 * random.nextDouble());
  }
}
