package io.fragdist.app.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The value of {@code --pages}: ranges of page numbers, counted from 1. Immutable. */
public final class PageSelection {
  private static final int OPEN_END = Integer.MAX_VALUE;

  private record Range(int first, int last) {}

  private final List<Range> ranges;

  private PageSelection(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** Reads {@code all}, or a list such as {@code 1-3,7,10-}, in any order. */
  static PageSelection parse(String text) {
    if (text.equalsIgnoreCase("all")) {
      return new PageSelection(List.of(new Range(1, OPEN_END)));
    }
    List<Range> given = new ArrayList<>();
    for (String part : text.replace('\u2013', '-').split(",", -1)) {
      int dash = part.indexOf('-');
      int first = number(dash < 0 ? part : part.substring(0, dash));
      String end = part.substring(dash + 1);
      int last = end.isBlank() ? OPEN_END : number(end);
      if (last < first) {
        throw new UsageException("runs backwards; write " + last + "-" + first);
      }
      given.add(new Range(first, last));
    }
    given.sort(Comparator.comparingInt(Range::first));
    List<Range> merged = new ArrayList<>();
    for (Range range : given) {
      if (!merged.isEmpty() && range.first - 1 <= merged.get(merged.size() - 1).last) {
        Range before = merged.remove(merged.size() - 1);
        merged.add(new Range(before.first, Math.max(before.last, range.last)));
      } else {
        merged.add(range);
      }
    }
    return new PageSelection(merged);
  }

  private static int number(String text) {
    String digits = text.strip();
    if (!digits.matches("0*[1-9][0-9]{0,8}")) {
      throw new UsageException("is not a list of pages; count from 1, as in 1-3,7,10-");
    }
    return Integer.parseInt(digits);
  }

  /** The selected pages that a file of {@code pageCount} pages has, ascending. */
  public int[] of(int pageCount) {
    IntStream.Builder pages = IntStream.builder();
    for (Range range : ranges) {
      for (long page = range.first; page <= Math.min(range.last, pageCount); page++) {
        pages.add((int) page);
      }
    }
    return pages.build().toArray();
  }

  public boolean includes(int page) {
    return ranges.stream().anyMatch(range -> range.first <= page && page <= range.last);
  }

  /** Words for a page that is asked for by number and that such a file lacks. */
  public Optional<String> complaint(int pageCount) {
    Range last = ranges.get(ranges.size() - 1);
    if ((last.last == OPEN_END ? last.first : last.last) <= pageCount) {
      return Optional.empty();
    }
    String remedy = ranges.get(0).first > pageCount ? "; ask for pages that it has" : "";
    return Optional.of("--pages " + this + " goes past its last page, " + pageCount + remedy);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    for (Range range : ranges) {
      if (range.last == OPEN_END) {
        text.add(range.first == 1 ? "all" : range.first + "-");
      } else {
        text.add(range.first + (range.first == range.last ? "" : "-" + range.last));
      }
    }
    return text.toString();
  }
}
