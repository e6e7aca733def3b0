package io.fragdist.tree.internal;

import java.util.Arrays;

/** A growing stack, which takes the place of recursion: a tree may be as deep as it has leaves. */
public final class IntStack {
  private int[] items = new int[32];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }
}
