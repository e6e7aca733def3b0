package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.group.Linkage;
import io.fragdist.group.TextLayout;
import java.util.ArrayList;
import java.util.Collections;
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
  private @Nullable TextLayout layout;

  Grouping(
      List<Fragment> components,
      Level level,
      double joinWithin,
      List<List<Integer>> groups,
      @Nullable TextLayout layout) {
    this.components = List.copyOf(components);
    this.level = level;
    this.joinWithin = joinWithin;
    this.groups = groups;
    this.fragments = merge(components, groups);
    this.layout = layout;
  }

  /** Groups by level first, and then joins what lies within the distance. */
  static Grouping find(List<Fragment> components, Level level, double joinWithin) {
    TextLayout layout = null;
    List<List<Integer>> groups = new ArrayList<>();
    if (level == Level.COMPONENT) {
      for (int i = 0; i < components.size(); i++) {
        groups.add(List.of(i));
      }
    } else {
      layout = TextLayout.of(components);
      groups =
          level == Level.WORD
              ? layout.groupsByWord()
              : level == Level.LINE ? layout.groupsByLine() : layout.groupsByBlock();
    }
    if (joinWithin > 0) {
      groups = flatten(Linkage.groupsWithin(merge(components, groups), joinWithin), groups);
    }
    return new Grouping(components, level, joinWithin, groups, layout);
  }

  synchronized TextLayout layout() {
    if (layout == null) {
      layout = TextLayout.of(components);
    }
    return layout;
  }

  private static List<List<Integer>> flatten(List<List<Integer>> outer, List<List<Integer>> inner) {
    List<List<Integer>> flat = new ArrayList<>(outer.size());
    for (List<Integer> parts : outer) {
      List<Integer> members = new ArrayList<>();
      for (int part : parts) {
        members.addAll(inner.get(part));
      }
      Collections.sort(members);
      flat.add(members);
    }
    return flat;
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
