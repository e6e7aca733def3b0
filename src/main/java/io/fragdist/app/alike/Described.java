package io.fragdist.app.alike;

import io.fragdist.Page;
import io.fragdist.alike.Likeness;
import io.fragdist.alike.Signature;
import io.fragdist.alike.internal.StampSearch;
import io.fragdist.alike.internal.StampSearch.Occurrence;
import io.fragdist.app.alike.Catalogue.Sheet;
import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Box;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.zones.PatchRuns;
import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What is kept of one page.
 *
 * @param groups for each search, the groups of patches here that may be its shape
 */
record Described(List<Shape> shapes, List<List<Hit>> groups) {
  /** One row of {@code shapes.csv}, and its signature. */
  record Shape(Sheet sheet, int fragment, Box box, long area, Signature signature) {}

  static Described of(
      Catalogue catalogue,
      Sheet sheet,
      Likeness likeness,
      List<StampSearch> searches,
      int threads) {
    Page page = Catalogue.open(sheet);
    List<Fragment> fragments = catalogue.shapesOn(page);
    List<Shape> shapes =
        Parallel.map(
            threads,
            fragments.size(),
            id -> {
              Fragment each = fragments.get(id);
              return new Shape(
                  sheet,
                  id,
                  each.bounds(),
                  (long) each.area(),
                  likeness.describe(each, page.dpi()));
            });
    List<List<Hit>> groups = new ArrayList<>();
    int[] owners = searches.isEmpty() ? new int[0] : owners(page, fragments);
    for (List<Occurrence> found : StampSearch.onPage(searches, page.components(), page.dpi())) {
      List<Hit> hits = new ArrayList<>();
      for (Occurrence each : found) {
        Map<Integer, Double> ink = new TreeMap<>();
        each.patches()
            .forEach(i -> ink.merge(owners[i], page.components().get(i).area(), Double::sum));
        ink.remove(-1);
        ink.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .ifPresent(
                most ->
                    hits.add(
                        new Hit(
                            (int) sheet.firstId() + most.getKey(), each.distance(), each.box())));
      }
      groups.add(hits);
    }
    return new Described(shapes, groups);
  }

  /** For each of the page's patches, the shape that has most of it, or -1. */
  private static int[] owners(Page page, List<Fragment> shapes) {
    List<Mask> patches = page.components().stream().map(FragmentAccess::mask).toList();
    PatchRuns runs = new PatchRuns(patches, page.height());
    int[] owners = new int[patches.size()];
    Arrays.fill(owners, -1);
    Map<Integer, Long> most = new HashMap<>();
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (Map.Entry<Integer, Mask> part :
          runs.under(FragmentAccess.mask(shapes.get(shape))).entrySet()) {
        if (part.getValue().area() > most.getOrDefault(part.getKey(), 0L)) {
          most.put(part.getKey(), part.getValue().area());
          owners[part.getKey()] = shape;
        }
      }
    }
    return owners;
  }
}
