package io.fragdist.internal.segment;

import io.fragdist.internal.raster.BitImage;
import io.fragdist.internal.raster.Components;
import io.fragdist.internal.raster.Mask;
import io.fragdist.internal.raster.Raster;
import java.util.List;
import java.util.OptionalInt;

/** Finds the pieces of paper that lie on a background. */
public final class Pieces {
  private Pieces() {}

  /** The background is {@code backgroundRgb} (0xRRGGBB), or else is found. */
  public static Segmentation find(Raster page, double dpi, OptionalInt backgroundRgb, int threads) {
    int width = page.width();
    int height = page.height();
    int channels = page.channels();
    byte[] samples = page.samples();
    int background = backgroundRgb.orElse(rgb(samples, 0, channels)) & 0xFFFFFF;
    boolean byAlpha = channels == 4 && samples[3] == 0;
    byte[] paper = new byte[width * height];
    for (int i = 0; i < paper.length; i++) {
      boolean set = byAlpha ? samples[4 * i + 3] < 0 : rgb(samples, i, channels) != background;
      paper[i] = (byte) (set ? 1 : 0);
    }
    BitImage bits = BitImage.ofNonZero(width, height, paper);
    for (int i = 0; i < paper.length; i++) {
      paper[i] ^= 1;
    }
    for (Mask gap : Components.of(BitImage.ofNonZero(width, height, paper))) {
      if (gap.left() > 0
          && gap.top() > 0
          && gap.left() + gap.width() < width
          && gap.top() + gap.height() < height) {
        for (int run = 0; run < gap.runCount(); run++) {
          bits.setRun(gap.y(run), gap.start(run), gap.end(run));
        }
      }
    }
    return new Segmentation(Components.of(bits), Math.round(dpi * dpi / 200), List.of());
  }

  private static int rgb(byte[] samples, int pixel, int channels) {
    int at = pixel * channels;
    return channels == 1
        ? (samples[at] & 0xFF) * 0x010101
        : (samples[at] & 0xFF) << 16 | (samples[at + 1] & 0xFF) << 8 | (samples[at + 2] & 0xFF);
  }
}
