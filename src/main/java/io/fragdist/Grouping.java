package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Box;
import io.fragdist.geometry.Point;
import io.fragdist.group.Linkage;
import io.fragdist.group.TextLayout;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A page's components, and the fragments that they or a user's zones form. Thread-safe. */
final class Grouping {
  /** An index stores a level as its place in this list. */
  static final List<Level> STORED_LEVELS =
      List.of(Level.COMPONENT, Level.WORD, Level.LINE, Level.BLOCK);

  final List<Fragment> components;
  final Level level;
  final double joinWithin;
  final List<Fragment> fragments;

  /** The components of each fragment, ascending and ordered by their first; none with zones. */
  final List<List<Integer>> groups;

  /** The zone of each fragment, if they are a user's. */
  final @Nullable List<Zone> zones;

  private @Nullable TextLayout layout;

  private Grouping(
      List<Fragment> components,
      Level level,
      double joinWithin,
      List<Fragment> fragments,
      List<List<Integer>> groups,
      @Nullable List<Zone> zones) {
    this.components = components;
    this.level = level;
    this.joinWithin = joinWithin;
    this.fragments = fragments;
    this.groups = groups;
    this.zones = zones;
  }

  static Grouping of(
      List<Fragment> components, Level level, double joinWithin, List<List<Integer>> groups) {
    return new Grouping(
        List.copyOf(components), level, joinWithin, merge(components, groups), groups, null);
  }

  static Grouping ofZones(
      List<Fragment> components, Level level, List<Fragment> fragments, List<Zone> zones) {
    return new Grouping(List.copyOf(components), level, 0, fragments, List.of(), zones);
  }

  static Grouping find(List<Fragment> components, Level level) {
    if (level == Level.COMPONENT) {
      return of(
          components, level, 0, IntStream.range(0, components.size()).mapToObj(List::of).toList());
    }
    TextLayout layout = TextLayout.of(components);
    List<List<Integer>> groups =
        level == Level.WORD
            ? layout.groupsByWord()
            : level == Level.LINE ? layout.groupsByLine() : layout.groupsByBlock();
    Grouping grouping = of(components, level, 0, groups);
    grouping.keep(layout);
    return grouping;
  }

  /** Merges the fragments that are linked by gaps of at most a distance; 0 merges none. */
  Grouping joined(double distance) {
    return distance > 0 ? regrouped(Linkage.groupsWithin(fragments, distance), distance) : this;
  }

  /** Keeps the fragments whose centroids lie in a box, which lacks its right and lower side. */
  Grouping within(Box box) {
    IntStream inside =
        IntStream.range(0, fragments.size())
            .filter(
                id -> {
                  Point centre = fragments.get(id).centroid();
                  return centre.x() >= box.x()
                      && centre.x() < box.x() + box.width()
                      && centre.y() >= box.y()
                      && centre.y() < box.y() + box.height();
                });
    return regrouped(inside.mapToObj(List::of).toList(), joinWithin);
  }

  /** Makes one fragment of each list of the present ones. */
  private synchronized Grouping regrouped(List<List<Integer>> parts, double distance) {
    List<Zone> own = zones;
    Grouping result =
        new Grouping(
            components,
            level,
            distance,
            merge(fragments, parts),
            own != null ? groups : parts.stream().map(this::members).toList(),
            own == null ? null : parts.stream().map(ids -> union(pick(own, ids))).toList());
    result.keep(layout);
    return result;
  }

  private List<Integer> members(List<Integer> ids) {
    return ids.stream().flatMap(id -> groups.get(id).stream()).sorted().toList();
  }

  private static Zone union(List<Zone> parts) {
    boolean alike = parts.stream().map(Zone::kind).distinct().count() == 1;
    return parts.size() == 1
        ? parts.get(0)
        : new Zone(
            listed(parts, Zone::name),
            listed(parts, Zone::text),
            alike ? parts.get(0).kind() : "",
            () -> OverlayNGRobust.union(parts.stream().map(Zone::outline).toList()));
  }

  private static String listed(List<Zone> parts, Function<Zone, String> field) {
    return parts.stream()
        .map(field)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private synchronized void keep(@Nullable TextLayout known) {
    layout = known;
  }

  synchronized TextLayout layout() {
    if (layout == null) {
      layout = TextLayout.of(components);
    }
    return layout;
  }

  private static <T> List<T> pick(List<T> items, List<Integer> ids) {
    return ids.stream().map(items::get).toList();
  }

  private static List<Fragment> merge(List<Fragment> parts, List<List<Integer>> groups) {
    return groups.stream()
        .map(ids -> ids.size() == 1 ? parts.get(ids.get(0)) : Fragment.merge(pick(parts, ids)))
        .toList();
  }
}
