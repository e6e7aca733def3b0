package io.fragdist.app.report;

import io.fragdist.app.export.Png;
import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Box;
import io.fragdist.ingest.raster.Mask;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A small PNG of the ink in a box, in four greys, each pixel the mean of a square of them. */
public final class InkPicture {
  private static final int THUMBNAIL_HEIGHT = 96;
  private static final int THUMBNAIL_WIDTH = 320;
  private static final byte[] GREYS = {-1, (byte) 170, 85, 0};

  /** Browsers go by pixels. */
  private static final double ANY_DPI = 96;

  final Html base64;

  private InkPicture(List<Fragment> ink, Box box, int step) {
    int left = (int) box.x();
    int top = (int) box.y();
    int width = (int) Math.ceil(box.width() / step);
    int[] counts = new int[width * (int) Math.ceil(box.height() / step)];
    for (Fragment fragment : ink) {
      Mask mask = FragmentAccess.mask(fragment);
      for (int run = 0; run < mask.runCount(); run++) {
        int y = mask.y(run) - top;
        int end =
            y < 0 || y >= box.height() ? 0 : (int) Math.min(box.width(), mask.end(run) - left);
        for (int x = Math.max(0, mask.start(run) - left); x < end; x++) {
          counts[y / step * width + x / step]++;
        }
      }
    }
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (int) Math.min(3, Math.ceil(3.0 * counts[i] / step / step - 0.25));
    }
    IndexColorModel greys = new IndexColorModel(2, GREYS.length, GREYS, GREYS, GREYS);
    BufferedImage image =
        new BufferedImage(width, counts.length / width, BufferedImage.TYPE_BYTE_BINARY, greys);
    image.getRaster().setPixels(0, 0, width, image.getHeight(), counts);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      Png.write(image, ANY_DPI, png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    base64 = Html.base64(png.toByteArray());
  }

  public static InkPicture thumbnail(List<Fragment> ink, Box box) {
    double step = Math.max(box.width() / THUMBNAIL_WIDTH, box.height() / THUMBNAIL_HEIGHT);
    return new InkPicture(ink, box, (int) Math.ceil(step));
  }

  /** With at most about so many pixels. */
  public static InkPicture within(List<Fragment> ink, Box box, double pixels) {
    return new InkPicture(
        ink, box, (int) Math.ceil(Math.sqrt(box.width() * box.height() / pixels)));
  }
}
