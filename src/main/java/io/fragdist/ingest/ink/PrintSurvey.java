package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Histogram;
import io.fragdist.ingest.raster.BitImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * A quick look at a page along short stretches of its rows and columns. A stretch that crosses
 * print has two tones: a long, even run of paper, and several shorter runs of ink. A border, a
 * picture or a texture has not, and so has no say. The survey tells which way round the page is and
 * how fine its print is, and it is the second opinion on the ink that was found.
 */
final class PrintSurvey {
  /** The pixels in a stretch: a few letters at 600 dpi, a few words at 75. */
  private static final int STRETCH = 160;

  /** About so many stretches are read, whatever the page's size. */
  private static final int STRETCHES = 1500;

  /** The least run of paper, in pixels: a space at 75 dpi. */
  private static final int LEAST_PAPER = 5;

  /** Print differs from its paper by so many grey levels, and so many deviations of the paper. */
  private static final int LEAST_CONTRAST = 10;

  private static final int LEAST_DEVIATIONS = 7;

  /** The share of the strokes that count as the page's finer ones. */
  private static final double FINER = 0.33;

  /** Its two tones explain this share of a stretch's variance. In noise they explain up to 0.64. */
  private static final double TWO_TONED = 0.72;

  /** Print of one kind prevails if it outweighs the other so many times. */
  private static final double MAJORITY = 2.5;

  /** Fewer sightings of print than this may be chance. */
  private static final int FEWEST = 12;

  /** From this contrast on, strokes have a full say in the sizes. Paler ones may be fibres. */
  private static final int PLAIN = 64;

  /** The pixel of a stretch that is least like its paper. */
  private record Sighting(int x, int y, int contrast) {}

  /** What was seen of dark print, or of light print. */
  private static final class Print {
    final List<Sighting> sightings = new ArrayList<>();
    final Histogram widths = new Histogram();
    long weight;

    boolean prevailsOver(Print other) {
      return sightings.size() >= FEWEST && weight > MAJORITY * other.weight;
    }
  }

  private final IntBinaryOperator levelAt;
  private final Print dark = new Print();
  private final Print light = new Print();

  /** Where each run of the present stretch starts; and its end. */
  private final int[] starts = new int[STRETCH + 1];

  private int runs;

  /** Surveys a page whose grey at x and y is given by {@code levelAt}. */
  PrintSurvey(int width, int height, IntBinaryOperator levelAt) {
    this.levelAt = levelAt;
    int apart = (int) Math.max(3, 2L * width * height / STRETCH / STRETCHES) | 1;
    int[] across = new int[Math.min(STRETCH, width)];
    for (int y = Math.min(apart, height) / 2; y < height; y += apart) {
      for (int x = 0; x < width; x += STRETCH) {
        read(Math.min(x, width - across.length), y, 1, 0, across);
      }
    }
    int[] down = new int[Math.min(STRETCH, height)];
    for (int y = 0; y < height; y += STRETCH) {
      for (int x = Math.min(apart, width) / 2; x < width; x += apart) {
        read(x, Math.min(y, height - down.length), 0, 1, down);
      }
    }
  }

  /** Whether light print on a dark ground prevails. */
  boolean isNegative() {
    return light.prevailsOver(dark);
  }

  /** The width of the finer dark strokes in pixels; 0 if none was seen. */
  int strokeWidth() {
    return dark.widths.quantile(FINER);
  }

  /** The share of the dark print that is not in {@code ink}; 0 unless dark print prevails. */
  double missedBy(BitImage ink) {
    long missed = 0;
    for (Sighting seen : dark.sightings) {
      missed += ink.get(seen.x, seen.y) ? 0 : seen.contrast;
    }
    return dark.prevailsOver(light) ? missed / (double) dark.weight : 0;
  }

  private void read(int x, int y, int stepX, int stepY, int[] levels) {
    int low = 255;
    int high = 0;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = levelAt.applyAsInt(x + i * stepX, y + i * stepY);
      low = Math.min(low, levels[i]);
      high = Math.max(high, levels[i]);
    }
    int contrast = high - low;
    if (contrast < LEAST_CONTRAST) {
      return;
    }
    int middle = (low + high) / 2;
    int paper = splitIntoRuns(levels, middle);
    if (!isPrint(levels, paper, contrast) || explainedBySplit(levels, middle) < TWO_TONED) {
      return;
    }
    boolean isDark = levels[starts[paper]] > middle;
    Print print = isDark ? dark : light;
    long say = Math.min(PLAIN, contrast);
    for (int run = 1 + paper % 2; run < runs - 1; run += 2) {
      print.widths.add(length(run), say * say);
    }
    int at = 0;
    while (levels[at] != (isDark ? low : high)) {
      at++;
    }
    print.sightings.add(new Sighting(x + at * stepX, y + at * stepY, contrast));
    print.weight += contrast;
  }

  /** Finds the runs that are above {@code middle} or not, and returns the longest. */
  private int splitIntoRuns(int[] levels, int middle) {
    runs = 0;
    int longest = 0;
    for (int i = 1; i <= levels.length; i++) {
      if (i == levels.length || (levels[i] > middle) != (levels[i - 1] > middle)) {
        starts[++runs] = i;
        longest = length(runs - 1) > length(longest) ? runs - 1 : longest;
      }
    }
    return longest;
  }

  private int length(int run) {
    return starts[run + 1] - starts[run];
  }

  /**
   * Whether there are two strokes, each under half as long as an even run of paper, and the other
   * runs of paper are shorter too, as they are not in a halftone or a grid. Nor may ink fill most
   * of the rest, as it does beside the border of a negative.
   */
  private boolean isPrint(int[] levels, int paper, int contrast) {
    int length = length(paper);
    int gaps = 0;
    int gapLengths = 0;
    for (int run = 0; run < runs; run++) {
      if ((run - paper) % 2 != 0 && 2 * length(run) > length) {
        return false;
      } else if ((run - paper) % 2 == 0 && run != paper) {
        gaps++;
        gapLengths += length(run);
      }
    }
    int inkLengths = levels.length - length - gapLengths;
    if (runs < 5
        || length < LEAST_PAPER
        || 3 * gapLengths > 2 * gaps * length
        || 2 * inkLengths > 3 * gapLengths) {
      return false;
    }
    double deviation = Math.sqrt(variance(levels, starts[paper] + length / 4, (length + 1) / 2));
    return contrast >= LEAST_DEVIATIONS * deviation;
  }

  private static double explainedBySplit(int[] levels, int middle) {
    double sum = 0;
    double sumAbove = 0;
    double above = 0;
    for (int level : levels) {
      sum += level;
      sumAbove += level > middle ? level : 0;
      above += level > middle ? 1 : 0;
    }
    double gap = sumAbove / above - (sum - sumAbove) / (levels.length - above);
    double share = above / levels.length;
    return share * (1 - share) * gap * gap / variance(levels, 0, levels.length);
  }

  private static double variance(int[] levels, int from, int count) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < from + count; i++) {
      sum += levels[i];
      squares += levels[i] * levels[i];
    }
    return (squares - sum * sum / count) / (count - 1);
  }
}
