package io.fragdist.tree;

import io.fragdist.geometry.Pose;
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
      roots[i] = copy(member.nodes(), member.pose(), leaves, joined);
      System.arraycopy(joined.balls, 3 * roots[i], rootBalls, 3 * i, 3);
    }
    copy(Construction.build(2, rootBalls, TreeOptions.defaults()), Pose.IDENTITY, roots, joined);
    return joined;
  }

  /** Copies a tree whose leaves become the given nodes, and returns its new root. */
  private static int copy(Nodes from, Pose pose, int[] leaves, Nodes to) {
    int[] copies = new int[from.count()];
    int copy = -1;
    for (int node = 0; node < copies.length; node++) {
      copy =
          from.isLeaf(node)
              ? leaves[node]
              : to.linkWithoutBall(copies[from.left(node)], copies[from.right(node)]);
      copies[node] = copy;
      double x = from.balls[3 * node];
      double y = from.balls[3 * node + 1];
      to.balls[3 * copy] = pose.applyX(x, y);
      to.balls[3 * copy + 1] = pose.applyY(x, y);
      to.balls[3 * copy + 2] = from.radius(node);
    }
    return copy;
  }
}
