package io.fragdist.tree.internal;

/**
 * Omohundro's k-d construction: halves the leaves at the median of the coordinate in which their
 * centres spread most. O(n log n) time and O(n) memory. The recursion is log n deep.
 */
public final class KdBuilder implements Builder {
  @Override
  public void link(Nodes nodes) {
    int[] order = Ordering.natural(nodes.leaves);
    split(nodes, order, new double[order.length], 0, order.length);
  }

  private static int split(Nodes nodes, int[] order, double[] keys, int from, int to) {
    if (to - from == 1) {
      return order[from];
    }
    int middle = halve(nodes, order, keys, from, to);
    return nodes.link(
        split(nodes, order, keys, from, middle), split(nodes, order, keys, middle, to));
  }

  /** Arranges a range of leaves around the median of its widest axis, and returns the middle. */
  static int halve(Nodes nodes, int[] order, double[] keys, int from, int to) {
    int middle = (from + to) >>> 1;
    if (to - from > 2) {
      int axis = widestAxis(nodes, order, from, to);
      for (int i = from; i < to; i++) {
        keys[i] = nodes.balls[order[i] * nodes.stride + axis];
      }
      Ordering.select(keys, order, from, to, middle);
    }
    return middle;
  }

  private static int widestAxis(Nodes nodes, int[] order, int from, int to) {
    int widest = 0;
    double widestSpread = -1;
    for (int axis = 0; axis < nodes.dimensions; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = nodes.balls[order[i] * nodes.stride + axis];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if (high - low > widestSpread) {
        widestSpread = high - low;
        widest = axis;
      }
    }
    return widest;
  }
}
