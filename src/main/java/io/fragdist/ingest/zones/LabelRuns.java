package io.fragdist.ingest.zones;

import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.internal.support.Parallel;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Collects one page of labels, row by row. 0 is background. */
final class LabelRuns {
  private static final long MOST_PIXELS = 2_000_000_000;

  /** More are a photograph or noise. */
  private static final int MOST_LABELS = 2_000_000;

  /** Doubles hold every whole number up to here. */
  private static final double LARGEST = 0x1p53;

  private final int width;
  private final int height;
  private final TreeMap<Long, IntStream.Builder> runs = new TreeMap<>();

  LabelRuns(long width, long height) throws Unreadable {
    if (width < 1 || height < 1 || (double) width * height > MOST_PIXELS || width > 1 << 24) {
      throw ZoneFiles.malformed("its size is " + width + " by " + height + " pixels", null);
    }
    this.width = (int) width;
    this.height = (int) height;
  }

  void addRow(int y, double[] labels) throws Unreadable {
    Parallel.stopIfInterrupted();
    for (int start = 0, end = 1; start < width; start = end++) {
      double label = labels[start];
      while (end < width && labels[end] == label) {
        end++;
      }
      if (!(label >= 0 && label < LARGEST && label == Math.rint(label))) {
        throw new Unreadable(
            "pixel " + start + "," + y + " has the label " + label,
            "give 0 for the background and whole numbers from 1 for the fragments");
      } else if (label > 0) {
        runs.computeIfAbsent((long) label, unused -> IntStream.builder())
            .add(y)
            .add(start)
            .add(end);
      }
    }
    if (runs.size() > MOST_LABELS) {
      throw new Unreadable("it has over " + MOST_LABELS + " labels", "check that it is no scan");
    }
  }

  ZonePage page(LongFunction<String> name) {
    ZonePage page = new ZonePage(width, height, 0, false);
    for (Map.Entry<Long, IntStream.Builder> label : runs.entrySet()) {
      Mask pixels = new Mask(label.getValue().build().toArray());
      page.add(
          0, new StatedZone(name.apply(label.getKey()), "", "", Rings.EMPTY, pixels, List.of()));
    }
    if (runs.size() == 1 && runs.lastKey() > 1) {
      page.warnings.add(
          "The labels have one value, so they make one fragment. To split a mask into its"
              + " patches, give it as the input.");
    } else if (!runs.isEmpty() && runs.lastKey() != runs.size()) {
      page.warnings.add(
          "The labels do not count from 1 without gaps, so an id is not its label less 1."
              + " details.csv names each one's label.");
    }
    return page;
  }
}
