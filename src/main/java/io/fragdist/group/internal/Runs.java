package io.fragdist.group.internal;

import java.util.List;

/** Starts the rows: runs of letters that stand close and side by side, at about one height. */
final class Runs {
  private static final double WIDEST_GAP = 0.7;
  private static final double GREATEST_HEIGHT_RATIO = 2.3;

  /** Of the smaller letter's height. */
  private static final double LEAST_SHARED = 0.6;

  /** The cosine of the greatest bend from one letter to the next: 30 degrees. */
  static final double STRAIGHT = 0.866;

  private Runs() {}

  static List<Row> of(List<Glyph> glyphs, List<Glyph> letters, List<Link> links) {
    boolean[] straddles = straddlers(glyphs, links);
    Partition runs = new Partition(glyphs.size());
    for (Link link : links) {
      if (link.gap() <= WIDEST_GAP
          && !straddles[link.small().id]
          && !straddles[link.large().id]
          && sideBySide(link.small(), link.large())) {
        runs.unite(link.small().id, link.large().id);
      }
    }
    boolean[] starts = new boolean[glyphs.size()];
    letters.forEach(letter -> starts[letter.id] = !straddles[letter.id]);
    return runs.sets(glyphs::get).stream()
        .filter(run -> starts[run.get(0).id])
        .map(Row::new)
        .toList();
  }

  private static boolean sideBySide(Glyph a, Glyph b) {
    Extent first = a.extent(a.axis, a);
    Extent second = b.extent(a.axis, a);
    return a.axis.agreement(b.axis) >= STRAIGHT
        && Sample.ratio(first.height(), second.height()) <= GREATEST_HEIGHT_RATIO
        && first.sharedHeight(second) >= LEAST_SHARED * Math.min(first.height(), second.height());
  }

  /**
   * Finds the shapes that stand beside two lines at once, and would glue them together: a drop
   * capital, a brace, or a descender that touches an ascender.
   */
  private static boolean[] straddlers(List<Glyph> glyphs, List<Link> links) {
    double[] highestBottom = new double[glyphs.size()];
    double[] lowestTop = new double[glyphs.size()];
    for (Link link : links) {
      Glyph large = link.large();
      Extent own = large.extent(large.axis, large);
      Extent other = link.small().extent(large.axis, large);
      if (!link.small().isSolid()
          && other.height() >= 0.22 * own.height()
          && own.sharedHeight(other) >= 0.6 * other.height()) {
        highestBottom[large.id] = Math.min(highestBottom[large.id], other.bottom());
        lowestTop[large.id] = Math.max(lowestTop[large.id], other.top());
      }
    }
    boolean[] straddles = new boolean[glyphs.size()];
    for (int id = 0; id < straddles.length; id++) {
      straddles[id] = highestBottom[id] < 0 && lowestTop[id] > 0;
    }
    return straddles;
  }
}
