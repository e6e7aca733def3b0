package io.fragdist;

import io.fragdist.fragment.Fragment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page's components, and the fragments that they form. Thread-safe. */
final class Grouping {
  /** An index stores a level as its place in this list. */
  static final List<Level> STORED_LEVELS =
      List.of(Level.COMPONENT, Level.WORD, Level.LINE, Level.BLOCK);

  final List<Fragment> components;
  final Level level;
  final double joinWithin;

  /** The components of each fragment, ascending; fragments are ordered by their first. */
  final List<List<Integer>> groups;

  final List<Fragment> fragments;

  Grouping(
      List<Fragment> components,
      Level level,
      double joinWithin,
      List<List<Integer>> groups,
      @Nullable Object layout) {
    this.components = List.copyOf(components);
    this.level = level;
    this.joinWithin = joinWithin;
    this.groups = groups;
    this.fragments = merge(components, groups);
  }

  /** Groups by level first, and then joins what lies within the distance. */
  static Grouping find(List<Fragment> components, Level level, double joinWithin) {
    if (level != Level.COMPONENT || joinWithin > 0) {
      throw new UnsupportedOperationException("grouping is not available");
    }
    List<List<Integer>> groups = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      groups.add(List.of(i));
    }
    return new Grouping(components, level, joinWithin, groups, null);
  }

  private static List<Fragment> merge(List<Fragment> components, List<List<Integer>> groups) {
    List<Fragment> merged = new ArrayList<>(groups.size());
    for (List<Integer> members : groups) {
      merged.add(
          members.size() == 1
              ? components.get(members.get(0))
              : Fragment.merge(members.stream().map(components::get).toList()));
    }
    return List.copyOf(merged);
  }
}
