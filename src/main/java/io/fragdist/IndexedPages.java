package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.ingest.index.IndexContent;
import io.fragdist.ingest.index.IndexContent.StoredZone;
import io.fragdist.ingest.index.IndexReader;
import io.fragdist.ingest.index.PageFacts;
import io.fragdist.ingest.pixels.DecodeOptions;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.internal.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a {@link Page} into the content of an index, and back. */
final class IndexedPages {
  private IndexedPages() {}

  /** Components that are in no fragment, as outside a region, are not stored. */
  static IndexContent content(PageFacts facts, Grouping grouping) {
    List<Zone> zones = grouping.zones;
    List<List<Integer>> groups =
        zones == null
            ? grouping.groups
            : Grouping.find(grouping.components, Level.COMPONENT).groups;
    List<Integer> stored = groups.stream().flatMap(List::stream).sorted().toList();
    return new IndexContent(
        facts,
        stored.stream().map(grouping.components::get).map(FragmentAccess::mask).toList(),
        stored.stream().map(grouping.components::get).map(FragmentAccess::centres).toList(),
        Grouping.STORED_LEVELS.indexOf(grouping.level),
        grouping.joinWithin,
        groups.stream()
            .map(ids -> ids.stream().map(id -> Collections.binarySearch(stored, id)).toList())
            .toList(),
        Optional.ofNullable(zones).map(own -> stored(own, grouping.fragments)));
  }

  private static List<StoredZone> stored(List<Zone> zones, List<Fragment> fragments) {
    List<StoredZone> stored = new ArrayList<>();
    for (Zone zone : zones) {
      Mask pixels = FragmentAccess.mask(fragments.get(stored.size()));
      stored.add(new StoredZone(zone.name(), zone.text(), zone.kind(), pixels));
    }
    return stored;
  }

  static Page restore(IndexContent stored, ReadOptions options) throws IOException {
    PageFacts facts = stored.facts();
    long minArea = Math.max(facts.minArea(), options.minArea().orElse(0));
    List<Fragment> components = components(stored, minArea, options);
    int dropped = stored.masks().size() - components.size();
    Level storedLevel = Grouping.STORED_LEVELS.get(stored.level());
    Level level = facts.pieces() ? Level.COMPONENT : options.level().orElse(storedLevel);
    double joinWithin = options.joinWithin().orElse(stored.joinWithin());
    Set<String> warnings = warnings(facts, options);
    Grouping grouping;
    if (stored.zones().isPresent()) {
      List<StoredZone> zones = stored.zones().get();
      grouping = withZones(components, storedLevel, zones, options);
      dropped = zones.size() - grouping.fragments.size();
      grouping = grouping.joined(options.joinWithin().orElse(0));
      if (dropped > 0 || options.level().orElse(storedLevel) != storedLevel) {
        warnings.add(
            "The index holds given fragments, which are not grouped again"
                + (dropped > 0 ? "; those below the least area are left out." : "."));
      }
    } else if (dropped == 0 && level == storedLevel && joinWithin == stored.joinWithin()) {
      grouping = Grouping.of(components, level, joinWithin, stored.groups());
    } else {
      grouping = Grouping.find(components, level).joined(joinWithin);
    }
    PageFacts now = facts.with(minArea, facts.dropped() + dropped, List.copyOf(warnings));
    return new Page(1, now, null, grouping, options.treeOptions());
  }

  private static Grouping withZones(
      List<Fragment> components, Level level, List<StoredZone> stored, ReadOptions options) {
    List<Fragment> fragments = new ArrayList<>();
    List<Zone> zones = new ArrayList<>();
    for (StoredZone zone : stored) {
      if (zone.pixels().area() >= options.minArea().orElse(0)) {
        Fragment fragment = PageInk.filled(zone.pixels(), options.treeOptions());
        fragments.add(fragment);
        zones.add(new Zone(zone.name(), zone.text(), zone.kind(), fragment::outline));
      }
    }
    return Grouping.ofZones(components, level, List.copyOf(fragments), zones);
  }

  /** The stored warnings, and one for each option that asks for what the index does not hold. */
  private static Set<String> warnings(PageFacts facts, ReadOptions options) {
    Set<String> warnings = new LinkedHashSet<>(facts.warnings());
    if (!facts.pieces() && options.mode() == Mode.PIECES) {
      warnings.add("The index holds patches of ink; pieces are found only on the scan.");
    }
    if (!facts.pieces() && options.rulesRemoved()) {
      warnings.add(
          "The index keeps the ink that it was written with; rules are removed on a scan.");
    }
    if (facts.pieces() && (!options.hasBackground() || options.backgroundRgb().isPresent())) {
      warnings.add("The index keeps the pieces that it was written with, whatever the background.");
    }
    if (facts.pieces() && options.level().orElse(Level.COMPONENT) != Level.COMPONENT) {
      warnings.add("The index holds pieces, which are not grouped by level.");
    }
    if (facts.dropped() > 0 && options.minArea().orElse(Long.MAX_VALUE) < facts.minArea()) {
      warnings.add(
          "The index lacks the specks below " + facts.minArea() + " px; the scan has them.");
    }
    DecodeOptions decoding = options.decoding();
    boolean assumesAnother =
        facts.dpiAssumed() && decoding.assumedDpi() != ReadOptions.DEFAULT_ASSUMED_DPI;
    if (decoding.dpi().orElse(assumesAnother ? decoding.assumedDpi() : facts.dpi())
        != facts.dpi()) {
      warnings.add("The index keeps the resolution that it was written with.");
    }
    return warnings;
  }

  private static List<Fragment> components(IndexContent stored, long minArea, ReadOptions options)
      throws IOException {
    int[] kept = new int[stored.masks().size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (stored.masks().get(i).area() >= minArea) {
        kept[count++] = i;
      }
    }
    Fragment[] components = new Fragment[count];
    try {
      Parallel.forEach(
          options.threads(),
          count,
          i ->
              components[i] =
                  FragmentAccess.restore(
                      stored.masks().get(kept[i]),
                      stored.centres().get(kept[i]),
                      options.treeOptions()));
    } catch (IllegalArgumentException e) {
      throw IndexReader.damaged("its circles do not fit their component");
    }
    return Arrays.asList(components);
  }
}
