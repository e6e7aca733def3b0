package io.fragdist.tree.internal;

import io.fragdist.geometry.internal.EnclosingCircle;

/**
 * Retondaro and Esperança's optimisation: shrinks each inner ball of a planar tree to the smallest
 * circle around its leaves. A parent then need not hold its children's balls.
 *
 * <p>The paper passes over all leaves of each node, which is quadratic on a deep tree. Here the
 * children are finished first, and the search for the leaf that sticks out farthest skips every
 * subtree whose ball can't hold it. That takes about O(n) time, and O(n depth) at worst.
 */
public final class EnclosingLeaves extends EnclosingCircle {
  /** A run of up to 24 leaves is quicker to scan than to search. In array slots. */
  private static final int SCAN_LENGTH = 3 * 24;

  private final Nodes nodes;

  /**
   * Where each node's leaves start among the leaves in tree order, and how many slots they take.
   */
  private final int[] starts;

  private final int[] lengths;
  private final int[] stack;
  private int current;

  private EnclosingLeaves(Nodes nodes, double[] ordered) {
    super(ordered);
    this.nodes = nodes;
    starts = new int[nodes.count()];
    lengths = new int[nodes.count()];
    stack = new int[ordered.length > SCAN_LENGTH ? nodes.leaves : 0];
    for (int node = 0; node < lengths.length; node++) {
      lengths[node] =
          nodes.isLeaf(node) ? 3 : lengths[nodes.left(node)] + lengths[nodes.right(node)];
    }
    for (int node = nodes.root(); node >= nodes.leaves; node--) {
      starts[nodes.left(node)] = starts[node];
      starts[nodes.right(node)] = starts[node] + lengths[nodes.left(node)];
    }
    for (int leaf = 0; leaf < nodes.leaves; leaf++) {
      System.arraycopy(nodes.balls, 3 * leaf, ordered, starts[leaf], 3);
    }
  }

  /** Shrinks the balls of a finished tree. */
  public static void apply(Nodes nodes) {
    // The ball of two leaves is the smallest already.
    if (nodes.leaves > 2) {
      var pass = new EnclosingLeaves(nodes, new double[3 * nodes.leaves]);
      for (int node = nodes.leaves; node < nodes.count(); node++) {
        pass.shrink(node);
      }
    }
  }

  private void shrink(int node) {
    if (lengths[node] > 6) {
      current = node;
      enclose(starts[node], starts[node] + lengths[node]);
      nodes.balls[3 * node] = x();
      nodes.balls[3 * node + 1] = y();
      nodes.balls[3 * node + 2] = radius();
    }
  }

  @Override
  protected double findFarthest(int from, int to) {
    if (to - from <= SCAN_LENGTH) {
      return scan(from, to);
    }
    double most = 0;
    int top = pushChildren(current, 0);
    while (top > 0) {
      int node = stack[--top];
      double reach = reach(node);
      if (reach > reachToBeat()) {
        if (lengths[node] > SCAN_LENGTH) {
          top = pushChildren(node, top);
          continue;
        }
        reach = scan(starts[node], starts[node] + lengths[node]);
      }
      most = reach > most ? reach : most;
    }
    return most;
  }

  /** The child that reaches farther goes on top. */
  private int pushChildren(int node, int top) {
    int left = nodes.left(node);
    int right = nodes.right(node);
    boolean leftFirst = reach(left) > reach(right);
    stack[top] = leftFirst ? right : left;
    stack[top + 1] = leftFirst ? left : right;
    return top + 2;
  }

  private double reach(int node) {
    double dx = nodes.balls[3 * node] - x();
    double dy = nodes.balls[3 * node + 1] - y();
    return Math.sqrt(dx * dx + dy * dy) + nodes.balls[3 * node + 2];
  }
}
