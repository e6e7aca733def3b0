package io.fragdist.group.internal;

import io.fragdist.group.internal.Spacing.Item;
import java.util.ArrayList;
import java.util.List;

/** Cuts a row into words. Gaps are in heights. */
final class Words {
  /** The items of a row from one position up to, but without, another. */
  private record Range(int from, int to) {
    int count() {
      return to - from;
    }
  }

  private final Spacing spacing;
  private final double height;
  private final boolean[] cut;

  private Words(Spacing spacing, double threshold) {
    this.spacing = spacing;
    height = spacing.row.height;
    cut = new boolean[spacing.gaps.length];
    for (int i = 0; i < cut.length; i++) {
      cut[i] = spacing.gaps[i] > threshold;
    }
  }

  /** The ids in each word, given the least gap that is a space. */
  static List<List<Integer>> of(Spacing spacing, double threshold) {
    Words words = new Words(spacing, threshold);
    words.joinSpacedLetters();
    words.joinPunctuation();
    return words.members();
  }

  private List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= cut.length; i++) {
      if (i == cut.length || cut[i]) {
        ranges.add(new Range(from, i + 1));
        from = i + 1;
      }
    }
    return ranges;
  }

  private Extent extent(Range range) {
    Extent extent = spacing.items.get(range.from).place();
    for (int i = range.from + 1; i < range.to; i++) {
      extent = extent.union(spacing.items.get(i).place());
    }
    return extent;
  }

  /** Three or more lone letters in a row, at even gaps, are one word that is spaced out. */
  private void joinSpacedLetters() {
    List<Range> ranges = ranges();
    for (int first = 0; first < ranges.size(); first++) {
      int end = first;
      while (end < ranges.size() && isLoneLetter(ranges.get(end))) {
        end++;
      }
      if (end - first >= 3) {
        List<Range> inner = ranges.subList(first, end - 1);
        double usual = Sample.median(inner, range -> spacing.gaps[range.to - 1]);
        int from = first > 0 && ranges.get(first - 1).count() <= 2 ? first - 1 : first;
        int to = end < ranges.size() && ranges.get(end).count() <= 2 ? end : end - 1;
        for (Range range : ranges.subList(from, to)) {
          if (usual < 1.3 && spacing.gaps[range.to - 1] < 1.4 * usual) {
            cut[range.to - 1] = false;
          }
        }
      }
      first = end;
    }
  }

  private boolean isLoneLetter(Range range) {
    List<Item> letters =
        spacing.items.subList(range.from, range.to).stream().filter(this::spansBand).toList();
    return letters.size() == 1
        && range.to - range.from <= 2
        && !spacing.isStop(spacing.items.get(range.to - 1))
        && letters.get(0).place().length() < 1.5 * letters.get(0).place().height();
  }

  private boolean spansBand(Item item) {
    return item.place().top() < -0.25 * height && item.place().bottom() > 0.28 * height;
  }

  /** Punctuation is no word. A stop goes with the word before it, the rest with the nearer one. */
  private void joinPunctuation() {
    for (Range range : ranges()) {
      if (isPunctuation(range)) {
        double before = range.from == 0 ? Double.POSITIVE_INFINITY : spacing.gaps[range.from - 1];
        double after =
            range.to > cut.length ? Double.POSITIVE_INFINITY : spacing.gaps[range.to - 1];
        boolean stop =
            spacing.items.subList(range.from, range.to).stream().anyMatch(spacing::isStop);
        if (before < 1.3 && (stop || before <= after)) {
          cut[range.from - 1] = false;
        } else if (after < 1.3) {
          cut[range.to - 1] = false;
        }
      }
    }
  }

  private boolean isPunctuation(Range range) {
    Extent extent = extent(range);
    List<Item> items = spacing.items.subList(range.from, range.to);
    boolean bracket =
        items.size() == 1
            && extent.length() < 0.45 * extent.height()
            && extent.height() > 1.6 * height
            && extent.bottom() > 0.65 * height;
    boolean slash =
        items.size() == 1
            && extent.length() < 0.6 * height
            && extent.top() > -0.4 * height
            && extent.bottom() > 0.65 * height;
    return bracket
        || slash
        || (extent.length() < 1.1 * height && items.stream().noneMatch(this::spansBand));
  }

  private List<List<Integer>> members() {
    List<Range> ranges = ranges();
    List<Extent> extents = ranges.stream().map(this::extent).toList();
    List<List<Integer>> words = new ArrayList<>();
    for (Range range : ranges) {
      List<Integer> ids = new ArrayList<>();
      spacing.items.subList(range.from, range.to).forEach(item -> ids.add(item.glyph().id));
      words.add(ids);
    }
    for (Item rider : spacing.riders) {
      int nearest = 0;
      for (int word = 1; word < words.size(); word++) {
        if (extents.get(word).sharedLength(rider.place())
            > extents.get(nearest).sharedLength(rider.place())) {
          nearest = word;
        }
      }
      words.get(nearest).add(rider.glyph().id);
    }
    return words;
  }
}
