package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Canvas;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.filter.Segmentation;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.raster.Raster;
import io.fragdist.internal.support.MatScope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A page with its true ink, judged in the rows above {@code bottom}. */
public record InkScore(Raster page, BitImage truth, int bottom) {
  private static final String TRUTH = ".truth.png";

  /** Smaller patches come and go with the pixel grid. */
  private static final int LEAST_LETTER = 6;

  InkScore(Raster page, BitImage truth) {
    this(page, truth, page.height());
  }

  InkScore above(int row) {
    return new InkScore(page, truth, row);
  }

  /** The same page as if scanned at {@code factor} times the resolution. */
  InkScore resized(double factor) {
    return new InkScore(
        raster(resized(page.grey(), factor)),
        Bits.atMost(resized(truth.toBytes(0, 255), factor), 127),
        (int) (factor * bottom));
  }

  private Plane resized(byte[] levels, double factor) {
    try (MatScope scope = new MatScope()) {
      Mat mat = scope.of(page.width(), page.height(), 1, levels);
      int method = factor < 1 ? Imgproc.INTER_AREA : Imgproc.INTER_CUBIC;
      Imgproc.resize(mat, mat, new Size(), factor, factor, method);
      return new Plane(mat.cols(), mat.rows(), MatScope.bytes(mat));
    }
  }

  private static Raster raster(Plane grey) {
    return Raster.of(grey.width, grey.height, 1, grey.levels);
  }

  /** What a method finds on the page, taken to be of 300 dpi. */
  public Segmentation find(InkMethod.Kind kind) {
    return Ink.find(page, 300, new InkMethod(kind, 0), 1);
  }

  /**
   * Each {@code NAME.png} or {@code NAME.jpg} of a folder whose ink is black in {@code
   * NAME.truth.png}.
   */
  public static List<InkScore> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(TRUTH))
          .sorted()
          .map(InkScore::of)
          .toList();
    }
  }

  private static InkScore of(Path truthFile) {
    Raster truth = Canvas.read(truthFile);
    Path png = Path.of(truthFile.toString().replace(TRUTH, ".png"));
    return new InkScore(
        Canvas.read(Files.exists(png) ? png : Path.of(truthFile.toString().replace(TRUTH, ".jpg"))),
        Bits.atMost(new Plane(truth.width(), truth.height(), truth.grey()), 127));
  }

  /** The harmonic mean of precision and recall in per cent, with specks dropped as by default. */
  public double fMeasure(Segmentation found) {
    BitImage ink = Canvas.pixels(judged(found), page.width(), page.height());
    return 200.0 * Bits.count(Bits.and(ink, truth)) / (Bits.count(ink) + Bits.count(truth));
  }

  /** The share of the true patches that one found patch matches, by an overlap of 0.4 of both. */
  public double lettersFound(Segmentation found) {
    List<Mask> patches = judged(found);
    int[] labels = new int[page.width() * page.height()];
    for (int label = 1; label <= patches.size(); label++) {
      for (int pixel : pixels(patches.get(label - 1))) {
        labels[pixel] = label;
      }
    }
    return Components.of(truth).stream()
        .filter(letter -> letter.area() >= LEAST_LETTER)
        .mapToInt(letter -> isMatched(letter, patches, labels) ? 1 : 0)
        .average()
        .orElse(1);
  }

  private boolean isMatched(Mask letter, List<Mask> patches, int[] labels) {
    Map<Integer, Integer> shared = new HashMap<>();
    for (int pixel : pixels(letter)) {
      shared.merge(labels[pixel], 1, Integer::sum);
    }
    shared.remove(0);
    return shared.keySet().stream()
        .anyMatch(
            label -> {
              long union = letter.area() + patches.get(label - 1).area() - shared.get(label);
              return shared.get(label) >= 0.4 * union;
            });
  }

  private int[] pixels(Mask mask) {
    int[] pixels = new int[(int) mask.area()];
    for (int run = 0, count = 0; run < mask.runCount(); run++) {
      for (int x = mask.start(run); x < mask.end(run); x++) {
        pixels[count++] = mask.y(run) * page.width() + x;
      }
    }
    return pixels;
  }

  List<Mask> judged(Segmentation found) {
    return Canvas.kept(found).stream().filter(mask -> mask.top() < bottom && !isLid(mask)).toList();
  }

  /** The scanner's lid or the book's edge, which the true masks of real pages leave out. */
  private boolean isLid(Mask mask) {
    return Bits.touchesFrame(truth, mask)
        && (2 * mask.width() > page.width() || 2 * mask.height() > page.height())
        && 5 * Bits.count(truth, mask) < mask.area();
  }
}
