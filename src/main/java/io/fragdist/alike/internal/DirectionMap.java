package io.fragdist.alike.internal;

import java.util.Arrays;

/**
 * Where an outline runs, and which way it faces: a grid of cells with a level from 0 to 8 for each
 * of 8 directions. A cell is a long, and a level is that many ones in a byte, so the differences of
 * a cell's levels add up to the ones in an exclusive or. Empty cells to the right and below let it
 * shift.
 */
final class DirectionMap {
  static final int COLUMNS = 16;
  static final int ROWS = 12;

  /** With the border. */
  static final int STRIDE = COLUMNS + 1;

  /** After the cells, each quarter has its differences from itself one cell right, and one down. */
  private static final int OWN_SHIFTS = STRIDE * (ROWS + 1);

  static final int LENGTH = OWN_SHIFTS + 8;

  /** The grid reaches so many standard deviations from the centre. */
  private static final double REACH = 2;

  /** The outline's normals are summed on points that are this many times as dense as the cells. */
  private static final int FINE = 2;

  private static final int WIDTH = FINE * COLUMNS;
  private static final int HEIGHT = FINE * ROWS;

  /** Normals are spread over 3 points each way, which rounds off the stairs of pixels. */
  private static final int MARGIN = 2;

  /** The weights of the 6 points across a cell and its neighbours' halves: a Gaussian bell. */
  private static final float[] POOLING = {1, 3, 10, 10, 3, 1};

  /** The level of a cell and direction that has the mean share of the outline. */
  private static final double MEAN_LEVEL = 2.7;

  private DirectionMap() {}

  /** Draws the contour after the linear map (a b; c d), whose unit is a standard deviation. */
  static long[] of(ShapeOutline contour, double a, double b, double c, double d) {
    int span = WIDTH + 2 * MARGIN;
    float[] normals = new float[2 * span * (HEIGHT + 2 * MARGIN)];
    double scaleX = WIDTH / (2 * REACH);
    double scaleY = HEIGHT / (2 * REACH);
    double sense = Math.signum(a * d - b * c);
    double[] edges = contour.edges;
    for (int at = 0; at < edges.length; at += 4) {
      double x = scaleX * (a * edges[at] + b * edges[at + 1]);
      double y = scaleY * (c * edges[at] + d * edges[at + 1]);
      double dx = scaleX * (a * edges[at + 2] + b * edges[at + 3]) - x;
      double dy = scaleY * (c * edges[at + 2] + d * edges[at + 3]) - y;
      int steps = (int) Math.min(1e4, 1 + 2 * Math.sqrt(dx * dx + dy * dy));
      for (int step = 0; step < steps; step++) {
        double along = (step + 0.5) / steps;
        spread(
            normals,
            x + along * dx + (span - 1) / 2.0,
            y + along * dy + (HEIGHT - 1) / 2.0 + MARGIN,
            (float) (sense * dy / steps),
            (float) (-sense * dx / steps));
      }
    }
    return levels(pooled(normals));
  }

  /** By the quadratic B-spline. */
  private static void spread(float[] normals, double x, double y, float normalX, float normalY) {
    int span = WIDTH + 2 * MARGIN;
    if (x < 0.5 || y < 0.5 || x >= span - 1.5 || y >= HEIGHT + 2 * MARGIN - 1.5) {
      return;
    }
    int column = (int) (x + 0.5);
    int row = (int) (y + 0.5);
    for (int down = -1; down <= 1; down++) {
      float share = spline((float) y - row, down);
      for (int across = -1; across <= 1; across++) {
        float weight = share * spline((float) x - column, across);
        int at = 2 * ((row + down) * span + column + across);
        normals[at] += weight * normalX;
        normals[at + 1] += weight * normalY;
      }
    }
  }

  private static float spline(float offset, int point) {
    float towards = 0.5f + point * offset;
    return point == 0 ? 0.75f - offset * offset : 0.5f * towards * towards;
  }

