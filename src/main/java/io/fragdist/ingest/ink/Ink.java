package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Histogram;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.filter.Segmentation;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.raster.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the patches of ink on a page. */
public final class Ink {
  /** A speck is smaller than a square of this side, in inches. A dot of 6-point type is larger. */
  private static final double SPECK = 1 / 150.0;

  /** How many dots, one above another, are as tall as a letter; on the safe side. */
  private static final double DOTS_IN_A_LETTER = 9;

  private static final int LETTERS_OF_A_TEXT = 50;

  /** A page with a larger share of ink is more likely a negative, or a mask of white shapes. */
  private static final double MOST_INK = 2 / 3.0;

  /** The dark ground of a negative covers at least this share of the page. */
  private static final double LEAST_GROUND = 0.1;

  /** A lighter grey is what lossy compression leaves on a white page. */
  private static final int NEARLY_WHITE = 250;

  private Ink() {}

  /**
   * A black-and-white page is taken pixel for pixel, whatever the method. So is a page of only two
   * greys, unless the threshold is fixed. Neither loads OpenCV.
   */
  public static Segmentation find(Raster page, double dpi, InkMethod method, int threads) {
    List<String> warnings = new ArrayList<>();
    BitImage ink = page.black().orElseGet(() -> binarize(page, dpi, method, threads, warnings));
    List<Mask> masks = Components.of(ink);
    double inkShare = Bits.count(ink) / (double) page.width() / page.height();
    if (warnings.isEmpty() && inkShare > LEAST_GROUND && isNegative(ink)) {
      warnings.add(
          "The page looks light on dark, but its dark ground was taken as ink: invert it.");
    } else if (inkShare > MOST_INK) {
      warnings.add(
          "Most of the page was taken as ink. For light shapes, invert it or use --mode pieces.");
    } else if (masks.isEmpty() && hasShapesInAlpha(page)) {
      warnings.add(
          "No ink was found: what is opaque is as light as paper. Use --mode pieces for that.");
    }
    return new Segmentation(masks, minArea(masks, dpi), List.copyOf(warnings));
  }

  private static boolean isNegative(BitImage ink) {
    return new PrintSurvey(ink.width(), ink.height(), (x, y) -> ink.get(x, y) ? 0 : 255)
        .isNegative();
  }

  /** Whether some pixels are at least half opaque, and others are not. */
  private static boolean hasShapesInAlpha(Raster page) {
    if (page.channels() < 4) {
      return false;
    }
    byte[] samples = page.samples();
    for (int at = 3; at < samples.length; at += 4) {
      if ((samples[at] ^ samples[3]) < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The height of the letters overrules a resolution that is too high, as an assumed one may be.
   */
  private static long minArea(List<Mask> masks, double dpi) {
    double side = SPECK * dpi;
    Histogram heights = new Histogram();
    for (Mask mask : masks) {
      if (mask.area() >= side * side) {
        heights.add(mask.height(), 1);
      }
    }
    if (heights.total() >= LETTERS_OF_A_TEXT) {
      side = Math.min(side, heights.quantile(0.75) / DOTS_IN_A_LETTER);
    }
    return Math.max(1, Math.round(side * side));
  }

  private static BitImage binarize(
      Raster page, double dpi, InkMethod method, int threads, List<String> warnings) {
    Plane grey = new Plane(page.width(), page.height(), page.grey());
    return switch (method.kind()) {
      case FIXED -> Bits.atMost(grey, method.level());
      case OTSU ->
          twoTone(grey).orElseGet(() -> Bits.atMost(grey, Histogram.of(grey.levels).otsu()));
      case SAUVOLA -> twoTone(grey).orElseGet(() -> Sauvola.ink(grey, dpi, threads));
      case AUTO -> twoTone(grey).orElseGet(() -> FittedInk.find(grey, threads, warnings));
    };
  }

  /** The darker pixels, if there are at most two greys. A page of one grey is ink only if black. */
  private static Optional<BitImage> twoTone(Plane grey) {
    byte first = grey.levels[0];
    byte second = first;
    for (byte level : grey.levels) {
      if (level != first && level != second) {
        if (second != first) {
          return Optional.empty();
        }
        second = level;
      }
    }
    int darker = Math.min(first & 0xFF, second & 0xFF);
    return Optional.of(Bits.atMost(grey, first == second || darker > NEARLY_WHITE ? 0 : darker));
  }
}
