package io.fragdist.ingest.filter;

import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** An image of one byte a pixel. Reading beyond its frame gives the nearest pixel inside. */
public final class Plane {
  public final int width;
  public final int height;
  public final byte[] levels;

  public Plane(int width, int height, byte[] levels) {
    this.width = width;
    this.height = height;
    this.levels = levels;
  }

  public int at(int x, int y) {
    int row = Math.max(0, Math.min(height - 1, y));
    return levels[row * width + Math.max(0, Math.min(width - 1, x))] & 0xFF;
  }

  public Plane inverted() {
    byte[] inverse = new byte[levels.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[i] = (byte) ~levels[i];
    }
    return new Plane(width, height, inverse);
  }

  /** Blurred over squares of {@code 2 * radius + 1} pixels. */
  public Plane smoothed(int radius, int threads) {
    byte[] smooth = new byte[levels.length];
    Band.forEach(
        width,
        height,
        radius,
        threads,
        band -> band.write(blur(band, band.read(levels, 1), radius), smooth));
    return new Plane(width, height, smooth);
  }

  public static Mat blur(Band band, Mat rows, int radius) {
    Mat blurred = band.scope().empty();
    Size size = new Size(2 * radius + 1, 2 * radius + 1);
    Imgproc.GaussianBlur(rows, blurred, size, 0, 0, Core.BORDER_REPLICATE);
    return blurred;
  }
}
