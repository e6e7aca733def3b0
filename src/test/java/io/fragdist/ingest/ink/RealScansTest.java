package io.fragdist.ingest.ink;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.ingest.filter.Canvas;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.raster.Raster;
import io.fragdist.testing.Corpus;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealScansTest {
  /** The floors are just under what the shipped weights reach. Raise them with better ones. */
  @ParameterizedTest
  @CsvSource({"layout/binarization, 89", "layout/binarization-hard, 81"})
  void reachesAMeanFMeasureOnDegradedPages(String folder, double least) throws IOException {
    double mean =
        InkScore.in(Corpus.file(folder)).stream()
            .mapToDouble(score -> score.fMeasure(score.find(InkMethod.Kind.AUTO)))
            .average()
            .orElseThrow();
    assertThat(mean).isGreaterThan(least);
  }

  /** Its strokes are nearly as wide as the spaces between them. */
  @Test
  void findsTheSameInkInTheNegativeOfBoldBlackletter() {
    Raster page = Canvas.read(Corpus.file("scans/blackletter-dark-uneven.jpg"));
    Plane grey = new Plane(page.width(), page.height(), page.grey());
    InkMethod auto = new InkMethod(InkMethod.Kind.AUTO, 0);
    Raster negative = Raster.of(grey.width, grey.height, 1, grey.inverted().levels);
    assertThat(Ink.find(negative, 300, auto, 1).masks())
        .hasSameSizeAs(Ink.find(page, 300, auto, 1).masks());
  }
}
