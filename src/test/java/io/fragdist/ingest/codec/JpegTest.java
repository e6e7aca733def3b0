package io.fragdist.ingest.codec;

import static io.fragdist.ingest.file.TestPictures.assertLike;
import static io.fragdist.ingest.file.TestPictures.bytes;
import static io.fragdist.ingest.file.TestPictures.paint;
import static io.fragdist.ingest.file.TestPictures.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fragdist.Fragdist;
import io.fragdist.Page;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.ingest.file.TestPdf;
import io.fragdist.ingest.pixels.JavaImages;
import io.fragdist.ingest.pixels.PageImage;
import io.fragdist.ingest.raster.Raster;
import io.fragdist.internal.support.MatScope;
import io.fragdist.testing.Corpus;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

class JpegTest {
  private static final int WIDTH = 150;
  private static final int HEIGHT = 96;

  @TempDir Path folder;

  /** OpenCV's decoder is the oracle. Flat areas beside edges show any smoothing of blocks. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "1,1,0", "3,0,0", "3,1,0", "3,0,3", "3,1,3"})
  void lumaComesAtOnceAndColourOnDemand(int channels, int progressive, int restarts)
      throws IOException {
    byte[] jpeg = jpeg(channels, progressive, restarts);
    for (byte[] file : List.of(jpeg, pdf(jpeg, HEIGHT))) {
      Raster raster = read(folder, file).raster();

      assertThat(raster.hasLateColour()).isEqualTo(channels == 3);
      assertThat(raster.grey()).isEqualTo(byOpenCv(jpeg, Imgcodecs.IMREAD_GRAYSCALE));
      assertThat(bytes(JavaImages.toImage(raster), 0, 8, 16))
          .isEqualTo(byOpenCv(jpeg, Imgcodecs.IMREAD_COLOR));
    }
  }

  @Test
  void aResampledPageKeepsItsColoursAfterTheFileIsGone() throws IOException {
    Path file = Files.write(folder.resolve("a.jpg"), jpeg(3, 0, 0));
    Page page;
    try (Scan scan = Fragdist.open(file, ReadOptions.defaults().withDpi(600))) {
      page = scan.page(1);
    }
    Files.delete(file);

    BufferedImage cutout = page.cutout(page.fragments().size() - 1);
    for (int argb : List.of(page.image().orElseThrow().getRGB(90, 90), cutout.getRGB(9, 9))) {
      assertThat(new Color(argb).getBlue() - new Color(argb).getRed()).isGreaterThan(100);
    }
  }

  /** The fourth scan of a progressive file holds only chroma. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 2", "1, 4", "1, 10"})
  void damageInAnyScanFailsThePageBeforeColourIsAskedFor(int progressive, int scan) {
    String jpeg = text(jpeg(3, progressive, 0));
    int start = 0;
    for (int i = 0; i < scan; i++) {
      start = jpeg.indexOf("\377\332", start + 1);
    }
    String gap =
        jpeg.substring(0, start + 20)
            + jpeg.substring(start + 20).replaceFirst("(?s).*?(?=\377[\304\331\332])", "");

    assertThatThrownBy(() -> read(folder, gap.getBytes(ISO_8859_1)))
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, HEIGHT + 5, 1400, 65_535})
  void aSheetFeedersLateHeightCounts(int stated) throws IOException {
    for (byte[] whole : List.of(jpeg(1, 0, 0), jpeg(3, 0, 0), jpeg(3, 0, 3))) {
      BufferedImage expected = JavaImages.toImage(read(folder, whole).raster());
      ByteBuffer late = ByteBuffer.wrap(Arrays.copyOf(stating(whole, stated), whole.length + 6));
      late.position(whole.length - 2).putInt(0xFFDC0004).putInt(HEIGHT << 16 | 0xFFD9);

      for (byte[] file : List.of(late.array(), pdf(late.array(), HEIGHT))) {
        PageImage page = read(folder, file);
        assertLike(page.raster(), expected, 0);
        assertThat(page.warnings()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1400, 65_535})
  void withoutALateHeightTheRowsAreCounted(int stated) throws IOException {
    for (byte[] whole : List.of(jpeg(1, 0, 0), jpeg(3, 0, 0), jpeg(3, 0, 3))) {
      byte[] file = stating(whole, stated);
      byte[] cut = Arrays.copyOf(file, file.length - 60);
      ByteBuffer.wrap(cut).putChar(cut.length - 2, (char) 0xFFD9);

      PageImage page = read(folder, file);

      assertLike(page.raster(), JavaImages.toImage(read(folder, whole).raster()), 0);
      assertThat(page.warnings()).singleElement().asString().contains("after 96 rows");
      assertThatThrownBy(() -> read(folder, cut)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void aPdfThatCopiedTheOverstatedHeightIsNotStretched() throws IOException {
    byte[] whole = jpeg(3, 0, 0);
    BufferedImage upper = JavaImages.toImage(read(folder, whole).raster());

    assertLike(
        read(folder, pdf(stating(whole, 140), 140)).raster(),
        paint(
            WIDTH, 140, BufferedImage.TYPE_INT_RGB, (x, y) -> y < HEIGHT ? upper.getRGB(x, y) : -1),
        0);
  }

  @Test
  void strayBytesBetweenSegmentsAreSkipped() throws IOException {
    byte[] whole = jpeg(3, 0, 0);
    String strayed = text(whole).replaceAll("\377[\340\333\300\304\332]", "\0\1junk\377\0\377$0");

    PageImage page = read(folder, strayed.getBytes(ISO_8859_1));

    assertThat(page.raster().samples()).isEqualTo(read(folder, whole).raster().samples());
    assertThat(page.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,0", "1,1", "3,0", "3,1"})
  void paddingBeforeAMarkerIsHarmlessAndHidesNoDamage(int channels, int progressive)
      throws IOException {
    byte[] whole = jpeg(channels, progressive, 3);
    String padded = text(whole).replaceAll("\377[\320-\327]", "twelve bytes$0");

    PageImage page = read(folder, padded.getBytes(ISO_8859_1));

    assertThat(page.raster().samples()).isEqualTo(read(folder, whole).raster().samples());
    assertThat(page.warnings()).isEmpty();
    assertLossesAreNoticed(text(whole).replaceFirst("\377\320", "twelve bytes$0"), WIDTH, HEIGHT);
    String cutInPadding = text(whole).replaceFirst("(?s)\377\323.*", "twelve bytes\377\331");
    assertThat(complaints(cutInPadding.getBytes(ISO_8859_1))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,0", "3,0", "3,3"})
  void aFileWithoutHuffmanTablesIsReadAndChecked(int channels, int restarts) throws IOException {
    byte[] whole = jpeg(channels, 0, restarts);
    String bare = text(whole).replaceFirst("(?s)\377\304.*?(?=\377[\332\335])", "");

    PageImage page = read(folder, bare.getBytes(ISO_8859_1));

    assertThat(bare).doesNotContain("\377\304");
    assertThat(page.raster().samples()).isEqualTo(read(folder, whole).raster().samples());
    assertThat(page.warnings()).isEmpty();
    assertLossesAreNoticed(bare, WIDTH, HEIGHT);
  }

  /** jpegtran made these from huffman.jpg, without loss. The page's foot is blank. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-restarts", "-progressive", "-progressive-restarts"})
  void arithmeticCodesAreReadAndChecked(String kind) throws IOException {
    String whole = text(resource("arithmetic" + kind + ".jpg"));
    String padded = whole.replaceAll("\377[\320-\327\331]", "\0\0\0\0\0\0\0\0\0\0\0\0$0");

    for (String file : List.of(whole, padded)) {
      PageImage page = read(folder, file.getBytes(ISO_8859_1));
      assertThat(page.raster().samples())
          .isEqualTo(read(folder, resource("huffman.jpg")).raster().samples());
      assertThat(page.warnings()).isEmpty();
    }
    assertLossesAreNoticed(whole, 170, 150);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arithmetic-with-hole", "no-tables-cut", "padded-then-cut"})
  void damagedLettersAreNoticed(String name) throws IOException {
    byte[] file = Files.readAllBytes(Corpus.file("damaged/" + name + ".jpg"));
    assertThat(complaints(file)).singleElement().asString().containsAnyOf("damaged", "garbled");
  }

  /** Cuts the file short, with and without an end mark, or cuts a quarter out of it. */
  private void assertLossesAreNoticed(String whole, int width, int height) throws IOException {
    int start = whole.indexOf("\377\332") + 20;
    int length = whole.length() - start;
    for (int percent = 15; percent < 70; percent += 9) {
      int at = start + length * percent / 100;
      for (String rest : List.of("", "\377\331", whole.substring(at + length / 4))) {
        byte[] jpeg = (whole.substring(0, at) + rest).getBytes(ISO_8859_1);
        for (byte[] file : List.of(jpeg, pdf(jpeg, width, height))) {
          assertThat(complaints(file))
              .as("%d bytes after %d%%", rest.length(), percent)
              .isNotEmpty();
        }
      }
    }
  }

