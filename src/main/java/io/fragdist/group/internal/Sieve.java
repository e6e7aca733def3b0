package io.fragdist.group.internal;

import io.fragdist.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Parts text from the rest. Long, even rows of shaped letters are text beyond doubt, and give the
 * page's usual height of type. What is left gathers into pictures. A doubtful row is text if it
 * lies in no picture and resembles the sure text around it.
 */
final class Sieve {
  final List<Row> text = new ArrayList<>();
  final List<List<Glyph>> pictures = new ArrayList<>();
  final List<Glyph> rules = new ArrayList<>();
  final List<Glyph> frames = new ArrayList<>();
  final List<Glyph> noise = new ArrayList<>();

  private final List<Row> sure;
  private final BoxTree<Row> sureTree;
  private final double usualHeight;
  private final boolean[] taken;

  Sieve(List<Row> rows, List<Glyph> glyphs) {
    List<Row> evident = rows.stream().filter(Sieve::isEvidentlyText).toList();
    usualHeight =
        usualHeight(
            evident.isEmpty() ? rows.stream().filter(row -> letters(row) > 0).toList() : evident);
    sure = evident.stream().filter(row -> row.height > 0.5 * usualHeight).toList();
    sureTree = new BoxTree<>(sure, row -> row.box(0));
    taken = new boolean[glyphs.size()];
    sure.forEach(row -> take(row.members(), true));
    for (Glyph glyph : glyphs) {
      if (!taken[glyph.id] && glyph.width > 3 * usualHeight && isFrame(new Zone(List.of(glyph)))) {
        frames.add(glyph);
        taken[glyph.id] = true;
      }
    }
    List<Row> headlines =
        rows.stream().filter(row -> !taken[row.body.get(0).id] && isHeadline(row)).toList();
    headlines.forEach(row -> take(row.members(), true));
    List<Zone> zones = findPictures(glyphs);
    BoxTree<Zone> zoneTree = new BoxTree<>(zones, zone -> zone.box);
    for (Row row : rows) {
      List<Zone> around =
          zoneTree.near(row.box(0), 0).stream().filter(zone -> zone.contains(row)).toList();
      boolean keep;
      if (sure.contains(row) || headlines.contains(row)) {
        keep =
            around.stream()
                .noneMatch(zone -> zone.ink > 0.15 * zone.moments.area() && row.span() < 12);
      } else {
        keep =
            around.isEmpty()
                && row.body.stream().noneMatch(letter -> taken[letter.id])
                && fitsIn(row);
      }
      take(row.members().stream().filter(glyph -> !frames.contains(glyph)).toList(), keep);
      if (keep) {
        text.add(row);
      }
    }
    sortTheRest(glyphs, zoneTree);
  }

  private void take(List<Glyph> glyphs, boolean value) {
    glyphs.forEach(glyph -> taken[glyph.id] = value);
  }

  /** About how many letters with bays or holes the row has. */
  static double letters(Row row) {
    double count = 0;
    for (Glyph glyph : row.body) {
      if (!glyph.isSolid()) {
        count += Math.max(1, Math.min(3, row.place(glyph).length() / row.height));
      }
    }
    return count;
  }

  /** The share of the letters that keep to the top or the bottom of the band. */
  static double evenness(Row row) {
    double count = 0;
    for (Glyph glyph : row.body) {
      Extent place = row.place(glyph);
      double half = row.stationNear(glyph).height() / 2;
      double slack = 0.15 * row.height + 0.5;
      count +=
          Math.abs(place.top() + half) < slack || Math.abs(place.bottom() - half) < slack ? 1 : 0;
    }
    return count / row.body.size();
  }

  static double stroke(Row row) {
    return Sample.median(row.body, glyph -> glyph.stroke);
  }

  private static boolean isEvidentlyText(Row row) {
    double letters = letters(row);
    return row.height >= Glyph.LEGIBLE
        && row.body.size() >= 4
        && letters >= 4
        && letters >= 0.4 * row.body.size()
        && (evenness(row) >= 0.7 || letters >= 15)
        && stroke(row) > 0.03 * row.height;
  }

  /** Two or three large letters, which would otherwise pass for a picture. */
  private boolean isHeadline(Row row) {
    return row.height > 1.5 * usualHeight
        && row.body.size() >= 2
        && letters(row) >= 2
        && evenness(row) == 1
        && row.span() < 1.5 * row.body.size()
        && stroke(row) > 0.07 * row.height;
  }

