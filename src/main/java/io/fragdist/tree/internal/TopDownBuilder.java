package io.fragdist.tree.internal;

import java.util.Arrays;

/**
 * Omohundro's top-down construction: splits the leaves, along whichever axis, where the volumes of
 * the two sides add up to least. A side's ball is estimated by growing one over its leaves in
 * order.
 *
 * <p>The leaves are sorted along each axis once, and each split keeps those orders. In d dimensions
 * a level then takes O(d² n) time. There are log n levels if the splits are even and n at worst,
 * which leaves that fill a round region approach, since shaving one off is then cheapest; of
 * equally good splits the most even is taken.
 */
public final class TopDownBuilder implements Builder {
  @Override
  public void link(Nodes nodes) {
    new Run(nodes).splitAll();
  }

  private static final class Run {
    private static final int LINK = -1;

    private final Nodes nodes;
    private final int[][] orders;
    private final double[] leftRadii;
    private final double[] rightRadii;
    private final boolean[] goesLeft;
    private final int[] spare;

    /** The growing ball, and after it the leaf that it is to take in. */
    private final double[] pair;

    Run(Nodes nodes) {
      this.nodes = nodes;
      orders = new int[nodes.dimensions][];
      Arrays.setAll(
          orders,
          axis -> Ordering.sorted(nodes.leaves, leaf -> nodes.balls[leaf * nodes.stride + axis]));
      leftRadii = new double[nodes.leaves];
      rightRadii = new double[nodes.leaves];
      goesLeft = new boolean[nodes.leaves];
      spare = new int[nodes.leaves];
      pair = new double[2 * nodes.stride];
    }

    /**
     * A task is a range to split, or {@link #LINK} for the two subtrees that were finished last.
     */
    void splitAll() {
      var tasks = new IntStack();
      var finished = new IntStack();
      tasks.push(nodes.leaves);
      tasks.push(0);
      while (!tasks.isEmpty()) {
        int from = tasks.pop();
        if (from == LINK) {
          int right = finished.pop();
          finished.push(nodes.link(finished.pop(), right));
          continue;
        }
        int to = tasks.pop();
        if (to - from == 1) {
          finished.push(orders[0][from]);
          continue;
        }
        int cut = to - from == 2 ? from + 1 : split(from, to);
        tasks.push(LINK);
        tasks.push(to);
        tasks.push(cut);
        tasks.push(cut);
        tasks.push(from);
      }
    }

    private int split(int from, int to) {
      int[] bestOrder = orders[0];
      int bestCut = (from + to) >>> 1;
      double bestCost = Double.POSITIVE_INFINITY;
      double scale = 0;
      for (int[] order : orders) {
        grow(order, from, to, 1, leftRadii);
        grow(order, to - 1, from - 1, -1, rightRadii);
        if (scale == 0) {
          // Relative radii, whose powers don't overflow.
          scale = 1 / Math.max(rightRadii[from], Double.MIN_NORMAL);
        }
        for (int cut = from + 1; cut < to; cut++) {
          double cost =
              Balls.volume(leftRadii[cut - 1] * scale, nodes.dimensions)
                  + Balls.volume(rightRadii[cut] * scale, nodes.dimensions);
          if (cost < bestCost
              || (cost == bestCost
                  && Math.abs(2 * cut - from - to) < Math.abs(2 * bestCut - from - to))) {
            bestCost = cost;
            bestCut = cut;
            bestOrder = order;
          }
        }
      }
      partition(bestOrder, from, bestCut, to);
      return bestCut;
    }

    private void grow(int[] order, int start, int end, int step, double[] radii) {
      int stride = nodes.stride;
      System.arraycopy(nodes.balls, order[start] * stride, pair, 0, stride);
      for (int i = start; i != end; i += step) {
        int at = order[i] * stride;
        if (Balls.apart(pair, 0, nodes.balls, at, nodes.dimensions) + nodes.radius(order[i])
            > pair[nodes.dimensions]) {
          System.arraycopy(nodes.balls, at, pair, stride, stride);
          Balls.enclose(pair, 0, stride, 0, nodes.dimensions);
        }
        radii[i] = pair[nodes.dimensions];
      }
    }

    private void partition(int[] chosen, int from, int cut, int to) {
      for (int i = from; i < to; i++) {
        goesLeft[chosen[i]] = i < cut;
      }
      for (int[] order : orders) {
        int left = from;
        int right = cut;
        for (int i = from; i < to; i++) {
          spare[goesLeft[order[i]] ? left++ : right++] = order[i];
        }
        System.arraycopy(spare, from, order, from, to - from);
      }
    }
  }
}
