package io.fragdist.group.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the gap that parts letters from words, in heights. Gaps fall into two heaps. The letters'
 * heap belongs to the type, while the spaces' heap moves from line to line with the justification.
 * So the estimate for a page is refined for each block and again for each line, and where there are
 * few gaps the wider estimate prevails.
 */
record SpaceWidth(double letter, double space) {
  /** What most print has. */
  static final SpaceWidth USUAL = new SpaceWidth(0.2, 0.8);

  double threshold() {
    return letter + 0.4 * (space - letter);
  }

  /** Two-means from this estimate, which counts as so many gaps of each kind. */
  SpaceWidth refined(List<Spacing> rows, double letterWeight, double spaceWeight) {
    double[] gaps =
        rows.stream()
            .flatMapToDouble(row -> Arrays.stream(row.gaps))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (gaps.length == 0) {
      return this;
    }
    double median = gaps[gaps.length / 2];
    double start = (letter * letterWeight + median * gaps.length) / (letterWeight + gaps.length);
    // About one gap in six is a space, which shows the width of the spaces in a tight line.
    double widest = gaps.length < 15 ? Double.POSITIVE_INFINITY : gaps[(int) (gaps.length * 0.92)];
    SpaceWidth estimate =
        new SpaceWidth(start, Math.max(start + 0.25, Math.min(widest, space + start - letter)));
    for (int round = 0; round < 8; round++) {
      double threshold = estimate.threshold();
      int split = 0;
      while (split < gaps.length && gaps[split] <= threshold) {
        split++;
      }
      int spaces = gaps.length - split;
      double letters =
          split == 0
              ? letter
              : (letter * letterWeight + gaps[(int) (split * 0.6)] * split)
                  / (letterWeight + split);
      double cap = 0.7 + 1.5 * letters;
      if (spaces >= 8) {
        cap = Math.max(cap, gaps[split + (int) (spaces * 0.15)]);
      }
      cap = Math.max(cap, space);
      double own = spaces == 0 ? space : Math.min(cap, gaps[split + spaces / 2]);
      double wide =
          ((space + letters - letter) * spaceWeight + own * spaces) / (spaceWeight + spaces);
      estimate = new SpaceWidth(letters, Math.max(wide, letters + 0.25));
    }
    return estimate;
  }
}