  private List<String> complaints(byte[] file) {
    try {
      return read(folder, file).warnings();
    } catch (IOException e) {
      return List.of(e.getMessage());
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = JpegTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** Blue blocks on grainy paper. */
  private static byte[] jpeg(int channels, int progressive, int restarts) {
    Random random = new Random(1);
    BufferedImage page =
        paint(
            WIDTH,
            HEIGHT,
            BufferedImage.TYPE_INT_RGB,
            (x, y) ->
                x / 30 % 2 == 1 && y / 35 == 1
                    ? 0x1020B0
                    : 0xE0D8C0 + 0x010101 * random.nextInt(12));
    byte[] samples = channels == 1 ? bytes(page, 8) : bytes(page, 0, 8, 16);
    try (MatScope scope = new MatScope()) {
      MatOfByte file = scope.own(new MatOfByte());
      MatOfInt settings =
          new MatOfInt(
              Imgcodecs.IMWRITE_JPEG_PROGRESSIVE,
              progressive,
              Imgcodecs.IMWRITE_JPEG_RST_INTERVAL,
              restarts);
      Imgcodecs.imencode(
          ".jpg", scope.of(WIDTH, HEIGHT, channels, samples), file, scope.own(settings));
      return file.toArray();
    }
  }

  private static byte[] byOpenCv(byte[] jpeg, int flags) {
    try (MatScope scope = new MatScope()) {
      return MatScope.bytes(
          scope.own(Imgcodecs.imdecode(scope.of(jpeg.length, 1, 1, jpeg), flags)));
    }
  }

  private static byte[] pdf(byte[] jpeg, int height) throws IOException {
    return pdf(jpeg, WIDTH, height);
  }

  private static byte[] pdf(byte[] jpeg, int width, int height) throws IOException {
    TestPdf pdf = new TestPdf();
    int image = pdf.image(width, height, "/Filter/DCTDecode", jpeg);
    return pdf.page(width, height, "", TestPdf.draw(image, 0, 0, width, height)).bytes();
  }

  private static byte[] stating(byte[] jpeg, int height) {
    return ByteBuffer.wrap(jpeg.clone())
        .putChar(text(jpeg).indexOf("\377\300") + 5, (char) height)
        .array();
  }

  private static String text(byte[] data) {
    return new String(data, ISO_8859_1);
  }
}
