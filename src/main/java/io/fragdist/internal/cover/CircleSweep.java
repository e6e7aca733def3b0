package io.fragdist.internal.cover;

import io.fragdist.internal.raster.Mask;
import java.util.Arrays;

/**
 * Picks few circles that hold every pixel of a mask.
 *
 * <p>The widest circle comes first. Then, row by row, the first uncovered pixel climbs the distance
 * transform for as long as the circle there still holds it, which ends on the medial axis. Along a
 * level ridge it moves down and right, into what is still uncovered. A pixel's own circle always
 * holds it, so the sweep ends with nothing left. A circle costs its rows times their words.
 */
final class CircleSweep {
  private static final Uncovered.Taker NOBODY = (circle, y, column, bits) -> {};

  private final Mask mask;
  private final float[] depths;
  private final int stride;
  private final int origin;
  private final Uncovered uncovered;
  private int[] centres = new int[3 * 32];
  private int size;

  /** In {@code depths}, {@code origin} is the pixel diagonally outside the mask's top left. */
  private CircleSweep(Mask mask, float[] depths, int stride, int origin) {
    this.mask = mask;
    this.depths = depths;
    this.stride = stride;
    this.origin = origin;
    this.uncovered = new Uncovered(mask.toBits(1));
  }

  /** A triple (x, y, budget) for each circle, in page coordinates. */
  static int[] centres(Mask mask, float[] depths, int stride, int origin) {
    CircleSweep sweep = new CircleSweep(mask, depths, stride, origin);
    sweep.addWidest();
    while (sweep.uncovered.seekFirst()) {
      sweep.addAbove(sweep.uncovered.firstX(), sweep.uncovered.firstY());
    }
    return Arrays.copyOf(sweep.centres, sweep.size);
  }

  private void addWidest() {
    int deepest = origin;
    float depth = -1;
    for (int run = 0; run < mask.runCount(); run++) {
      int row = origin + (mask.y(run) - mask.top() + 1) * stride + 1 - mask.left();
      for (int at = row + mask.start(run), end = row + mask.end(run); at < end; at++) {
        if (depths[at] > depth) {
          depth = depths[at];
          deepest = at;
        }
      }
    }
    add((deepest - origin) % stride, (deepest - origin) / stride, PixelDisc.budget(depth));
  }

  private void addAbove(int seedX, int seedY) {
    int x = seedX;
    int y = seedY;
    int budget = PixelDisc.budget(depths[origin + y * stride + x]);
    for (boolean moved = true; moved; ) {
      moved = false;
      int fromX = x;
      int fromY = y;
      for (int toY = fromY - 1; toY <= fromY + 1; toY++) {
        long rowCost = PixelDisc.cost(toY - seedY);
        for (int toX = fromX - 1; toX <= fromX + 1; toX++) {
          int there = PixelDisc.budget(depths[origin + toY * stride + toX]);
          boolean better = there > budget || (there == budget && 3 * (toY - y) + 2 * (toX - x) > 0);
          if (better && rowCost + PixelDisc.cost(toX - seedX) <= there) {
            x = toX;
            y = toY;
            budget = there;
            moved = true;
          }
        }
      }
    }
    add(x, y, budget);
  }

  private void add(int x, int y, int budget) {
    uncovered.erase(size / 3, x, y, budget, NOBODY);
    if (size == centres.length) {
      centres = Arrays.copyOf(centres, 2 * size);
    }
    centres[size++] = x + mask.left() - 1;
    centres[size++] = y + mask.top() - 1;
    centres[size++] = budget;
  }
}
