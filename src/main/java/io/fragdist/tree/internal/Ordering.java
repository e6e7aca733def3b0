package io.fragdist.tree.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Orders items by keys in a parallel array, which the JDK can't do without boxing. */
public final class Ordering {
  private Ordering() {}

  /** The numbers from 0 to {@code count} - 1. */
  public static int[] natural(int count) {
    int[] items = new int[count];
    for (int item = 0; item < count; item++) {
      items[item] = item;
    }
    return items;
  }

  /** The numbers from 0 to {@code count} - 1 by rising key, ties by number. O(n log n). */
  public static int[] sorted(int count, IntToDoubleFunction keyOf) {
    double[] keys = new double[count];
    Arrays.setAll(keys, keyOf);
    int[] items = natural(count);
    mergeSort(keys, items.clone(), items, 0, count);
    return items;
  }

  /** Sorts a range, which is the same in both arrays, into {@code sorted}. */
  private static void mergeSort(double[] keys, int[] spare, int[] sorted, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(keys, sorted, spare, from, middle);
    mergeSort(keys, sorted, spare, middle, to);
    for (int i = from, left = from, right = middle; i < to; i++) {
      boolean takeLeft = right == to || (left < middle && keys[spare[left]] <= keys[spare[right]]);
      sorted[i] = spare[takeLeft ? left++ : right++];
    }
  }

  /**
   * Hoare's selection: permutes a range so that no key before {@code rank} is larger than the key
   * there, and none after it smaller. Linear time is expected, also with many equal keys.
   */
  public static void select(double[] keys, int[] items, int from, int to, int rank) {
    int low = from;
    int high = to - 1;
    long random = to;
    while (low < high) {
      // A scrambled pivot, so that no natural order of the input is a bad one.
      random = random * 6364136223846793005L + 1442695040888963407L;
      double pivot = keys[low + (int) (((random >>> 33) * (high - low + 1)) >>> 31)];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(keys, items, i++, j--);
        }
      }
      if (j < rank) {
        low = i;
      }
      if (rank < i) {
        high = j;
      }
    }
  }

  private static void swap(double[] keys, int[] items, int i, int j) {
    double key = keys[i];
    keys[i] = keys[j];
    keys[j] = key;
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}
