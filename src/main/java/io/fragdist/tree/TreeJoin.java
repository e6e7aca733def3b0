package io.fragdist.tree;

import io.fragdist.tree.internal.Nodes;
import java.util.List;

/** Copies whole trees into one, under a new tree over their roots. */
final class TreeJoin {
  private TreeJoin() {}

  static Nodes of(List<BallTree> trees) {
    List<BallTree> members = trees.stream().filter(tree -> !tree.isEmpty()).toList();
    var joined = new Nodes(2, new double[3 * members.stream().mapToInt(BallTree::size).sum()]);
    int[] roots = new int[members.size()];
    double[] rootBalls = new double[3 * roots.length];
    int firstLeaf = 0;
    for (int i = 0; i < roots.length; i++) {
      BallTree member = members.get(i);
      int[] leaves = new int[member.size()];
      for (int leaf = 0; leaf < leaves.length; leaf++) {
        leaves[leaf] = firstLeaf++;
      }
      roots[i] = copy(member, leaves, joined);
      System.arraycopy(joined.balls, 3 * roots[i], rootBalls, 3 * i, 3);
    }
    copy(BallTree.of(rootBalls, TreeOptions.defaults()), roots, joined);
    return joined;
  }

  /** Copies a tree whose leaves become the given nodes, and returns its new root. */
  private static int copy(BallTree from, int[] leaves, Nodes to) {
    int[] copies = new int[from.nodes().count()];
    int copy = -1;
    for (int node = 0; node < copies.length; node++) {
      boolean isLeaf = from.isLeaf(node);
      copy =
          isLeaf
              ? leaves[node]
              : to.linkWithoutBall(copies[from.left(node)], copies[from.right(node)]);
      copies[node] = copy;
      to.balls[3 * copy] = from.x(node);
      to.balls[3 * copy + 1] = from.y(node);
      // The pose rounds at the size of the old coordinates, which the new tree won't know.
      to.balls[3 * copy + 2] = from.radius(node) + (isLeaf ? 0 : from.slack());
    }
    return copy;
  }
}
