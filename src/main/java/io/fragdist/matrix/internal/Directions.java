package io.fragdist.matrix.internal;

/**
 * Divides the directions into sectors that need no trigonometry.
 *
 * <p>A direction (dx, dy) with dy above 0 has the slant dx / (|dx| + |dy|), which falls from 1 to
 * -1 as it turns. Equal steps of slant make the first half of the sectors, each 1.8 to 3.6 degrees
 * wide. The opposite direction lies {@link #HALF} sectors on.
 */
final class Directions {
  static final int SECTORS = 128;
  static final int HALF = SECTORS / 2;
  static final int QUARTER = SECTORS / 4;

  /** The unit vectors (x, y) at which each sector starts, and the first again. */
  private static final double[] BORDERS = new double[2 * SECTORS + 2];

  static {
    for (int sector = 0; sector <= SECTORS; sector++) {
      double x = 1 - (double) (sector % HALF) / QUARTER;
      double y = 1 - Math.abs(x);
      double scale = (sector / HALF == 1 ? -1 : 1) / Math.sqrt(x * x + y * y);
      BORDERS[2 * sector] = x * scale;
      BORDERS[2 * sector + 1] = y * scale;
    }
  }

  private Directions() {}

  static double borderX(int sector) {
    return BORDERS[2 * sector];
  }

  static double borderY(int sector) {
    return BORDERS[2 * sector + 1];
  }
}
