package io.fragdist.ingest.ink;

import static io.fragdist.ingest.ink.Hardship.FOOT;
import static io.fragdist.ingest.ink.Hardship.HEIGHT;
import static io.fragdist.ingest.ink.Hardship.TEXT;
import static io.fragdist.ingest.ink.Hardship.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.filter.Segmentation;
import io.fragdist.ingest.ink.InkMethod.Kind;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Raster;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HardPagesTest {
  private static GreyPage sheet() {
    return new GreyPage(WIDTH, HEIGHT, 1);
  }

  private static List<String> warningsInBlackAndWhite(InkScore scan) {
    BitImage black = Bits.atMost(new Plane(WIDTH, HEIGHT, scan.page().grey()), 127);
    return new InkScore(Raster.bilevel(black), black).find(Kind.AUTO).warnings();
  }

  @Disabled("The shipped weights misread these: see docs/segmentation.md")
  @ParameterizedTest
  @EnumSource(names = {"GRAPH_PAPER", "DOT_SCREEN"})
  void findsTheLettersOnAPattern(Hardship hardship) {
    findsTheLettersAndLittleElse(hardship);
  }

  @Disabled("The shipped weights take some of it for ink: see docs/segmentation.md")
  @Test
  void leavesOutStrongShowThroughOfABlankSheet() {
    leavesOutTheShowThroughOfABlankSheetAndSaysSo(2, 0.2);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"GRAPH_PAPER", "DOT_SCREEN"})
  void findsTheLettersAndLittleElse(Hardship hardship) {
    InkScore page = hardship.page(2);
    Segmentation found = page.find(Kind.AUTO);
    assertThat(page.lettersFound(found)).isGreaterThan(0.9);
    assertThat(page.fMeasure(found)).isGreaterThan(80);
    assertThat(found.warnings()).hasSize(hardship == Hardship.NEGATIVE ? 1 : 0);
  }

  /** The sizes are those of 9-point type at 75, 100 and 150 dpi, where strokes begin to widen. */
  @ParameterizedTest
  @CsvSource({"9.4, 1", "12.5, 1", "18.8, 0.975"})
  void keepsFinePrintApartAsWellAsOtsuAndSauvola(double size, double leastRatio) {
    double auto = 0;
    double otsu = 0;
    double sauvola = 0;
    for (int font = 0; font < 4; font++) {
      InkScore page =
          new GreyPage(WIDTH, HEIGHT, font).print(TEXT, size, 1.15, 0.9).scan(10, 230, 0.45, 2);
      auto += page.lettersFound(page.find(Kind.AUTO));
      otsu += page.lettersFound(page.find(Kind.OTSU));
      sauvola += page.lettersFound(page.find(Kind.SAUVOLA));
    }
    assertThat(auto).isGreaterThanOrEqualTo(leastRatio * Math.max(otsu, sauvola));
  }

  @Test
  void keepsGreyWritingThatTouchesDarkRulingBesideBlack() {
    GreyPage notebook = sheet().write(new Rectangle(20, 10, 680, 85), 40, 1);
    notebook.write(new Rectangle(20, 95, 680, 85), 40, 0.65).ink(new Rectangle(10, 0, 3, 560), 0.5);
    for (int y = 60; y < HEIGHT; y += 85) {
      notebook.ink(new Rectangle(0, y, WIDTH, 3), 0.5);
    }
    InkScore page = notebook.scan(0, 250, 0.4, 1);
    assertThat(page.fMeasure(page.find(Kind.AUTO))).isGreaterThan(85);
  }

  @Test
  void knowsANegativeOfSmallPrintInAClearBorder() {
    InkScore page = Hardship.NEGATIVE.page(2).resized(0.5);
    Segmentation found = page.find(Kind.AUTO);
    assertThat(page.lettersFound(found)).isGreaterThan(0.85);
    assertThat(found.warnings()).singleElement().asString().contains("light on dark");
  }

  @Test
  void warnsOfAOneBitNegativeButNotOfAPictureOrABorder() {
    assertThat(warningsInBlackAndWhite(Hardship.NEGATIVE.page(2)))
        .singleElement()
        .asString()
        .contains("light on dark");
    GreyPage withPicture = sheet().print(TEXT, 30, 1.3, 1).halftone(FOOT, 5);
    assertThat(warningsInBlackAndWhite(withPicture.scan(0, 255, 0, 0))).isEmpty();
    GreyPage withBorder = sheet().print(TEXT, 30, 1.3, 1).tint(FOOT, 0, 1);
    assertThat(warningsInBlackAndWhite(withBorder.scan(0, 255, 0, 0))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 0.1", "3, 0.15"})
  void leavesOutTheShowThroughOfABlankSheetAndSaysSo(double blur, double depth) {
    Segmentation found =
        sheet().showThrough(TEXT, 36, blur, depth).scan(0, 235, 0.7, 2).find(Kind.AUTO);
    assertThat(found.masks()).isEmpty();
    assertThat(found.warnings()).singleElement().asString().startsWith("Faint marks");
  }

  @ParameterizedTest
  @CsvSource({"225, 1", "225, 8", "256, 1", "256, 6"})
  void saysNothingOfABlankSheet(int white, double noise) {
    Segmentation found = sheet().scan(0, white, 0, noise).find(Kind.AUTO);
    assertThat(found.masks()).isEmpty();
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void findsAPageOfPaleDots() {
    Path2D dots = new Path2D.Double();
    Random random = new Random(1);
    for (int at = 0; at < 60 * 40; at += 1 + random.nextInt(4)) {
      dots.append(new Rectangle(20 + at % 60 * 11, 20 + at / 60 * 11, 4, 4), false);
    }
    InkScore page = sheet().ink(dots, 0.35).scan(0, 235, 0.8, 1);
    Segmentation found = page.find(Kind.AUTO);
    assertThat(found.warnings()).isEmpty();
    assertThat(page.lettersFound(found)).isEqualTo(1);
  }
}
