package io.fragdist.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.tree.TreeValidator.Tightness;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BallTreeTest {
  @Test
  void aBallInsideASolidIsAtZeroAndInsideARingAtItsInnerEdge() {
    BallTree dot = tree(50, 50, 5);
    BallTree solid = tree(50, 50, 40);
    assertThat(dot.nearestLeaves(solid)).contains(new LeafPair(0, 0, 0));
    assertThat(solid.nearestLeaves(dot)).contains(new LeafPair(0, 0, 0));
    BallTree ring =
        BallTree.of(
            IntStream.range(0, 360)
                .mapToObj(degrees -> Pose.ofDegrees(degrees, 50, 50).apply(new Ball(30, 0, 10)))
                .toList());
    assertThat(dot.nearestLeaves(ring).orElseThrow().distance()).isCloseTo(15, within(1e-12));
    assertThat(ring.intersectingLeaves(dot)).isEmpty();
  }

  @Test
  void aLimitIsInclusive() {
    assertThat(tree(0, 0, 1).nearestLeaves(tree(2.5, 0, 1), 0.49)).isEmpty();
    assertThat(tree(0, 0, 1).nearestLeaves(tree(2.5, 0, 1), 0.5)).contains(new LeafPair(0, 0, 0.5));
    double distance = tree(0, 0, 0).nearestLeaves(tree(2, 3, 0)).orElseThrow().distance();
    assertThat(tree(0, 0, 0).nearestLeaves(tree(2, 3, 0), distance)).isPresent();
    assertThat(tree(0, 0, 0).nearestLeaves(tree(2, 3, 0), Math.nextDown(distance))).isEmpty();
  }

  @Test
  void aParentHoldsItsLeavesButNotItsChildrensBalls() {
    TreeOptions kd = TreeOptions.defaults().withBuilder(TreeBuilder.KD);
    BallTree tree = BallTree.of(new double[] {-1, 0, 0, 1, 0, 0, -1, 1, 0, 1, 1, 0}, kd);
    Ball root = tree.ball(tree.root());
    Ball child = tree.ball(tree.left(tree.root()));
    assertThat(new double[] {root.x(), root.y(), root.radius()})
        .containsExactly(new double[] {0, 0.5, 1.118034}, within(1e-6));
    assertThat(Math.hypot(child.x(), child.y() - 0.5) + child.radius())
        .isGreaterThan(root.radius());
  }

  @Test
  void aJoinNumbersThePosedLeavesThrough() {
    var random = new Random(3);
    List<BallTree> members = new ArrayList<>();
    List<Ball> leaves = new ArrayList<>();
    for (int count : new int[] {7, 0, 1, 40, 2}) {
      BallTree member =
          BallTree.of(BallFamily.SCATTERED.draw(count, random)).placed(Pose.of(count, 30, count));
      members.add(member);
      IntStream.range(0, count).mapToObj(member::leaf).forEach(leaves::add);
      TreeValidator.validate(BallTree.join(members), leaves, Tightness.ANY);
    }
    assertThat(BallTree.join(members).pose()).isEqualTo(Pose.IDENTITY);
    assertThat(BallTree.join(List.of()).isEmpty()).isTrue();
  }

  @Test
  void aJoinOfTreesPosedBackFromAfarStillHoldsItsLeaves() {
    List<Ball> far = BallFamily.FAR_FROM_ORIGIN.draw(60, new Random(4));
    Pose back = Pose.of(0, -1e9, 1e9).then(Pose.of(1, 0, 0));
    BallTree joined = BallTree.join(List.of(BallTree.of(far).placed(back)));
    TreeValidator.validate(joined, far.stream().map(back::apply).toList(), Tightness.ANY);
  }

  @Test
  void aMirrorActsBeforeThePoseAndAPoseReplacesTheLast() {
    BallTree tree = tree(1, 2, 3).placed(Pose.of(0, 99, 99)).placed(Pose.ofDegrees(90, 10, 0));
    assertThat(tree.leaf(0)).isEqualTo(new Ball(8, 1, 3));
    assertThat(tree.mirrored().leaf(0)).isEqualTo(new Ball(8, -1, 3));
  }

  @Test
  void theBestFirstSearchCountsPushesAndPops() {
    BallTree pair = tree(0, 0, 1, 3, 0, 1);
    BestFirstSearch search = BestFirstSearch.of(Ranking.NODE_GAP);
    // The roots go in and out, then four pairs in, the nearest out, and one more that ends it.
    var counted = search.nearestLeaves(pair, pair.placed(Pose.of(0, 10, 0)));
    assertThat(counted.answer()).contains(new LeafPair(1, 0, 5));
    assertThat(counted.queueOperations()).isEqualTo(8);
    assertThat(search.leafContaining(pair, new Point(50, 0)).queueOperations()).isEqualTo(2);
  }

  @Test
  void badInputIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree(0, Double.NaN, 1))
        .withMessageContainingAll("y", "NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree(Double.NEGATIVE_INFINITY, 0, 1))
        .withMessageContaining("-Infinity");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree(0, 0, -1))
        .withMessageContainingAll("radius", "-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree(1e200, 0, 1))
        .withMessageContaining("1.0E200");
    assertThatIllegalArgumentException().isThrownBy(() -> tree(0, 0)).withMessageContaining("2");
    assertThatIllegalArgumentException().isThrownBy(() -> tree().nearestLeaves(tree(), Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> TreeOptions.defaults().withQAlpha(0));
    assertThatIllegalArgumentException().isThrownBy(() -> tree(0, 0, 1).left(0));
    assertThatThrownBy(tree()::root).isInstanceOf(NoSuchElementException.class);
  }

  private static BallTree tree(double... xyr) {
    return BallTree.of(xyr, TreeOptions.defaults());
  }
}
