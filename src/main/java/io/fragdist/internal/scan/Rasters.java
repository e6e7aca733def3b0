package io.fragdist.internal.scan;

import io.fragdist.internal.raster.BitImage;
import io.fragdist.internal.raster.Raster;
import java.awt.image.BufferedImage;

/** Converts between rasters and Java's images. */
public final class Rasters {
  private Rasters() {}

  static Raster of(BufferedImage image) {
    int w = image.getWidth();
    int h = image.getHeight();
    int channels = image.getColorModel().hasAlpha() ? 4 : 3;
    if (image.getType() == BufferedImage.TYPE_BYTE_GRAY) {
      return Raster.of(w, h, 1, (byte[]) image.getRaster().getDataElements(0, 0, w, h, null));
    }
    byte[] samples = new byte[w * h * channels];
    BitImage black = new BitImage(w, h);
    boolean bilevel = true;
    int[] row = new int[w];
    for (int y = 0, at = 0; y < h; y++) {
      image.getRGB(0, y, w, 1, row, 0, w);
      for (int x = 0; x < w; x++, at += channels) {
        samples[at] = (byte) (row[x] >> 16);
        samples[at + 1] = (byte) (row[x] >> 8);
        samples[at + 2] = (byte) row[x];
        if (channels == 4) {
          samples[at + 3] = (byte) (row[x] >> 24);
        }
        if (row[x] == 0xFF000000) {
          black.set(x, y);
        } else if (row[x] != -1) {
          bilevel = false;
        }
      }
    }
    return bilevel ? Raster.bilevel(black) : Raster.of(w, h, channels, samples);
  }

  /** A copy as packed (A)RGB. */
  public static BufferedImage toImage(Raster raster) {
    int width = raster.width();
    int type = raster.channels() == 4 ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(width, raster.height(), type);
    int[] row = new int[width];
    for (int y = 0; y < raster.height(); y++) {
      argb(raster, y, 0, width, row);
      image.getRaster().setDataElements(0, y, width, 1, row);
    }
    return image;
  }

  /**
   * Fills the start of {@code into} with row y's pixels from {@code start} to before {@code end}.
   */
  public static void argb(Raster raster, int y, int start, int end, int[] into) {
    BitImage black = raster.black().orElse(null);
    if (black != null) {
      for (int x = start; x < end; x++) {
        into[x - start] = black.get(x, y) ? 0xFF000000 : -1;
      }
      return;
    }
    byte[] samples = raster.samples();
    int channels = raster.channels();
    int step = channels == 1 ? 0 : 1;
    for (int i = 0, at = (y * raster.width() + start) * channels; i < end - start; i++) {
      int alpha = channels == 4 ? samples[at + 3] : 0xFF;
      int red = samples[at] & 0xFF;
      into[i] =
          alpha << 24
              | red << 16
              | (samples[at + step] & 0xFF) << 8
              | (samples[at + 2 * step] & 0xFF);
      at += channels;
    }
  }
}
