package io.fragdist.bench;

import io.fragdist.Fragdist;
import io.fragdist.Page;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.internal.support.MatScope;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * {@code ./bench Ingest PDF...}: from the file to the first page's trees on one thread, beside a
 * PDFBox render with OpenCV's threshold, labelling and exact distance transform.
 */
@State(Scope.Benchmark)
public class Ingest {
  @Param("")
  public String file;

  private float dpi;

  public static void main(String[] files) throws RunnerException {
    Comparison.header("File to trees", "PDFBox and OpenCV");
    for (String file : files) {
      Map<String, Double> nanos = Jmh.nanos(Ingest.class, Map.of("file", file));
      Comparison.row(
          new File(file).getName(), nanos.get("toTrees"), nanos.get("toDistanceTransform"));
    }
  }

  @Setup
  public void findResolution() throws IOException {
    dpi = (float) toTrees().dpi();
  }

  @Benchmark
  public Page toTrees() throws IOException {
    try (Scan scan = Fragdist.open(Path.of(file), ReadOptions.defaults().withThreads(1))) {
      return scan.page(1);
    }
  }

  @Benchmark
  public int toDistanceTransform() throws IOException {
    try (PDDocument document = Loader.loadPDF(new File(file));
        MatScope scope = new MatScope()) {
      BufferedImage image = new PDFRenderer(document).renderImageWithDPI(0, dpi, ImageType.GRAY);
      byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
      Mat ink = scope.of(image.getWidth(), image.getHeight(), 1, samples);
      Imgproc.threshold(ink, ink, 0, 255, Imgproc.THRESH_BINARY_INV | Imgproc.THRESH_OTSU);
      Imgproc.distanceTransform(ink, scope.empty(), Imgproc.DIST_L2, Imgproc.DIST_MASK_PRECISE);
      return Imgproc.connectedComponents(ink, scope.empty());
    }
  }
}
