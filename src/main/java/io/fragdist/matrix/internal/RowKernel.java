package io.fragdist.matrix.internal;

import static io.fragdist.matrix.internal.Directions.HALF;
import static io.fragdist.matrix.internal.Directions.QUARTER;
import static io.fragdist.matrix.internal.Directions.SECTORS;

import io.fragdist.fragment.internal.PairSearch;

/** Measures one fragment against a run of others, for one thread. */
final class RowKernel {
  private final FacingTable table;
  private final float tolerance;
  private final HullWalk hulls = new HullWalk();
  private final PairSearch trees = new PairSearch();
  private final float[] slant;
  private final float[] offsetX;
  private final float[] offsetY;
  private final float[] value;
  private final float[] spare;

  RowKernel(FacingTable table, double tolerance) {
    this.table = table;
    this.tolerance = (float) Math.max(0, tolerance - table.rounding);
    slant = new float[table.count];
    offsetX = new float[table.count];
    offsetY = new float[table.count];
    value = new float[table.count];
    spare = new float[table.count];
  }

  void fill(int row, int from, int to, float[] out, int shift) {
    float bias = from > row ? 1e-12f : -1e-12f;
    slants(row, from, to, bias);
    if (tolerance == 0) {
      for (int j = from; j < to; j++) {
        out[shift + j] =
            refine(row, j, sector(slant[j], (table.centreY[j] - table.centreY[row]) + bias));
      }
      return;
    }
    gather(row, from, to, bias);
    bounds(row, from, to);
    for (int j = from; j < to; j++) {
      out[shift + j] =
          spare[j] >= 0
              ? value[j]
              : refine(row, j, sector(slant[j], (table.centreY[j] - table.centreY[row]) + bias));
    }
  }

  private void slants(int row, int from, int to, float bias) {
    float[] xs = table.centreX;
    float[] ys = table.centreY;
    float x = xs[row];
    float y = ys[row];
    float[] slant = this.slant;
    for (int j = from; j < to; j++) {
      float dx = xs[j] - x;
      float dy = (ys[j] - y) + bias;
      slant[j] =
          QUARTER
              - (QUARTER * 0.999999f) * (dx * dy / (Math.abs(dy) * (Math.abs(dx) + Math.abs(dy))));
    }
  }

  private static int sector(float slant, float dy) {
    return ((int) slant + (HALF & (Float.floatToRawIntBits(dy) >> 31))) & (SECTORS - 1);
  }

  private void gather(int row, int from, int to, float bias) {
    int[] points = table.points;
    float[] ys = table.centreY;
    float y = ys[row];
    for (int j = from; j < to; j++) {
      int sector = sector(slant[j], (ys[j] - y) + bias);
      int difference = points[j * SECTORS + (sector ^ HALF)] - points[row * SECTORS + sector];
      offsetX[j] = (float) ((difference + 0x8000) >> 16);
      offsetY[j] = (float) (short) difference;
    }
  }

  private void bounds(int row, int from, int to) {
    float[] xs = table.centreX;
    float[] ys = table.centreY;
    float x = xs[row];
    float y = ys[row];
    float[] offsetX = this.offsetX;
    float[] offsetY = this.offsetY;
    float[] value = this.value;
    float[] spare = this.spare;
    for (int j = from; j < to; j++) {
      float dx = xs[j] - x;
      float dy = ys[j] - y;
      float px = dx + FacingTable.STEP * offsetX[j];
      float py = dy + FacingTable.STEP * offsetY[j];
      value[j] = (float) Math.sqrt(px * px + py * py);
      spare[j] = (px * dx + py * dy) / (float) Math.sqrt(dx * dx + dy * dy);
    }
    float[] shortfall = table.shortfall;
    float[] blur = table.blur;
    float ownShortfall = shortfall[row];
    float ownBlur = blur[row];
    float tolerance = this.tolerance;
    for (int j = from; j < to; j++) {
      float lower = spare[j] - (shortfall[j] + ownShortfall);
      float reported = Math.min(value[j], lower + tolerance);
      spare[j] = Math.min(reported + tolerance - value[j] - (blur[j] + ownBlur), lower - tolerance);
      value[j] = reported;
    }
  }

  private float refine(int row, int column, int sector) {
    int a = Math.min(row, column);
    int b = Math.max(row, column);
    int facing = a == row ? sector : sector ^ HALF;
    hulls.bound(
        table.hulls[a],
        2 * table.corners[a * SECTORS + facing],
        table.hulls[b],
        2 * table.corners[b * SECTORS + (facing ^ HALF)]);
    if (hulls.lower > 0 && hulls.upper - hulls.lower <= tolerance) {
      return (float) hulls.upper;
    }
    double enough = hulls.lower > 0 ? hulls.lower + tolerance : 0;
    double found =
        trees.distance(
            table.shapes[a],
            table.poses[a],
            table.shapes[b],
            table.poses[b],
            Math.max(0, hulls.upper - tolerance),
            tolerance,
            enough);
    return (float) Math.min(found, hulls.upper);
  }
}
