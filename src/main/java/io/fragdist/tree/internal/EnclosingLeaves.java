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
  /** A run of up to this many leaves is quicker to scan than to search. */
  private static final int SCANNED = 24;

  private final Nodes nodes;
  private final LeafRuns runs;
  private final int[] stack;
  private int current;

  private EnclosingLeaves(Nodes nodes, double[] inTreeOrder) {
    super(inTreeOrder);
    this.nodes = nodes;
    runs = new LeafRuns(nodes);
    stack = new int[nodes.leaves > SCANNED ? nodes.leaves : 0];
    for (int leaf = 0; leaf < nodes.leaves; leaf++) {
      System.arraycopy(nodes.balls, 3 * leaf, inTreeOrder, from(leaf), 3);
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
    if (runs.length(node) > 2) {
      current = node;
      enclose(from(node), to(node));
      nodes.balls[3 * node] = x();
      nodes.balls[3 * node + 1] = y();
      nodes.balls[3 * node + 2] = radius();
    }
  }

  @Override
  protected double findFarthest(int from, int to) {
    if (runs.length(current) <= SCANNED) {
      return scan(from, to);
    }
    double most = 0;
    int top = pushChildren(current, 0);
    while (top > 0) {
      int node = stack[--top];
      double reach = reach(node);
      if (reach > reachToBeat()) {
        if (runs.length(node) > SCANNED) {
          top = pushChildren(node, top);
          continue;
        }
        reach = scan(from(node), to(node));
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

  private int from(int node) {
    return 3 * runs.start(node);
  }

  private int to(int node) {
    return 3 * (runs.start(node) + runs.length(node));
  }

  private double reach(int node) {
    double dx = nodes.balls[3 * node] - x();
    double dy = nodes.balls[3 * node + 1] - y();
    return Math.sqrt(dx * dx + dy * dy) + nodes.balls[3 * node + 2];
  }
}
