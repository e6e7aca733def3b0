package io.fragdist.ingest.filter;

import io.fragdist.internal.support.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Spreads scattered, weighted levels over a whole page: each cell of a grid gets a weighted mean in
 * which near samples count far more than distant ones. This is the pull-push interpolation of
 * Gortler et al., "The Lumigraph" (1996); its time is linear in the number of cells.
 */
public final class Surface {
  /** The weight of each level of the pyramid, relative to the finer one. */
  private static final double FALL_OFF = 0.25;

  private final int shift;
  private final int columns;
  private final int rows;
  private final float[] weights;
  private final float[] nearSums;
  private final float[] farSums;

  /** Cells are squares of {@code 1 << shift} pixels. */
  public Surface(int width, int height, int shift) {
    this.shift = shift;
    this.columns = ((width - 1) >> shift) + 1;
    this.rows = ((height - 1) >> shift) + 1;
    this.weights = new float[columns * rows];
    this.nearSums = new float[columns * rows];
    this.farSums = new float[columns * rows];
  }

  /** A sample counts as {@code near} within a few cells of it, and as {@code far} beyond. */
  public void add(int x, int y, float near, float far, float weight) {
    int cell = (y >> shift) * columns + (x >> shift);
    weights[cell] += weight;
    nearSums[cell] += weight * (near - far);
    farSums[cell] += weight * far;
  }

  /** The level of each cell; 0 if there are no samples. */
  public Levels levels() {
    try (MatScope scope = new MatScope()) {
      Mat levels = spread(scope, farSums, Integer.MAX_VALUE);
      Core.add(levels, spread(scope, nearSums, 1), levels);
      Core.divide(levels, spread(scope, weights, Integer.MAX_VALUE), levels);
      Core.patchNaNs(levels, 0);
      levels.convertTo(levels, CvType.CV_8U);
      return new Levels(shift, columns, rows, MatScope.bytes(levels));
    }
  }

  private Mat spread(MatScope scope, float[] cells, int halvings) {
    Mat grid = scope.own(new Mat(rows, columns, CvType.CV_32F));
    grid.put(0, 0, cells);
    spread(grid, halvings);
    return grid;
  }

  private static void spread(Mat grid, int halvings) {
    Imgproc.GaussianBlur(grid, grid, new Size(3, 3), 0, 0, Core.BORDER_REPLICATE);
    if (grid.total() == 1 || halvings == 0) {
      return;
    }
    try (MatScope scope = new MatScope()) {
      Mat coarse = scope.empty();
      Size half = new Size((grid.cols() + 1) >> 1, (grid.rows() + 1) >> 1);
      Imgproc.resize(grid, coarse, half, 0, 0, Imgproc.INTER_LINEAR);
      spread(coarse, halvings - 1);
      Mat distant = scope.empty();
      Imgproc.resize(coarse, distant, grid.size(), 0, 0, Imgproc.INTER_LINEAR);
      Core.scaleAdd(distant, FALL_OFF, grid, grid);
    }
  }

  /** One level for each cell of a page. */
  public static final class Levels {
    private final int shift;
    private final int columns;
    private final int rows;
    private final byte[] cells;

    private Levels(int shift, int columns, int rows, byte[] cells) {
      this.shift = shift;
      this.columns = columns;
      this.rows = rows;
      this.cells = cells;
    }

    public int at(int x, int y) {
      return cells[(y >> shift) * columns + (x >> shift)] & 0xFF;
    }

    /** The level of each pixel of a band and its margins, interpolated between the cells. */
    public Mat over(Band band) {
      int first = Math.max(0, (band.from() >> shift) - 1);
      int count = Math.min(rows, (band.to() >> shift) + 2) - first;
      Mat coarse = band.scope().own(new Mat(count, columns, CvType.CV_8U));
      coarse.put(0, 0, cells, first * columns, count * columns);
      Mat fine = band.scope().empty();
      Size size = new Size(columns << shift, count << shift);
      Imgproc.resize(coarse, fine, size, 0, 0, Imgproc.INTER_LINEAR);
      int top = first << shift;
      return band.scope().own(fine.submat(band.from() - top, band.to() - top, 0, band.width()));
    }
  }
}
