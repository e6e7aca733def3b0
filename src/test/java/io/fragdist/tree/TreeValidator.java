package io.fragdist.tree;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.geometry.Ball;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks a tree's structure through its public methods, plainly and slowly: O(n depth). */
final class TreeValidator {
  /** What a builder promises of each inner ball, beyond holding its leaves. */
  enum Tightness {
    ANY,
    AROUND_CHILDREN,
    AROUND_LEAVES
  }

  private TreeValidator() {}

  static void validate(BallTree tree, List<Ball> leaves, Tightness tightness) {
    assertThat(IntStream.range(0, tree.size()).mapToObj(tree::leaf).toList()).isEqualTo(leaves);
    if (tree.isEmpty()) {
      return;
    }
    assertThat(tree.root()).isEqualTo(2 * leaves.size() - 2);
    Ball root = tree.ball(tree.root());
    double rounding = 1e-12 * (Math.abs(root.x()) + Math.abs(root.y()) + root.radius());
    // The leaves below each node. A parent takes over its children's lists, so none is used twice.
    List<List<Ball>> below = new ArrayList<>();
    for (int node = 0; node <= tree.root(); node++) {
      if (tree.isLeaf(node)) {
        below.add(new ArrayList<>(List.of(tree.leaf(tree.leafIndex(node)))));
        continue;
      }
      List<Ball> held = below.set(tree.left(node), null);
      held.addAll(below.set(tree.right(node), null));
      below.add(held);
      Ball ball = tree.ball(node);
      assertThat(reach(ball, held))
          .as("node %d", node)
          .isLessThanOrEqualTo(ball.radius() + rounding);
      if (tightness != Tightness.ANY) {
        List<Ball> children = List.of(tree.ball(tree.left(node)), tree.ball(tree.right(node)));
        Ball smallest = Ball.enclosing(tightness == Tightness.AROUND_LEAVES ? held : children);
        assertThat(Math.abs(ball.radius() - smallest.radius()))
            .as("node %d", node)
            .isLessThanOrEqualTo(rounding);
      }
    }
    assertThat(below.get(tree.root())).hasSameSizeAs(leaves);
  }

  private static double reach(Ball from, List<Ball> balls) {
    double reach = 0;
    for (Ball ball : balls) {
      double dx = ball.x() - from.x();
      double dy = ball.y() - from.y();
      reach = Math.max(reach, Math.sqrt(dx * dx + dy * dy) + ball.radius());
    }
    return reach;
  }
}
