package io.fragdist.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Disjoint sets of the numbers from 0, each named by its least member. */
public final class Partition {
  private final int[] parent;

  public Partition(int size) {
    parent = new int[size];
    Arrays.setAll(parent, i -> i);
  }

  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Unites the sets of two members, and returns the name of the union. */
  public int unite(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[Math.max(first, second)] = Math.min(first, second);
    return Math.min(first, second);
  }

  /** The item of each member, set by set. Sets and members are in rising order. */
  public <T> List<List<T>> sets(IntFunction<T> item) {
    List<List<T>> sets = new ArrayList<>();
    int[] place = new int[parent.length];
    for (int member = 0; member < parent.length; member++) {
      if (find(member) == member) {
        place[member] = sets.size();
        sets.add(new ArrayList<>(1));
      }
      sets.get(place[find(member)]).add(item.apply(member));
    }
    return sets;
  }
}
