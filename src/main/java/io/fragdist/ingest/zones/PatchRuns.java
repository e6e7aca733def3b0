package io.fragdist.ingest.zones;

import io.fragdist.ingest.raster.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Tells which of a page's patches lie under some pixels. Immutable; 12 bytes for each run. */
public final class PatchRuns {
  /** Where each row's runs start. */
  private final int[] rows;

  /** A run's end in the upper half, and its patch in the lower, ordered within each row. */
  private final long[] runs;

  private final int[] starts;

  /** The patches share no pixel, and lie above the row {@code height}. */
  public PatchRuns(List<Mask> patches, int height) {
    rows = new int[height + 1];
    for (Mask patch : patches) {
      for (int run = 0; run < patch.runCount(); run++) {
        rows[patch.y(run) + 1]++;
      }
    }
    for (int y = 0; y < height; y++) {
      rows[y + 1] += rows[y];
    }
    runs = new long[rows[height]];
    starts = new int[runs.length];
    int[] next = rows.clone();
    for (int id = 0; id < patches.size(); id++) {
      Mask patch = patches.get(id);
      for (int run = 0; run < patch.runCount(); run++) {
        starts[next[patch.y(run)]] = patch.start(run);
        runs[next[patch.y(run)]++] = (long) patch.end(run) << 32 | id;
      }
    }
    // Runs that do not overlap are in the same order by their starts and by their ends.
    for (int y = 0; y < height; y++) {
      Arrays.sort(runs, rows[y], rows[y + 1]);
      Arrays.sort(starts, rows[y], rows[y + 1]);
    }
  }

  /** The part of each patch that lies in the area, by the patch's place in the list. */
  public SortedMap<Integer, Mask> under(Mask area) {
    SortedMap<Integer, IntStream.Builder> parts = new TreeMap<>();
    for (int run = 0; run < area.runCount(); run++) {
      int y = area.y(run);
      for (int at = endingAfter(area.start(run), y);
          at < rows[y + 1] && starts[at] < area.end(run);
          at++) {
        parts
            .computeIfAbsent((int) runs[at], unused -> IntStream.builder())
            .add(y)
            .add(Math.max(starts[at], area.start(run)))
            .add(Math.min((int) (runs[at] >> 32), area.end(run)));
      }
    }
    SortedMap<Integer, Mask> masks = new TreeMap<>();
    parts.forEach((id, part) -> masks.put(id, new Mask(part.build().toArray())));
    return masks;
  }

  /** The patch that has a pixel, or -1. */
  public int at(int x, int y) {
    if (y < 0 || y + 1 >= rows.length) {
      return -1;
    }
    int at = endingAfter(x, y);
    return at < rows[y + 1] && starts[at] <= x ? (int) runs[at] : -1;
  }

  private int endingAfter(int x, int y) {
    return ~Arrays.binarySearch(runs, rows[y], rows[y + 1], (long) x << 32 | 0xFFFFFFFFL);
  }
}
