package io.fragdist.alike.internal;

import io.fragdist.alike.Superposition;
import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Box;
import io.fragdist.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Finds a shape of several patches, such as a stamp or a logo, among the patches of a page. Each
 * patch that is like one of the query's larger ones tells where the whole would lie. The patches
 * within its hull there are compared with the query, as one shape. Immutable.
 */
public final class StampSearch {
  /** The query's largest patches, so many, are looked for. Others may be broken or run together. */
  private static final int ANCHORS = 6;

  /** For each, so many places on a page are tried. */
  private static final int TRIES = 24;

  /** The hull is widened by this share of the query's size, for the error in placing it. */
  private static final double MARGIN = 0.04;

  /**
   * Some patches of a page, and their distance from the query.
   *
   * @param patches their places in the page's list, ascending
   */
  public record Occurrence(List<Integer> patches, Box box, float distance) {}

  private record Patch(Fragment fragment, ShapeOutline contour, ShapeCode code) {}

  private final Invariance ignored;
  private final double dpi;
  private final ShapeCode whole;
  private final Coordinate[] hull;
  private final List<Patch> anchors;

  /** The query has at least one patch. */
  public StampSearch(List<Fragment> query, double dpi, Invariance ignored) {
    this.ignored = ignored;
    this.dpi = dpi;
    Fragment all = Fragment.merge(query);
    whole = ShapeCode.of(ShapeOutline.of(all), dpi, ignored);
    double margin = 1 + MARGIN * Math.max(all.bounds().width(), all.bounds().height());
    hull = all.outline().convexHull().buffer(margin, 2).getCoordinates();
    anchors =
        query.stream()
            .sorted(Comparator.comparingDouble(patch -> -patch.area()))
            .limit(ANCHORS)
            .map(patch -> described(patch, dpi, ignored))
            .toList();
  }

  private static Patch described(Fragment fragment, double dpi, Invariance ignored) {
    ShapeOutline contour = ShapeOutline.of(fragment);
    return new Patch(fragment, contour, ShapeCode.of(contour, dpi, ignored));
  }

  /** For each search, the occurrences on a page, nearest first. No two of them share a patch. */
  public static List<List<Occurrence>> onPage(
      List<StampSearch> searches, List<Fragment> page, double dpi) {
    List<Patch> patches =
        searches.isEmpty()
            ? List.of()
            : page.stream().map(patch -> described(patch, dpi, searches.get(0).ignored)).toList();
    return searches.stream().map(search -> search.among(patches, dpi)).toList();
  }

  private List<Occurrence> among(List<Patch> page, double pageDpi) {
    Set<List<Integer>> tried = new HashSet<>();
    List<Occurrence> found = new ArrayList<>();
    for (Patch anchor : anchors) {
      Nearest alike = new Nearest(TRIES, Float.POSITIVE_INFINITY);
      for (int i = 0; i < page.size(); i++) {
        alike.offer(anchor.code.distanceTo(page.get(i).code, alike.bound()), i);
      }
      for (long ranked : alike.sorted()) {
        Patch twin = page.get(Ranked.number(ranked));
        double scale =
            ignored.size() ? twin.contour.radius() / anchor.contour.radius() : pageDpi / dpi;
        Superposition placing =
            Registration.ofCentres(
                twin.contour, anchor.contour, ignored, anchor.code.bestView(twin.code), scale);
        List<Integer> inside = inside(placing, page);
        if (!inside.isEmpty() && tried.add(inside)) {
          Fragment group = Fragment.merge(inside.stream().map(i -> page.get(i).fragment).toList());
          ShapeCode code = ShapeCode.of(ShapeOutline.of(group), pageDpi, ignored);
          found.add(
              new Occurrence(
                  inside, group.bounds(), whole.distanceTo(code, Float.POSITIVE_INFINITY)));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Occurrence::distance));
    Set<Integer> taken = new HashSet<>();
    List<Occurrence> apart = new ArrayList<>();
    for (Occurrence each : found) {
      if (each.patches.stream().noneMatch(taken::contains)) {
        taken.addAll(each.patches);
        apart.add(each);
      }
    }
    return apart;
  }

  /** The patches whose centres are in the placed hull, and whose boxes are in the box around it. */
  private List<Integer> inside(Superposition placing, List<Patch> page) {
    Geometry area =
        new GeometryFactory()
            .createPolygon(
                Arrays.stream(hull)
                    .map(corner -> placing.apply(new Point(corner.x, corner.y)))
                    .map(corner -> new Coordinate(corner.x(), corner.y()))
                    .toArray(Coordinate[]::new));
    Envelope around = area.getEnvelopeInternal();
    List<Integer> inside = new ArrayList<>();
    for (int i = 0; i < page.size(); i++) {
      Box box = page.get(i).fragment.bounds();
      ShapeOutline contour = page.get(i).contour;
      if (around.covers(box.x(), box.y())
          && around.covers(box.x() + box.width(), box.y() + box.height())
          && SimplePointInAreaLocator.isContained(
              new Coordinate(contour.centreX, contour.centreY), area)) {
        inside.add(i);
      }
    }
    return inside;
  }
}
