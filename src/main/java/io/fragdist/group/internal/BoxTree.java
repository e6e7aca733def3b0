package io.fragdist.group.internal;

import io.fragdist.geometry.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A tree over the boxes of some items, built in n log n. Nodes are numbered in preorder, and there
 * is one leaf for each item, so a search can keep figures of its own for each node.
 */
final class BoxTree<T> {
  private final List<T> items;
  private final double[] boxes;
  private final int[] links;

  BoxTree(List<T> items, Function<T, Box> boxOf) {
    this.items = List.copyOf(items);
    int count = items.size();
    boxes = new double[4 * Math.max(0, 2 * count - 1)];
    links = new int[Math.max(0, 2 * count - 1)];
    Box[] own = items.stream().map(boxOf).toArray(Box[]::new);
    if (count > 0) {
      build(0, own, curveOrder(own), 0, count);
    }
  }

  /** Keys with an item's place on a Z-order curve in the high half, and the item in the low. */
  private static long[] curveOrder(Box[] own) {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    for (Box box : own) {
      left = Math.min(left, box.x());
      top = Math.min(top, box.y());
    }
    double side = 1;
    for (Box box : own) {
      side = Math.max(side, Math.max(box.x() + box.width() - left, box.y() + box.height() - top));
    }
    long[] keys = new long[own.length];
    for (int i = 0; i < own.length; i++) {
      long x = spread((own[i].x() + own[i].width() / 2 - left) / side);
      long y = spread((own[i].y() + own[i].height() / 2 - top) / side);
      keys[i] = (x << 33) | (y << 32) | i;
    }
    Arrays.sort(keys);
    return keys;
  }

  /** A share from 0 to 1 as 15 bits, with a clear bit after each. */
  private static long spread(double share) {
    int value = (int) (share * 0x7FFF);
    long bits = 0;
    for (int bit = 0; bit < 15; bit++) {
      bits |= (long) ((value >>> bit) & 1) << (2 * bit);
    }
    return bits;
  }

  /** Splits at the highest bit in which the keys differ, so the depth is at most 62. */
  private void build(int node, Box[] own, long[] keys, int from, int to) {
    if (to - from == 1) {
      Box box = own[(int) keys[from]];
      links[node] = ~(int) keys[from];
      boxes[4 * node] = box.x();
      boxes[4 * node + 1] = box.y();
      boxes[4 * node + 2] = box.x() + box.width();
      boxes[4 * node + 3] = box.y() + box.height();
      return;
    }
    long border = keys[to - 1] & -Long.highestOneBit(keys[from] ^ keys[to - 1]);
    int found = Arrays.binarySearch(keys, from, to, border);
    int middle = found < 0 ? ~found : found;
    int right = node + 2 * (middle - from);
    links[node] = right;
    build(node + 1, own, keys, from, middle);
    build(right, own, keys, middle, to);
    for (int side = 0; side < 2; side++) {
      boxes[4 * node + side] = Math.min(boxes[4 * node + 4 + side], boxes[4 * right + side]);
      boxes[4 * node + side + 2] =
          Math.max(boxes[4 * node + 6 + side], boxes[4 * right + side + 2]);
    }
  }

  int nodeCount() {
    return links.length;
  }

  /** The greatest absolute value of a coordinate. */
  double magnitude() {
    return Arrays.stream(boxes).limit(4).map(Math::abs).max().orElse(0);
  }

  boolean isLeaf(int node) {
    return links[node] < 0;
  }

  /** The second child; the first is {@code node + 1}. */
  int right(int node) {
    return links[node];
  }

  /** The position of a leaf's item. */
  int index(int leaf) {
    return ~links[leaf];
  }

  /** The distance between the boxes of two nodes. */
  double gap(int a, int b) {
    double x = Math.max(boxes[4 * a] - boxes[4 * b + 2], boxes[4 * b] - boxes[4 * a + 2]);
    double y = Math.max(boxes[4 * a + 1] - boxes[4 * b + 3], boxes[4 * b + 1] - boxes[4 * a + 3]);
    return x <= 0 || y <= 0 ? Math.max(0, Math.max(x, y)) : Math.sqrt(x * x + y * y);
  }

  /** The items whose boxes meet {@code box} when it is grown by {@code reach} on every side. */
  List<T> near(Box box, double reach) {
    List<T> found = new ArrayList<>();
    if (!items.isEmpty()) {
      double right = box.x() + box.width() + reach;
      double bottom = box.y() + box.height() + reach;
      collect(0, box.x() - reach, box.y() - reach, right, bottom, found);
    }
    return found;
  }

  private void collect(
      int node, double left, double top, double right, double bottom, List<T> found) {
    int at = 4 * node;
    if (boxes[at] > right
        || boxes[at + 1] > bottom
        || boxes[at + 2] < left
        || boxes[at + 3] < top) {
      return;
    }
    if (isLeaf(node)) {
      found.add(items.get(index(node)));
    } else {
      collect(node + 1, left, top, right, bottom, found);
      collect(links[node], left, top, right, bottom, found);
    }
  }
}
