package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import java.util.List;

/**
 * Fills solid shapes. The network sees only a few hundred pixels around a point, so it may take the
 * middle of a wider shape for paper. Such a hollow is dark, and no edge parts it from the ink.
 */
final class Hollows {
  /** A patch is solid if it has the area of a square of this side, and runs half that long. */
  private static final int SOLID_SIDE = 64;

  /** Greys are compared so many pixels to either side of a rim. */
  private static final int REACH = 3;

  /** A smaller step than this share of the page's white is no edge. */
  private static final double LEAST_STEP = 0.1;

  private Hollows() {}

  static void fill(BitImage ink, List<Mask> patches, Plane grey, int white) {
    List<Mask> solids =
        patches.stream()
            .filter(
                patch -> patch.area() >= SOLID_SIDE * Math.max(SOLID_SIDE, patch.runCount() / 2L))
            .toList();
    if (solids.isEmpty()) {
      return;
    }
    BitImage solid = Bits.of(ink, Mask.union(solids));
    for (Mask paper : Components.fourConnected(Bits.not(ink))) {
      long sum = 0;
      for (int run = 0; run < paper.runCount(); run++) {
        int middle = grey.at((paper.start(run) + paper.end(run)) / 2, paper.y(run));
        sum += (long) middle * (paper.end(run) - paper.start(run));
      }
      double mean = (double) sum / paper.area();
      if (mean >= (1 - LEAST_STEP) * white) {
        continue;
      }
      // Each end of a run votes. One at other ink is against, since print stands on paper.
      long votes = 0;
      for (int end = 0; end < 2 * paper.runCount(); end++) {
        int y = paper.y(end / 2);
        int outwards = end % 2 == 0 ? -1 : 1;
        int x = outwards < 0 ? paper.start(end / 2) - 1 : paper.end(end / 2);
        if (ink.get(x, y)) {
          double step = mean - grey.at(x + REACH * outwards, y);
          votes += solid.get(x, y) && step < LEAST_STEP * white ? 1 : -1;
        }
      }
      if (votes > 0) {
        Bits.paint(ink, paper);
      }
    }
  }
}