  /** The median height, with each row weighed by its length; 0 for no rows. */
  private static double usualHeight(List<Row> rows) {
    double remaining = rows.stream().mapToDouble(row -> row.extent().length()).sum() / 2;
    for (Row row : rows.stream().sorted(Comparator.comparingDouble(row -> row.height)).toList()) {
      remaining -= row.extent().length();
      if (remaining <= 0) {
        return row.height;
      }
    }
    return Glyph.LEGIBLE;
  }

  /** The paper that the sure text in a zone takes up. */
  private double textIn(Zone zone) {
    double paper = 0;
    for (Row row : sureTree.near(zone.box, 0)) {
      paper += zone.contains(row) ? 2.5 * row.height * row.extent().length() : 0;
    }
    return paper;
  }

  private boolean isFrame(Zone zone) {
    double area = zone.moments.area();
    double text = textIn(zone);
    Glyph glyph = zone.glyphs.get(0);
    boolean outline =
        2 * glyph.area / glyph.stroke < 5 * (glyph.length + glyph.width) * 1.5
            && zone.ink < 0.2 * area
            && glyph.length > 10 * usualHeight;
    return text > 0.15 * (area - zone.ink) || outline;
  }

  private List<Zone> findPictures(List<Glyph> glyphs) {
    List<Glyph> loose =
        glyphs.stream().filter(glyph -> !taken[glyph.id] && !isRule(glyph)).toList();
    Partition heaps = new Partition(loose.size());
    for (SpanningForest.Edge edge :
        SpanningForest.of(
            loose.stream().map(glyph -> glyph.fragment).toList(), 0.6 * usualHeight)) {
      heaps.unite(edge.a(), edge.b());
    }
    List<Zone> zones = new ArrayList<>();
    for (List<Glyph> heap : heaps.sets(loose::get)) {
      if (heap.size() >= 25 || heap.stream().anyMatch(glyph -> glyph.length > 4 * usualHeight)) {
        Zone zone = new Zone(heap);
        if (zone.moments.width() > 2.5 * usualHeight && textIn(zone) < 0.3 * zone.moments.area()) {
          zones.add(zone);
        }
      }
    }
    zones.sort(Comparator.comparingDouble(zone -> -zone.moments.area()));
    return zones;
  }

  private boolean isRule(Glyph glyph) {
    return glyph.isBar() && glyph.length > 3 * usualHeight;
  }

  /** Whether a doubtful row is like the text near it. */
  private boolean fitsIn(Row row) {
    double letters = letters(row);
    if (sure.isEmpty()) {
      return letters > 0 && row.height > 0.5 * usualHeight;
    }
    Glyph first = row.body.get(0);
    for (Glyph frame : frames) {
      if (frame.stroke > 0.5 * usualHeight
          && frame.fragment.distanceTo(new Point(first.x(), first.y())) < 2 * usualHeight) {
        return false;
      }
    }
    if (isEvidentlyText(row)) {
      return row.body.size() >= 12 || row.height > 0.4 * usualHeight;
    }
    if (letters == 0 && row.body.size() > 3) {
      return false;
    }
    double stroke = stroke(row);
    double reach = letters >= 2 && evenness(row) == 1 ? 25 : letters >= 1 ? 8 : 2.5;
    for (Row other : sureTree.near(row.box(0), reach * usualHeight)) {
      if (row.axis.agreement(other.axis) > 0.95
          && row.height > 0.75 * other.height
          && row.height < (letters > 0 ? 4 : 1.8) * other.height
          && stroke > 0.6 * stroke(other)
          && stroke < 2 * stroke(other) * Math.max(1, row.height / other.height)) {
        return true;
      }
    }
    return false;
  }

  private void sortTheRest(List<Glyph> glyphs, BoxTree<Zone> zoneTree) {
    java.util.Map<Zone, List<Glyph>> contents = new java.util.LinkedHashMap<>();
    for (Glyph glyph : glyphs) {
      if (!taken[glyph.id]) {
        Zone home =
            zoneTree.near(glyph.box, 0).stream()
                .filter(
                    zone ->
                        zone.contains(glyph.x(), glyph.y())
                            && glyph.length < 1.5 * zone.moments.length())
                .max(Comparator.comparingDouble(zone -> zone.moments.area()))
                .orElse(null);
        if (home != null) {
          contents.computeIfAbsent(home, zone -> new ArrayList<>()).add(glyph);
        } else {
          (isRule(glyph) ? rules : noise).add(glyph);
        }
      }
    }
    pictures.addAll(contents.values());
  }
}
