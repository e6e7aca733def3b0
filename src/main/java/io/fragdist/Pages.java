package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.ingest.filter.Segmentation;
import io.fragdist.ingest.index.PageFacts;
import io.fragdist.ingest.ink.Ink;
import io.fragdist.ingest.pieces.Pieces;
import io.fragdist.ingest.pixels.PageImage;
import io.fragdist.ingest.pixels.Samples;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.raster.Raster;
import io.fragdist.ingest.rules.RuledLines;
import io.fragdist.internal.support.InkCensus;
import java.util.ArrayList;
import java.util.List;

/** Runs the stages that lead from a decoded image to a {@link Page}. */
final class Pages {
  private Pages() {}

  static Page find(int number, PageImage image, ReadOptions options) {
    return find(number, image, options, true, new ArrayList<>());
  }

  /**
   * Adds what is too small to {@code specks}.
   *
   * @param measured whether the components will be measured; else they are covered only on demand
   */
  static Page find(
      int number, PageImage image, ReadOptions options, boolean measured, List<Mask> specks) {
    boolean pieces = options.mode() == Mode.PIECES;
    Raster raster = pieces ? Samples.simplest(image.raster().inFull()) : image.raster();
    Segmentation found =
        pieces ? pieces(raster, image.dpi(), options) : ink(raster, image.dpi(), options);
    long minArea = options.minArea().orElse(found.defaultMinArea());
    List<Mask> kept = new ArrayList<>(found.masks().size());
    for (Mask mask : found.masks()) {
      (mask.area() >= minArea ? kept : specks).add(mask);
    }
    List<String> warnings = new ArrayList<>(image.warnings());
    warnings.addAll(measured ? found.warnings() : List.of());
    PageFacts facts =
        new PageFacts(
            raster.width(),
            raster.height(),
            image.dpi(),
            image.dpiAssumed(),
            pieces,
            minArea,
            found.masks().size() - kept.size(),
            List.copyOf(warnings));
    List<Fragment> components =
        pieces || !measured
            ? FragmentAccess.coverLater(kept, options.treeOptions())
            : FragmentAccess.cover(kept, options.treeOptions(), options.threads());
    Level level = pieces ? Level.COMPONENT : options.level().orElse(Level.COMPONENT);
    Grouping grouping = Grouping.find(components, level).joined(options.joinWithin().orElse(0));
    return new Page(number, facts, raster, grouping, options.treeOptions());
  }

  private static Segmentation pieces(Raster raster, double dpi, ReadOptions options) {
    return options.hasBackground()
        ? Pieces.find(raster, dpi, options.backgroundRgb(), options.threads())
        : Pieces.edgeToEdge(raster);
  }

  private static Segmentation ink(Raster raster, double dpi, ReadOptions options) {
    Segmentation ink = Ink.find(raster, dpi, options.binarization().method(), options.threads());
    InkCensus.report(ink.masks().stream().mapToLong(Mask::runCount).sum(), ink.masks().size());
    return options.rulesRemoved()
        ? RuledLines.erase(ink, dpi)
        : RuledLines.warnIfTextHangs(ink, dpi);
  }
}