  /** Splits each normal along the two nearest directions, and sums those around each cell. */
  private static float[] pooled(float[] normals) {
    int span = WIDTH + 2 * MARGIN;
    float[] sums = new float[8 * COLUMNS * ROWS];
    for (int at = 0; at < normals.length; at += 2) {
      float x = Math.abs(normals[at]);
      float y = Math.abs(normals[at + 1]);
      if (x + y == 0) {
        continue;
      }
      boolean left = normals[at] < 0;
      boolean up = normals[at + 1] < 0;
      int straight = x >= y ? (left ? 4 : 0) : (up ? 6 : 2);
      int diagonal = up ? (left ? 5 : 7) : (left ? 3 : 1);
      float alongStraight = Math.abs(x - y);
      float alongDiagonal = (float) Math.sqrt(2) * (x < y ? x : y);
      int column = at / 2 % span;
      int row = at / 2 / span;
      for (int r = Math.max(0, row / FINE - 2); r <= Math.min(ROWS - 1, row / FINE); r++) {
        for (int c = Math.max(0, column / FINE - 2);
            c <= Math.min(COLUMNS - 1, column / FINE);
            c++) {
          float weight = POOLING[row - FINE * r] * POOLING[column - FINE * c];
          sums[8 * (r * COLUMNS + c) + straight] += weight * alongStraight;
          sums[8 * (r * COLUMNS + c) + diagonal] += weight * alongDiagonal;
        }
      }
    }
    return sums;
  }

  /** The square root keeps a long, straight stem from outweighing a serif or an accent. */
  private static long[] levels(float[] sums) {
    double total = Float.MIN_NORMAL;
    for (float sum : sums) {
      total += sum;
    }
    double gain = MEAN_LEVEL * MEAN_LEVEL * sums.length / total;
    long[] cells = new long[LENGTH];
    for (int at = 0; at < sums.length; at++) {
      int level = Math.min(8, (int) (Math.sqrt(gain * sums[at]) + 0.5));
      int cell = at / 8;
      cells[cell / COLUMNS * STRIDE + cell % COLUMNS] |= ((1L << level) - 1) << (8 * (at % 8));
    }
    for (int i = 0; i < 8; i++) {
      cells[OWN_SHIFTS + i] = differing(cells, first(i / 2) + step(i % 2), cells, first(i / 2));
    }
    return cells;
  }

  /** The sum of all levels. */
  static int total(long[] cells) {
    return Arrays.stream(cells, 0, OWN_SHIFTS).mapToInt(Long::bitCount).sum();
  }

  /**
   * The sum over the four quarters of the least difference, unshifted or with either map one cell
   * on to the right or down. Once that is known to exceed {@code limit}, a lower bound that does.
   */
  static int difference(long[] a, long[] b, int limit) {
    int total = 0;
    for (int quarter = 0; quarter < 4 && total <= limit; quarter++) {
      int first = first(quarter);
      int still = differing(a, first, b, first);
      int least = still;
      // By the triangle inequality, a shifted map differs from the other by at least its difference
      // from itself, less that of the two unshifted. Between look-alikes that rules out most
      // shifts.
      for (int axis = 0; axis < 2; axis++) {
        int own = OWN_SHIFTS + 2 * quarter + axis;
        if (a[own] - still < least) {
          least = Math.min(least, differing(a, first + step(axis), b, first));
        }
        if (b[own] - still < least) {
          least = Math.min(least, differing(a, first, b, first + step(axis)));
        }
      }
      total += least;
    }
    return total;
  }

  private static int first(int quarter) {
    return quarter / 2 * (ROWS / 2) * STRIDE + quarter % 2 * (COLUMNS / 2);
  }

  private static int step(int axis) {
    return axis == 0 ? 1 : STRIDE;
  }

  /** Between two quarters, given by their first cells. A row is written out, which is faster. */
  private static int differing(long[] a, int firstOfA, long[] b, int firstOfB) {
    int sum = 0;
    for (int row = 0; row < ROWS / 2; row++) {
      int i = firstOfA + row * STRIDE;
      int j = firstOfB + row * STRIDE;
      sum += Long.bitCount(a[i] ^ b[j]) + Long.bitCount(a[i + 7] ^ b[j + 7]);
      sum += Long.bitCount(a[i + 1] ^ b[j + 1]) + Long.bitCount(a[i + 2] ^ b[j + 2]);
      sum += Long.bitCount(a[i + 3] ^ b[j + 3]) + Long.bitCount(a[i + 4] ^ b[j + 4]);
      sum += Long.bitCount(a[i + 5] ^ b[j + 5]) + Long.bitCount(a[i + 6] ^ b[j + 6]);
    }
    return sum;
  }
}
