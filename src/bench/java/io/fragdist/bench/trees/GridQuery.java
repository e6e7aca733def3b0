package io.fragdist.bench.trees;

import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Line;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.tree.BallTree;
import io.fragdist.tree.BestFirstSearch;
import io.fragdist.tree.Ranking;

/**
 * The 2021 paper's six queries, and its method: a tree with a root of unit radius visits the 41 by
 * 41 points of a square of side 8, at whose centre is a copy of it, a point or a vertical line. A
 * query is close if the root touches that object's root, and distant if not.
 */
enum GridQuery {
  TREE_DISTANCE("Tree distance"),
  TREE_INTERSECTION("Tree intersection"),
  POINT_DISTANCE("Distance to a point"),
  POINT_INTERSECTION("Point intersection"),
  LINE_DISTANCE("Distance to a line"),
  LINE_INTERSECTION("Line intersection");

  private static final int STEPS_PER_RADIUS = 5;
  private static final int REACH = 4 * STEPS_PER_RADIUS;

  final String label;

  GridQuery(String label) {
    this.label = label;
  }

  /** Mean queue operations. Scaling the grid to the tree is the same as scaling the tree to it. */
  Means run(BallTree tree, Ranking ranking) {
    BestFirstSearch search = BestFirstSearch.of(ranking);
    Ball root = tree.ball(tree.root());
    double step = root.radius() / STEPS_PER_RADIUS;
    double[] sums = new double[2];
    int[] counts = new int[2];
    for (int y = -REACH; y <= REACH; y++) {
      for (int x = -REACH; x <= REACH; x++) {
        int kind = isClose(x, y) ? 0 : 1;
        sums[kind] += operations(search, tree.placed(Pose.of(0, x * step, y * step)), tree, root);
        counts[kind]++;
      }
    }
    return new Means(
        sums[0] / counts[0], sums[1] / counts[1], (sums[0] + sums[1]) / (counts[0] + counts[1]));
  }

  private boolean isClose(int x, int y) {
    int radius = STEPS_PER_RADIUS;
    return switch (this) {
      case TREE_DISTANCE, TREE_INTERSECTION -> x * x + y * y <= 4 * radius * radius;
      case POINT_DISTANCE, POINT_INTERSECTION -> x * x + y * y <= radius * radius;
      case LINE_DISTANCE, LINE_INTERSECTION -> Math.abs(x) <= radius;
    };
  }

  private long operations(BestFirstSearch search, BallTree moved, BallTree fixed, Ball root) {
    var point = new Point(root.x(), root.y());
    var line = new Line(point, new Point(root.x(), root.y() + 1));
    BestFirstSearch.Counted<?> counted =
        switch (this) {
          case TREE_DISTANCE -> search.nearestLeaves(fixed, moved);
          case TREE_INTERSECTION -> search.intersectingLeaves(fixed, moved);
          case POINT_DISTANCE -> search.nearestLeaf(moved, point);
          case POINT_INTERSECTION -> search.leafContaining(moved, point);
          case LINE_DISTANCE -> search.nearestLeaf(moved, line);
          case LINE_INTERSECTION -> search.leafIntersecting(moved, line);
        };
    return counted.queueOperations();
  }

  record Means(double close, double distant, double all) {}
}
