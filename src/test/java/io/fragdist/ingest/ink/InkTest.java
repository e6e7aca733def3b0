package io.fragdist.ingest.ink;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Canvas;
import io.fragdist.ingest.filter.Figures;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.filter.Segmentation;
import io.fragdist.ingest.ink.InkMethod.Kind;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.raster.Raster;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InkTest {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 480;
  private static final int PAPER = 0xE8E0C8;
  private static final int INK = 0x302820;
  private static final BitImage TEXT = pixels(Figures.text(70, 60, 570, 420, 5));

  private static BitImage pixels(List<? extends Shape> shapes) {
    return on(0).pixels(shapes);
  }

  private static Canvas on(int paper) {
    return new Canvas(WIDTH, HEIGHT, paper);
  }

  private static Segmentation find(Raster page, Kind kind) {
    return Ink.find(page, 300, new InkMethod(kind, 128), 1);
  }

  private static BitImage inkOf(Segmentation found) {
    return Canvas.pixels(found.masks(), WIDTH, HEIGHT);
  }

  /** Every mark is one fragment, there are no others, and outlines are off by under a pixel. */
  private static Segmentation assertFinds(Canvas page, BitImage truth) {
    Segmentation found = find(page.raster(), Kind.AUTO);
    assertThat(Canvas.kept(found).size()).isEqualTo(Components.of(truth).size());
    assertThat(Canvas.difference(inkOf(found), truth)).isLessThan(Bits.count(Bits.rim(truth)) / 2);
    return found;
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void takesBlackAndWhitePixelForPixelHoweverItIsStored(Kind kind) {
    Random random = new Random(1);
    BitImage specks = Bits.where(WIDTH, HEIGHT, pixel -> random.nextInt(9) == 0);
    for (Raster page :
        List.of(
            Raster.bilevel(specks),
            Raster.of(WIDTH, HEIGHT, 1, specks.toBytes(0, 255)),
            on(PAPER).paint(specks, INK).raster())) {
      assertThat(inkOf(find(page, kind)).words()).isEqualTo(specks.words());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0xFFFFFF, 0x000000, 0",
    "0xE8E0C8, 0x302820, 8",
    "0xD8D8D8, 0xB0B0B0, 2",
    "0x504028, 0x181008, 3"
  })
  void findsInkOfAnyContrast(int paper, int ink, double noise) {
    assertThat(assertFinds(on(paper).paint(TEXT, ink).scan(0.8, noise), TEXT).warnings()).isEmpty();
  }

  @Test
  void followsUnevenLight() {
    assertFinds(on(PAPER).paint(TEXT, INK).light((x, y) -> 1 - 0.8 * x / WIDTH).scan(0.8, 2), TEXT);
  }

  @Test
  void leavesOutStainsAndShowThrough() {
    BitImage reverse =
        Bits.where(WIDTH, HEIGHT, at -> TEXT.get(WIDTH - at % WIDTH, at / WIDTH - 20));
    BitImage stain = pixels(List.of(Figures.torn(250, 250, 90, 1)));
    Canvas page = on(PAPER).shade(reverse, 0, 2.5, 0.35).paint(TEXT, INK).shade(stain, 0, 10, 0.45);
    assertFinds(page.scan(0.8, 3), TEXT);
  }

  @Test
  void findsLightInkOnDarkAndSaysSo() {
    assertThat(assertFinds(on(0x203050).paint(TEXT, 0xE0E0E0).scan(0.8, 3), TEXT).warnings())
        .singleElement()
        .asString()
        .contains("light on dark");
  }

  @Test
  void saysWhenWhiteShapesGoUnmeasured() {
    assertThat(find(Raster.bilevel(TEXT), Kind.AUTO).warnings()).isEmpty();
    assertThat(find(Raster.bilevel(Bits.not(TEXT)), Kind.AUTO).warnings())
        .singleElement()
        .asString()
        .contains("invert it");

    byte[] alpha = TEXT.toBytes(255, 0);
    byte[] whiteOnNothing = new byte[4 * alpha.length];
    for (int at = 0; at < whiteOnNothing.length; at++) {
      whiteOnNothing[at] = at % 4 == 3 ? alpha[at / 4] : -1;
    }
    assertThat(find(Raster.of(WIDTH, HEIGHT, 4, whiteOnNothing), Kind.AUTO).warnings())
        .singleElement()
        .asString()
        .startsWith("No ink");
  }

  @Test
  void keepsThickShapesAndBlackBordersSolid() {
    BitImage border = Bits.not(pixels(List.of(new Rectangle(60, 40, WIDTH, HEIGHT))));
    BitImage disc = pixels(List.of(new Ellipse2D.Double(300, 100, 300, 300)));
    BitImage truth = Bits.or(border, disc, pixels(Figures.text(90, 60, 280, 420, 5)));
    assertFinds(on(PAPER).paint(truth, INK).scan(0.8, 4), truth);
    assertFinds(on(PAPER).paint(disc, INK).scan(0.8, 4), disc);
  }

  @ParameterizedTest
  @CsvSource({"1500, 0x302820", "1500, 0x707070", "2600, 0x505050"})
  void keepsAShapeSolidThatIsWiderThanTheNetworkSees(int side, int colour) {
    Canvas page = new Canvas(side, side, PAPER);
    BitImage truth =
        Bits.or(
            page.pixels(List.of(new Ellipse2D.Double(99, 200, side - 250, side - 250))),
            page.pixels(Figures.text(70, 30, side - 99, 150, 5)));
    Segmentation found = find(page.paint(truth, colour).scan(0.8, 3).raster(), Kind.AUTO);

    assertThat(Canvas.kept(found)).hasSameSizeAs(Components.of(truth));
    assertThat(Canvas.difference(Canvas.pixels(found.masks(), side, side), truth))
        .isLessThan(Bits.count(Bits.rim(truth)) / 2);
  }

  @Test
  void takesASheetOnAWhiteLidAndAShadedBoxForPaper() {
    Rectangle sheet = new Rectangle(30, 30, 580, 420);
    assertFinds(on(0xFFFFFF).paint(sheet, 0xC8B890).paint(TEXT, INK).scan(0.8, 2), TEXT);
    assertThat(find(on(0xFFFFFF).paint(sheet, 0xD8C8A0).scan(0.8, 2).raster(), Kind.AUTO).masks())
        .isEmpty();
  }

  @Test
  void keepsPalePrintBesideBlackOnACleanPage() {
    BitImage right = Bits.select(TEXT, mark -> mark.left() > WIDTH / 2);
    assertFinds(on(0xFFFFFF).paint(TEXT, 0).paint(right, 0xB0B0B0), TEXT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 4, 12, 25})
  void findsNothingOnABlankSheet(double noise) {
    Canvas sheet = on(PAPER).light((x, y) -> 1 - 0.5 * x * y / WIDTH / HEIGHT).scan(1, noise);
    assertThat(find(sheet.raster(), Kind.AUTO).masks()).isEmpty();
    assertThat(find(sheet.jpeg(60).raster(), Kind.AUTO).masks()).isEmpty();
    assertThat(find(sheet.scan(2, 0).raster(), Kind.AUTO).masks()).isEmpty();
  }

  @Test
  void passesOverThePaleFlecksOfABlankSheet() {
    BitImage flecks = Bits.where(WIDTH, HEIGHT, at -> at % WIDTH % 40 < 4 && at / WIDTH % 40 > 35);
    Raster sheet = on(0xE0E0E0).paint(Bits.inset(flecks, 9), 0xB8B8B8).scan(0.8, 1).raster();
    assertThat(find(sheet, Kind.AUTO).masks()).isEmpty();
  }

  @Disabled("The shipped weights take it for grain: see docs/segmentation.md")
  @Test
  void findsOneDotOnAGrainySheet() {
    BitImage dot = pixels(List.of(new Ellipse2D.Double(300, 200, 6, 6)));
    assertFinds(on(PAPER).paint(dot, INK).scan(0.8, 5), dot);
  }

  @Test
  void theLeastAreaFollowsTheResolutionButKeepsTheDotsOfSmallPrint() {
    InkMethod auto = new InkMethod(Kind.AUTO, 0);
    assertThat(Ink.find(Raster.bilevel(TEXT), 150, auto, 1).defaultMinArea()).isEqualTo(1);
    assertThat(Ink.find(Raster.bilevel(TEXT), 300, auto, 1).defaultMinArea()).isEqualTo(4);
    Segmentation small =
        find(Raster.bilevel(pixels(Figures.text(0, 0, WIDTH, HEIGHT, 1.3f))), Kind.AUTO);
    assertThat(small.masks()).extracting(Mask::area).contains(1L);
    assertThat(small.defaultMinArea()).isEqualTo(1);
  }

  @Test
  void aFixedLevelIsInclusiveAndOtsuSplitsTheClasses() {
    Raster page = Raster.of(5, 1, 1, new byte[] {10, 20, (byte) 128, (byte) 129, (byte) 160});
    assertThat(find(page, Kind.FIXED).masks()).extracting(Mask::area).containsExactly(3L);
    assertThat(find(page, Kind.OTSU).masks()).extracting(Mask::area).containsExactly(2L);
  }

  @Test
  void sauvolaFollowsItsFormulaAcrossBands() {
    Plane grey = new Plane(WIDTH, HEIGHT, on(PAPER).paint(TEXT, INK).scan(1.5, 20).raster().grey());
    BitImage ink = Sauvola.ink(grey, 100, 2);
    int reach = Sauvola.window(100) / 2;
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = y % 13; x < WIDTH; x += 13) {
        double sum = 0;
        double squares = 0;
        for (int dy = -reach; dy <= reach; dy++) {
          for (int dx = -reach; dx <= reach; dx++) {
            sum += grey.at(x + dx, y + dy);
            squares += Math.pow(grey.at(x + dx, y + dy), 2);
          }
        }
        double count = Math.pow(2 * reach + 1, 2);
        double mean = sum / count;
        double level =
            mean * (1 + Sauvola.K * (Math.sqrt(squares / count - mean * mean) / 128 - 1));
        if (Math.abs(grey.at(x, y) - level) > 0.01) {
          assertThat(ink.get(x, y)).isEqualTo(grey.at(x, y) < level);
        }
      }
    }
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    Raster page = on(PAPER).paint(TEXT, INK).scan(1, 12).raster();
    assertThat(inkOf(Ink.find(page, 300, new InkMethod(Kind.AUTO, 0), 3)).words())
        .isEqualTo(inkOf(find(page, Kind.AUTO)).words());
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void copesWithAnySizeAndResolution(Kind kind) {
    for (int[] size : new int[][] {{1, 1}, {1, 300}, {300, 1}, {2, 3}, {64, 129}, {5000, 9}}) {
      byte[] stripes = new byte[size[0] * size[1]];
      for (int i = 0; i < stripes.length; i++) {
        stripes[i] = (byte) (i % size[0] % 16 < 4 ? i % 2 : 250);
      }
      for (double dpi : new double[] {1, 300, 9600}) {
        Raster page = Raster.of(size[0], size[1], 1, stripes);
        assertThat(Ink.find(page, dpi, new InkMethod(kind, 128), 1).masks())
            .allMatch(mask -> mask.left() + mask.width() <= size[0]);
      }
    }
  }
}
