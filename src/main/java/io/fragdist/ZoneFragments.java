package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.zones.StatedZone;
import io.fragdist.ingest.zones.ZonePage;
import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Replaces a page's fragments by those of a {@link FragmentFile}, and says what that changed. */
final class ZoneFragments {
  /** A warning names so many zones, each by so many characters, and so still fits an index. */
  private static final int MOST_NAMED = 80;

  private static final int LONGEST_NAME = 48;

  private final Page page;
  private final FragmentFile file;
  private final ZonePage stated;
  private final PlacedZones placed;
  private final ReadOptions options;
  private final List<String> warnings;

  /** The page's warnings are kept. */
  ZoneFragments(Page page, FragmentFile file, int number, ReadOptions options)
      throws ScanException {
    this.page = page;
    this.file = file;
    this.options = options;
    stated = file.page(number);
    placed = file.placed(number, page);
    warnings = new ArrayList<>(page.warnings());
    warnings.addAll(stated.warnings);
    if (stated.dependsOnDpi() && page.dpiAssumed()) {
      warnings.add("The fragments are placed by the assumed resolution: check --assume-dpi.");
    }
  }

  /** The {@code specks} are the ink that the page dropped. They count in a zone with no other. */
  Page take(Take take, List<Fragment> specks) throws ScanException {
    int level = level();
    List<StatedZone> all = stated.zones(level);
    PageInk ink = page.ink();
    PageInk faint = new PageInk(specks, page.height(), options.treeOptions());
    long least = options.minArea().orElse(0);
    List<Optional<Fragment>> found =
        Parallel.map(
            options.threads(),
            all.size(),
            i ->
                placed
                    .pixels(all.get(i))
                    .flatMap(
                        area ->
                            take == Take.OUTLINE
                                ? Optional.of(PageInk.filled(area, options.treeOptions()))
                                : ink.inkIn(area, foreignPatches(all.get(i), ink))
                                    .or(() -> faint.inkIn(area, Set.of())))
                    .filter(fragment -> fragment.area() >= least));
    List<Fragment> fragments = found.stream().flatMap(Optional::stream).toList();
    List<Zone> zones = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (found.get(i).isPresent()) {
        zones.add(placed.zone(all.get(i)));
      } else {
        dropped.add(all.get(i).name());
      }
    }
    String lack = take == Take.INK ? "no ink" : "no pixel on the page";
    warn(
        dropped,
        "left out, for " + (least > 1 ? "too few pixels" : lack) + ", so later ids move up");
    warn(
        all.stream().filter(placed::leavesPage).map(StatedZone::name).toList(),
        "not wholly on the page");
    warn(
        sharingPixels(fragments).mapToObj(id -> zones.get(id).name()).toList(),
        "overlapping an earlier one, which gives a distance of 0");
    Grouping grouping =
        Grouping.ofZones(page.components(), Grouping.STORED_LEVELS.get(level), fragments, zones);
    return page.with(
        page.facts().with(page.minArea(), dropped.size(), warnings),
        grouping.joined(options.joinWithin().orElse(0)));
  }

  /** If none is asked for, the finest that the file has. */
  private int level() throws ScanException {
    int asked = Grouping.STORED_LEVELS.indexOf(options.level().orElse(Level.COMPONENT));
    if (!stated.hasLevels() || !stated.zones(asked).isEmpty() || file.hasText(asked)) {
      return asked;
    }
    int[] held = IntStream.range(0, ZonePage.LEVELS.size()).filter(file::hasText).toArray();
    if (held.length == 0) {
      return options.level().isPresent() ? asked : ZonePage.LEVELS.size() - 1;
    }
    String finest = ZonePage.LEVELS.get(held[0]) + "s";
    if (options.level().isPresent()) {
      throw file.refusal(
          page,
          new Unreadable(
              "it has no " + ZonePage.LEVELS.get(asked) + "s",
              "choose a --level that it has, such as that of its " + finest));
    }
    warnings.add("The file has no glyphs, so its " + finest + " were taken; --level chooses.");
    return held[0];
  }

  private Set<Integer> foreignPatches(StatedZone zone, PageInk ink) {
    return zone.foreignInk().stream()
        .map(
            at ->
                ink.runs.at(
                    (int) ((at.x + 0.5) * placed.scaleX), (int) ((at.y + 0.5) * placed.scaleY)))
        .collect(Collectors.toSet());
  }

  private IntStream sharingPixels(List<Fragment> fragments) {
    BitImage taken = new BitImage(page.width(), page.height());
    IntStream.Builder sharing = IntStream.builder();
    for (int id = 0; id < fragments.size(); id++) {
      Mask mask = FragmentAccess.mask(fragments.get(id));
      if (Bits.count(taken, mask) > 0) {
        sharing.add(id);
      }
      Bits.paint(taken, mask);
    }
    return sharing.build();
  }

  private void warn(List<String> names, String state) {
    if (!names.isEmpty()) {
      String listed =
          names.stream()
              .limit(MOST_NAMED)
              .map(name -> name.substring(0, Math.min(LONGEST_NAME, name.length())))
              .collect(Collectors.joining(", "));
      warnings.add(
          (names.size() + " of the given fragments " + (names.size() == 1 ? "is " : "are ") + state)
              + (": " + listed + (names.size() > MOST_NAMED ? " and others." : ".")));
    }
  }
}
