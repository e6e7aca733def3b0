package io.fragdist.ingest.raster;

import io.fragdist.internal.support.DisjointSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds connected components by union-find over runs. Time and memory follow the number of runs,
 * where a label image would take four bytes for each pixel of the page.
 */
public final class Components {
  private int[] runs = new int[3 * 256];
  private final DisjointSets sets = new DisjointSets(0);

  /** The first run that may touch the next one from above. */
  private int above;

  private Components() {}

  /** The 8-connected components of the set pixels, ordered by their first pixel, row by row. */
  public static List<Mask> of(BitImage image) {
    return new Components().link(image, 1).masks();
  }

  /** As {@link #of}, but pixels that share only a corner are not connected. */
  public static List<Mask> fourConnected(BitImage image) {
    return new Components().link(image, 0).masks();
  }

  /** The 8-connected components of a mask, in the same order. */
  public static List<Mask> of(Mask mask) {
    Components found = new Components();
    for (int run = 0; run < mask.runCount(); run++) {
      found.link(mask.y(run), mask.start(run), mask.end(run), 1);
    }
    return found.masks();
  }

  private Components link(BitImage image, int diagonal) {
    for (int y = 0; y < image.height(); y++) {
      for (int start = image.next(y, 0, true); start < image.width(); ) {
        int end = image.next(y, start, false);
        link(y, start, end, diagonal);
        start = image.next(y, end, true);
      }
    }
    return this;
  }

  /** Runs come in order. */
  private void link(int y, int start, int end, int diagonal) {
    int run = add(y, start, end);
    while (runs[3 * above] < y - 1
        || (runs[3 * above] < y && runs[3 * above + 2] + diagonal <= start)) {
      above++;
    }
    for (int other = above; runs[3 * other] < y && runs[3 * other + 1] < end + diagonal; other++) {
      sets.unite(run, other);
    }
  }

  private int add(int y, int start, int end) {
    int run = sets.add();
    if (3 * run == runs.length) {
      runs = Arrays.copyOf(runs, 6 * run);
    }
    runs[3 * run] = y;
    runs[3 * run + 1] = start;
    runs[3 * run + 2] = end;
    return run;
  }

  private List<Mask> masks() {
    int[] label = sets.labels();
    int count = label.length;
    int labels = sets.setCount();
    int[] size = new int[labels];
    for (int run = 0; run < count; run++) {
      size[label[run]] += 3;
    }
    int[][] grouped = new int[labels][];
    Arrays.setAll(grouped, i -> new int[size[i]]);
    for (int run = count - 1; run >= 0; run--) {
      size[label[run]] -= 3;
      System.arraycopy(runs, 3 * run, grouped[label[run]], size[label[run]], 3);
    }
    List<Mask> masks = new ArrayList<>(labels);
    for (int[] own : grouped) {
      masks.add(new Mask(own));
    }
    return masks;
  }
}
