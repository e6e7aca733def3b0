package io.fragdist.app.alike;

import io.fragdist.alike.Ignore;
import io.fragdist.alike.Likeness;
import io.fragdist.alike.LookAlike;
import io.fragdist.alike.LookAlikes;
import io.fragdist.alike.Signature;
import io.fragdist.alike.internal.Invariance;
import io.fragdist.alike.internal.ShapeCode;
import io.fragdist.alike.internal.StampSearch;
import io.fragdist.app.alike.Described.Shape;
import io.fragdist.app.measure.Measure;
import io.fragdist.app.run.Run;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.store.FileContent;
import io.fragdist.fragment.Fragment;
import io.fragdist.internal.support.Parallel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;

/** The {@code alike} command on a local output folder. */
public final class Alike {
  static final int MOST_SHAPES = 10_000_000;

  /** Beside its signature: its row, its neighbours while they are improved, and its cluster. */
  private static final int BYTES_A_SHAPE = 1500;

  /** The share of the heap that they may fill. The rest is for pages and for the collector. */
  private static final double HEAP_SHARE = 0.7;

  private static final int USUAL_HITS = 50;

  private final Run run;
  private final Settings settings;
  private final Likeness likeness;
  private final Invariance ignored;
  private final Catalogue catalogue;

  private Alike(Run run) throws IOException {
    this.run = run;
    settings = run.settings();
    likeness = Likeness.ignoring(settings.ignored().toArray(Ignore[]::new));
    ignored = Invariance.of(settings.ignored());
    catalogue = new Catalogue(run);
  }

  /** Reads the pages that are missing, compares all shapes, and gives their clusters. */
  public static List<List<Integer>> shapesOf(Run run, List<Query> queries) throws IOException {
    Measure.pagesOf(run, run.settings().forIndexes());
    Alike alike = new Alike(run);
    requireRoom(alike.catalogue.shapeCount(), alike.ignored, Runtime.getRuntime().maxMemory());
    return alike.compare(queries);
  }

  static void requireRoom(long shapes, Invariance ignored, long heap) {
    String fewer = "take fewer pages, a larger --min-area or a coarser --level";
    long needed = (long) (shapes * (ShapeCode.bytes(ignored) + BYTES_A_SHAPE) / HEAP_SHARE);
    if (shapes > MOST_SHAPES) {
      throw new UsageException(
          shapes + " shapes are over the limit of " + MOST_SHAPES + "; " + fewer);
    } else if (needed > heap) {
      throw new UsageException(
          (shapes + " shapes need more memory; run again with --resume and JAVA_OPTS=-Xmx")
              + ((needed >> 20) * 9 / 8 + 1 + "m, or " + fewer));
    }
  }

  private List<List<Integer>> compare(List<Query> queries) throws IOException {
    List<Query> stamps =
        queries.stream()
            .filter(query -> query.patches().size() > 1 && !settings.isPageOneShape())
            .toList();
    List<Described> pages =
        describe(
            stamps.stream()
                .map(each -> new StampSearch(each.patches(), dpiOf(each), ignored))
                .toList());
    List<Shape> shapes = pages.stream().flatMap(page -> page.shapes().stream()).toList();
    if (shapes.isEmpty()) {
      run.warn("no shapes were found, so there is nothing to compare");
    }
    LookAlikes all =
        LookAlikes.of(
            shapes.stream().map(Shape::signature).toList(),
            settings.threads(),
            run.step("comparing"));
    double threshold =
        settings.isChanged(Setting.CLUSTER)
            ? settings.number(Setting.CLUSTER)
            : all.suggestedThreshold();
    List<List<Integer>> clusters = all.clusters(threshold);
    List<List<Hit>> hits = new ArrayList<>();
    for (Query query : queries) {
      int stamp = stamps.indexOf(query);
      List<Hit> groups =
          stamp < 0
              ? List.of()
              : pages.stream().flatMap(page -> page.groups().get(stamp).stream()).toList();
      hits.add(hits(query, all, shapes, groups));
    }
    run.note("clusterThreshold", threshold);
    Map<String, FileContent> files =
        new LinkedHashMap<>(new AlikeTables(run, shapes, all).files(clusters, hits));
    files.put(
        "report.html",
        new ContactSheet(catalogue, shapes, settings)
            .of(clusters, threshold, queries, hits, run.results()));
    run.write(files);
    return clusters;
  }

  private List<Described> describe(List<StampSearch> searches) {
    int count = catalogue.sheets.size();
    int each = Math.max(1, settings.threads() / Math.max(1, count));
    AtomicInteger done = new AtomicInteger();
    DoubleConsumer progress = run.step("describing");
    return Parallel.map(
        settings.threads(),
        count,
        i -> {
          Described page =
              Described.of(catalogue, catalogue.sheets.get(i), likeness, searches, each);
          progress.accept(done.incrementAndGet() / (double) count);
          return page;
        });
  }

  /**
   * A cut-out or a screenshot seldom states its resolution, and is likely to be from the inputs.
   */
  private double dpiOf(Query query) {
    boolean unknown = query.dpiAssumed() && !settings.isGiven(Setting.ASSUME_DPI);
    return unknown && !catalogue.sheets.isEmpty() ? catalogue.usualDpi() : query.dpi();
  }

  /** Each shape is there once: by itself, or for the group that it is the main part of. */
  private List<Hit> hits(Query query, LookAlikes all, List<Shape> shapes, List<Hit> groups) {
    int count = settings.nearest().orElse(USUAL_HITS);
    double limit = settings.within().orElse(Double.POSITIVE_INFINITY);
    Signature signature = likeness.describe(Fragment.merge(query.patches()), dpiOf(query));
    List<Hit> found = new ArrayList<>();
    for (LookAlike each : all.nearest(signature, count, limit)) {
      found.add(new Hit(each.id(), each.distance(), shapes.get(each.id()).box()));
    }
    found.addAll(groups);
    found.sort(Comparator.comparingDouble(Hit::distance).thenComparingInt(Hit::id));
    Set<Integer> seen = new HashSet<>();
    found.removeIf(hit -> hit.distance() > limit || !seen.add(hit.id()));
    return found.subList(0, Math.min(count, found.size()));
  }
}
