package io.fragdist.tree.internal;

import java.util.Arrays;

/** A binary heap of int items under double keys, least key first, without boxing. */
final class MinHeap {
  private double[] keys = new double[16];
  private int[] items = new int[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  /** Infinity if the heap is empty. */
  double leastKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  void push(double key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int at = size++;
    while (at > 0 && key < keys[(at - 1) / 2]) {
      at = move((at - 1) / 2, at);
    }
    keys[at] = key;
    items[at] = item;
  }

  int pop() {
    int least = items[0];
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= keys[size]) {
        break;
      }
      at = move(child, at);
    }
    move(size, at);
    return least;
  }

  /** Returns the place that is left vacant. */
  private int move(int from, int to) {
    keys[to] = keys[from];
    items[to] = items[from];
    return from;
  }
}
