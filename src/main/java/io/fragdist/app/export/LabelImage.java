package io.fragdist.app.export;

import io.fragdist.Page;
import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.ingest.raster.Mask;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@code labels.npy}: for each pixel its fragment's id plus 1, or 0. A sweep down the page paints
 * one row at a time from the fragments that cross it, so the image is never held. Where a user's
 * fragments overlap, the higher id stands.
 */
public final class LabelImage {
  private LabelImage() {}

  public static void write(Page page, OutputStream out) throws IOException {
    List<Mask> masks = new ArrayList<>();
    for (Fragment fragment : page.fragments()) {
      masks.add(FragmentAccess.mask(fragment));
    }
    Npy npy = Npy.ofInts(out, page.height(), page.width());
    int[] row = new int[page.width()];
    int[] nextRun = new int[masks.size()];
    int[] byTop =
        IntStream.range(0, masks.size())
            .boxed()
            .sorted(Comparator.comparingInt(id -> masks.get(id).top()))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] crossing = new int[masks.size()];
    int count = 0;
    int reached = 0;
    for (int y = 0; y < page.height(); y++) {
      while (reached < masks.size() && masks.get(byTop[reached]).top() <= y) {
        crossing[count++] = byTop[reached++];
      }
      Arrays.sort(crossing, 0, count);
      Arrays.fill(row, 0);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int id = crossing[i];
        Mask mask = masks.get(id);
        int run = nextRun[id];
        for (; run < mask.runCount() && mask.y(run) == y; run++) {
          Arrays.fill(row, mask.start(run), mask.end(run), id + 1);
        }
        nextRun[id] = run;
        if (run < mask.runCount()) {
          crossing[kept++] = id;
        }
      }
      count = kept;
      npy.put(row);
    }
    npy.finish();
  }
}
