package io.fragdist.bench.trees;

import io.fragdist.geometry.Ball;
import io.fragdist.tree.BallTree;

/**
 * A copy of a shallow tree in which each subtree of up to so many circles is one leaf that is
 * scanned whole. It exists to measure whether such leaves would pay.
 */
final class BucketedTree {
  private final int bucket;
  private final Node root;
  private final double[] circles;
  private int filled;
  private double best;

  BucketedTree(BallTree tree, int bucket) {
    this.bucket = bucket;
    circles = new double[3 * tree.size()];
    root = copy(tree, tree.root());
  }

  /** The distance to a copy of the tree that is shifted by (dx, dy). */
  double distanceToCopy(double dx, double dy) {
    best = Double.POSITIVE_INFINITY;
    search(root, root, dx, dy);
    return Math.max(0, best);
  }

  private Node copy(BallTree tree, int node) {
    Ball ball = tree.ball(node);
    int from = filled;
    Node[] children = {};
    if (tree.isLeaf(node)) {
      circles[filled++] = ball.x();
      circles[filled++] = ball.y();
      circles[filled++] = ball.radius();
    } else {
      children = new Node[] {copy(tree, tree.left(node)), copy(tree, tree.right(node))};
    }
    return new Node(
        ball.x(), ball.y(), ball.radius(), from, filled, filled - from <= 3 * bucket, children);
  }

  private void search(Node a, Node b, double dx, double dy) {
    if (a.isBucket && b.isBucket) {
      scan(a, b, dx, dy);
      return;
    }
    boolean openA = b.isBucket || (!a.isBucket && a.radius >= b.radius);
    Node[] children = openA ? a.children : b.children;
    double leftGap = openA ? children[0].gap(b, dx, dy) : a.gap(children[0], dx, dy);
    double rightGap = openA ? children[1].gap(b, dx, dy) : a.gap(children[1], dx, dy);
    for (int turn = 0, side = leftGap <= rightGap ? 0 : 1; turn < 2; turn++, side ^= 1) {
      if (best > 0 && (side == 0 ? leftGap : rightGap) < best) {
        search(openA ? children[side] : a, openA ? b : children[side], dx, dy);
      }
    }
  }

  private void scan(Node a, Node b, double dx, double dy) {
    for (int i = a.from; i < a.to; i += 3) {
      for (int j = b.from; j < b.to; j += 3) {
        double x = circles[j] + dx - circles[i];
        double y = circles[j + 1] + dy - circles[i + 1];
        double gap = Math.sqrt(x * x + y * y) - circles[i + 2] - circles[j + 2];
        best = gap < best ? gap : best;
      }
    }
  }

  private record Node(
      double x, double y, double radius, int from, int to, boolean isBucket, Node[] children) {
    double gap(Node other, double dx, double dy) {
      double across = other.x + dx - x;
      double down = other.y + dy - y;
      return Math.sqrt(across * across + down * down) - radius - other.radius;
    }
  }
}
