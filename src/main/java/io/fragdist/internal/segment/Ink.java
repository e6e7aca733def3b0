package io.fragdist.internal.segment;

import io.fragdist.internal.raster.BitImage;
import io.fragdist.internal.raster.Components;
import io.fragdist.internal.raster.Raster;
import java.util.List;

/** Finds the patches of ink on a page. */
public final class Ink {
  private Ink() {}

  /** A black-and-white page is taken pixel for pixel, whatever the method. */
  public static Segmentation find(Raster page, double dpi, InkMethod method, int threads) {
    BitImage ink = page.black().orElseGet(() -> threshold(page, method));
    long minArea = Math.max(1, Math.round(4 * (dpi / 300) * (dpi / 300)));
    return new Segmentation(Components.of(ink), minArea, List.of());
  }

  private static BitImage threshold(Raster page, InkMethod method) {
    byte[] grey = page.grey();
    int level = method.kind() == InkMethod.Kind.FIXED ? method.level() : Histogram.of(grey).otsu();
    byte[] ink = new byte[grey.length];
    for (int i = 0; i < ink.length; i++) {
      ink[i] = (byte) ((grey[i] & 0xFF) <= level ? 1 : 0);
    }
    return BitImage.ofNonZero(page.width(), page.height(), ink);
  }
}
