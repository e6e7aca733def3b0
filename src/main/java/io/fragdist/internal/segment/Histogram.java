package io.fragdist.internal.segment;

/** Counts of the levels 0 to 255. */
final class Histogram {
  private final long[] counts = new long[256];

  static Histogram of(byte[] levels) {
    Histogram histogram = new Histogram();
    for (byte level : levels) {
      histogram.counts[level & 0xFF]++;
    }
    return histogram;
  }

  /** The last level of the lower class in Otsu's split, or -1 if only one level occurs. */
  int otsu() {
    double total = 0;
    double sum = 0;
    for (int level = 0; level < 256; level++) {
      total += counts[level];
      sum += (double) level * counts[level];
    }
    int best = -1;
    double most = 0;
    double below = 0;
    double sumBelow = 0;
    for (int level = 0; level < 255; level++) {
      below += counts[level];
      sumBelow += (double) level * counts[level];
      if (below > 0 && below < total) {
        double gap = (sum - sumBelow) / (total - below) - sumBelow / below;
        double between = below * (total - below) * gap * gap;
        if (between > most) {
          most = between;
          best = level;
        }
      }
    }
    return best;
  }
}
