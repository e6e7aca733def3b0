package io.fragdist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Box;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** The scan is 300 by 150 pixels, with squares of 20 at x = 30, 90 and 150, and y = 30. */
class FragmentFileTest {
  private static final ReadOptions WORDS = ReadOptions.defaults().withLevel(Level.WORD);
  private static final List<Box> THIRD_THEN_FIRST =
      List.of(new Box(150, 30, 20, 20), new Box(30, 30, 20, 20));

  private static final String PAGE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2013-07-15">
      <Page imageWidth="300" imageHeight="150"><TextRegion id="r"><Coords points="0,0 300,0 300,99 0,99"/>
      <TextLine id="l"><Coords points="9,9 200,9 200,70 9,70"/>
      <Word id="b"><Coords points="135,15 180,15 180,60 135,60"/>
      <TextEquiv index="2"><Unicode>no</Unicode></TextEquiv><TextEquiv index="1"><Unicode>é&amp;</Unicode></TextEquiv></Word>
      <Word id="a"><Coords points="15,15 60,15 60,60 15,60"/><TextEquiv><Unicode>x</Unicode></TextEquiv></Word>
      </TextLine></TextRegion></Page></PcGts>
      """;

  private static final String HOCR =
      """
      <!DOCTYPE html><html><head><meta charset=utf-8></head><body>
      <div class='ocr_page' title='image "a; bbox 1 1 2 2.png"; bbox 0 0 300 150'><p class=ocr_par>
      <span class='ocr_line' id=l title='bbox 9 9 200 70'>
      <span class='ocrx_word' id='b' title='bbox 135 15 180 60; x_wconf 9'><b>&eacute;</b>&amp;</span><br>
      <span class='ocrx_word' id='a' title='x_wconf 9;bbox 15 15 60 60'>x</span></span></div></body></html>
      """;

  private static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
      {"geometry": {"coordinates": [[[135,15],[180,15],[180,60],[135,60]]], "type": "Polygon"},
       "type": "Feature", "id": 7, "properties": {"name": "b", "text": "é&"}},
      {"type": "Feature", "id": "a", "properties": {"text": "x"}, "geometry": {"type": "MultiPolygon",
       "coordinates": [[[[15,15,0],[60,15,0],[60,60,0],[15,60,0],[15,15,0]]]]}}]}
      """;

  @TempDir Path folder;

  private static String alto(String version, String unit, double scale, boolean sized) {
    String size = sized ? " WIDTH='" + 300 * scale + "' HEIGHT='" + 150 * scale + "'" : "";
    return """
        <alto xmlns='http://www.loc.gov/standards/alto/ns-v%s#'><Description>%s</Description>
        <Layout><Page%s><PrintSpace><TextBlock ID='r'><TextLine ID='l'>
        <String ID='b' CONTENT='é&amp;' HPOS='%s' VPOS='%s' WIDTH='%6$s' HEIGHT='%6$s'/><SP/>
        <String ID='a' CONTENT='x'><Shape><Circle HPOS='%6$s' VPOS='%6$s' RADIUS='%7$s'/></Shape></String>
        </TextLine></TextBlock></PrintSpace></Page></Layout></alto>
        """
        .formatted(
            version,
            unit.isEmpty() ? "" : "<MeasurementUnit>" + unit + "</MeasurementUnit>",
            size,
            135 * scale,
            15 * scale,
            45 * scale,
            30 * scale);
  }

  static Stream<String> sameTwoWords() {
    return Stream.of(
        PAGE,
        "\n\n" + PAGE.replace("\n", "\r\n"),
        PAGE.replaceAll("<(/?)(?=[A-Z])", "<$1pc:").replace("xmlns", "xmlns:pc"),
        PAGE.replaceAll("(\\d+),(\\d+) ?", "<Point x='$1' y='$2'/>")
            .replaceAll(" points=\"([^\"]*)\"/>", ">$1</Coords>"),
        PAGE.replaceAll("(\\d+),(\\d+)", "$10,$20")
            .replace("Width=\"300", "Width=\"3000")
            .replace("Height=\"150", "Height=\"1500"),
        PAGE.replace("<PcGts", "<!DOCTYPE PcGts SYSTEM 'missing.dtd' [<!ENTITY e 'é'>]><PcGts")
            .replace(">é", ">&e;"),
        alto("2", "mm10", 254 / 300.0, true),
        alto("2", "", 254 / 300.0, false),
        alto("3", "inch1200", 4, false),
        alto("4", "pixel", 1, false),
        alto("4", "pixel", 0.5, true),
        HOCR,
        GEOJSON,
        GEOJSON.replace("\"text\": \"x\"", "\"text\": \"x\", \"name\": NaN"));
  }

  private static byte[] scan() throws IOException {
    BufferedImage image = new BufferedImage(300, 150, BufferedImage.TYPE_BYTE_BINARY);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, 300, 150);
    pen.setColor(Color.BLACK);
    IntStream.of(30, 90, 150).forEach(x -> pen.fillRect(x, 30, 20, 20));
    pen.fillRect(250, 120, 1, 1);
    return encoded(image, "png");
  }

  private static byte[] encoded(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, bytes)).isTrue();
    return bytes.toByteArray();
  }

  private static FragmentFile file(byte[] content) throws ScanException {
    return FragmentFile.read(new ByteArrayInputStream(content), "mine");
  }

  private static Page read(byte[] content, ReadOptions options, Take take) throws IOException {
    try (Scan scan = Fragdist.open(new ByteArrayInputStream(scan()), "scan", options)) {
      return scan.page(1, file(content), 1, take);
    }
  }

  private static Page words(String content) throws IOException {
    return read(content.getBytes(UTF_8), WORDS, Take.INK);
  }

  private static List<Zone> zones(Page page) {
    return IntStream.range(0, page.fragments().size())
        .mapToObj(id -> page.zone(id).orElseThrow())
        .toList();
  }

  private static String pageWith(String... outlines) {
    StringJoiner words = new StringJoiner("", "<PcGts><Page>", "</Page></PcGts>");
    for (int i = 0; i < outlines.length; i++) {
      words.add("<Word id='w" + i + "'><Coords points='" + outlines[i] + "'/></Word>");
    }
    return words.toString();
  }

  @ParameterizedTest
  @MethodSource("sameTwoWords")
  void everyFormatGivesTheSameWordsInTheFilesOrder(String content) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
      Page page = read(content.getBytes(Charset.forName(encoding)), WORDS, Take.INK);

      assertThat(page.fragments()).map(Fragment::bounds).isEqualTo(THIRD_THEN_FIRST);
      assertThat(zones(page)).map(Zone::name).containsExactly("b", "a");
      assertThat(zones(page)).map(Zone::text).containsExactly("é&", "x");
      assertThat(page.dropped()).isZero();
      assertThat(page.warnings()).allMatch(warning -> warning.contains("--assume-dpi"));
    }
  }

  @ParameterizedTest
  @MethodSource("sameTwoWords")
  void aFileThatIsCutShortIsRefused(String content) {
    for (int percent : new int[] {0, 30, 60, 90}) {
      assertThatThrownBy(() -> words(content.substring(0, content.length() * percent / 100)))
          .isInstanceOf(ScanException.class)
          .hasMessageStartingWith("mine: ");
    }
  }

  @Test
  void theLevelPicksTheElementsAndNoneMeansTheFinest() throws IOException {
    for (String content : List.of(PAGE, HOCR)) {
      byte[] bytes = content.getBytes(UTF_8);
      Page line = read(bytes, WORDS.withLevel(Level.LINE), Take.INK);
      Page finest = read(bytes, ReadOptions.defaults(), Take.INK);

      assertThat(line.fragments()).map(Fragment::area).containsExactly(1200.0);
      assertThat(zones(line)).map(Zone::text).containsExactly("é& x");
      assertThat(finest.level()).isEqualTo(Level.WORD);
      assertThat(finest.warnings()).singleElement().asString().contains("words were taken");
      assertThatThrownBy(() -> read(bytes, WORDS.withLevel(Level.COMPONENT), Take.INK))
          .hasMessageContainingAll("mine", "no glyphs", "words");
    }
  }

  @Test
  void aPageOfAnotherShapeIsAnErrorWithBothSizes() {
    assertThatThrownBy(() -> words(PAGE.replace("imageHeight=\"150", "imageHeight=\"160")))
        .hasMessageContainingAll("300 by 160", "300 by 150");
  }

  @Test
  void oddOutlinesAreTakenOrNamed() throws IOException {
    Page page =
        words(
            pageWith(
                "30,30 50,50 50,30 30,50", // It crosses itself.
                "",
                "200,0 220,0 220,20",
                "400,0 500,0 500,99",
                "100,-50 160,-50 160,99 100,99",
                "80,0 105,0 105,99 80,99",
                "240,110 260,110 260,130 240,130"));

    assertThat(zones(page)).map(Zone::name).containsExactly("w0", "w4", "w5", "w6");
    assertThat(page.fragments()).map(Fragment::area).containsExactly(200.0, 400.0, 300.0, 1.0);
    assertThat(page.fragments().get(1).distanceTo(page.fragments().get(2))).isZero();
    assertThat(page.dropped()).isEqualTo(3);
    assertThat(page.warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("left out").endsWith(": w1, w2, w3."),
            line -> assertThat(line).contains("not wholly on the page").endsWith(": w3, w4."),
            line -> assertThat(line).contains("overlapping").endsWith(": w5."));
    assertThat(zones(page)).allMatch(zone -> zone.outline().isValid());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2 3", "1,2 3,x 5,6", "1,2 NaN,4 5,6", "1,2 1e99,4 5,6"})
  void aFaultyNumberIsAnErrorWithItsLine(String points) {
    assertThatThrownBy(() -> words(pageWith(points).replace("<Word", "\n<Word")))
        .hasMessageContaining("in line 2");
  }

  @Test
  void noOtherFileIsReadAndEntitiesCannotMultiply() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String doctype = "<!DOCTYPE PcGts [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><PcGts";
    Page page = words(PAGE.replace("<PcGts", doctype).replace(">x<", ">x&e;<"));
    assertThat(zones(page)).map(Zone::text).containsExactly("é&", "x");
    assertThat(page.warnings()).singleElement().asString().contains("not read");

    StringBuilder nested = new StringBuilder("<!DOCTYPE PcGts [<!ENTITY e0 'x'>");
    for (int i = 1; i < 10; i++) {
      nested.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertThatThrownBy(
            () -> words(PAGE.replace("<PcGts", nested + "]><PcGts").replace(">x<", ">&e9;<")))
        .isInstanceOf(ScanException.class);
  }

  /** The nearest pixel centre inside a box that is at least 8 pixels wide is within 1.5 of it. */
  @Property(seed = "1", tries = 15)
  void distancesBetweenOutlinesAgreeWithJts(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String[] outlines = new String[12];
    for (int i = 0; i < outlines.length; i++) {
      int x = random.nextInt(20, 250);
      int y = random.nextInt(20, 100);
      int slant = i < 6 ? 0 : random.nextInt(-9, 9);
      int size = random.nextInt(12, 25);
      outlines[i] =
          "%d,%d %d,%d %d,%d %d,%d"
              .formatted(
                  x,
                  y,
                  x + size,
                  y + slant,
                  x + size - slant,
                  y + slant + size,
                  x - slant,
                  y + size);
    }
    Page page = read(pageWith(outlines).getBytes(UTF_8), WORDS, Take.OUTLINE);
    List<Zone> zones = zones(page);
    for (int a = 0; a < outlines.length; a++) {
      for (int b = 0; b < a; b++) {
        Fragment first = page.fragments().get(a);
        Fragment second = page.fragments().get(b);
        assertThat(first.distanceTo(second))
            .isCloseTo(first.outline().distance(second.outline()), within(1e-9))
            .isCloseTo(
                zones.get(a).outline().distance(zones.get(b).outline()),
                within(a < 6 ? 1e-9 : 1.5));
      }
    }
  }

  @Test
  void takesTheInkInAnyGeometry() throws IOException, ParseException {
    Page page = words(PAGE);
    String frame = "POLYGON((0 0,100 0,100 99,0 99,0 0),(30 30,40 30,40 50,30 50,30 30))";

    assertThat(page.inkIn(new WKTReader().read(frame)).orElseThrow().area()).isEqualTo(400);
    assertThat(page.inkIn(new WKTReader().read("POINT(35 35)"))).isEmpty();
    assertThat(file(alto("3", "inch1200", 4, true).getBytes(UTF_8)).zones(1, Level.WORD, page))
        .map(zone -> page.inkIn(zone.outline()).orElseThrow().bounds())
        .isEqualTo(THIRD_THEN_FIRST);
  }

  private static int label(int x, int y) {
    return y < 15 || y >= 60 ? 0 : x >= 135 && x < 180 ? 1 : x >= 15 && x < 60 ? 2 : 0;
  }

  private static byte[] npy(String type, boolean fortran, int factor) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (150, 300), }\n"
            .formatted(type, fortran ? "True" : "False");
    ByteBuffer file = ByteBuffer.allocate(128 + 8 * 45_000).order(ByteOrder.LITTLE_ENDIAN);
    file.put("\223NUMPY\1\0".getBytes(ISO_8859_1)).putShort((short) header.length());
    file.put(header.getBytes(UTF_8));
    file.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 45_000; i++) {
      int label = factor * (fortran ? label(i / 150, i % 150) : label(i % 300, i / 300));
      switch (type.substring(1)) {
        case "u1" -> file.put((byte) label);
        case "u2" -> file.putShort((short) label);
        case "i4" -> file.putInt(label);
        case "f4" -> file.putFloat(label);
        default -> file.putLong(label);
      }
    }
    return file.array();
  }

  @ParameterizedTest
  @CsvSource({"|u1,false,100", ">u2,true,20000", "<i4,false,1", "<f4,false,1", "<i8,true,1"})
  void labelArraysGoByTheirValues(String type, boolean fortran, int factor) throws IOException {
    Page page = read(npy(type, fortran, factor), WORDS, Take.INK);

    assertThat(page.fragments()).map(Fragment::bounds).isEqualTo(THIRD_THEN_FIRST);
    assertThat(zones(page)).map(Zone::name).containsExactly("" + factor, "" + 2 * factor);
    assertThat(page.warnings()).hasSize(factor == 1 ? 0 : 1);
    assertThatThrownBy(() -> file(npy("<i4", fortran, -1))).hasMessageContaining("the label -");
  }

  @ParameterizedTest
  @CsvSource({"png,10,1", "png,11,300", "png,13,1", "png,1,70000", "tiff,11,300", "tiff,10,1"})
  void labelImagesGoByTheirStoredSamplesAtAnySize(String format, int type, int factor)
      throws IOException {
    BufferedImage image = new BufferedImage(100, 50, type);
    for (int i = 0; i < 5000; i++) {
      int label = factor * label(i % 100 * 3, i / 100 * 3);
      if (type == BufferedImage.TYPE_INT_RGB) {
        image.setRGB(i % 100, i / 100, label);
      } else {
        image.getRaster().setSample(i % 100, i / 100, 0, label);
      }
    }

    assertThat(read(encoded(image, format), WORDS, Take.OUTLINE).fragments())
        .map(Fragment::bounds)
        .containsExactly(new Box(135, 15, 45, 45), new Box(15, 15, 45, 45));
  }

  @Test
  void zonesAreJoinedAndKeptToARegion() throws IOException {
    byte[] content = PAGE.getBytes(UTF_8);

    assertThat(zones(read(content, WORDS.withJoinWithin(100), Take.INK)))
        .map(Zone::name)
        .containsExactly("b a");
    assertThat(zones(read(content, WORDS.withRegion(new Box(40, 0, 120, 99)), Take.INK)))
        .map(Zone::name)
        .containsExactly("a");
  }

  @Test
  void anIndexKeepsZonesAndVersion2StaysReadable() throws IOException {
    String overlapping = PAGE.replace("60,15 60,60", "140,15 140,60");
    Page page = read(overlapping.getBytes(UTF_8), WORDS, Take.OUTLINE);
    ByteArrayOutputStream index = new ByteArrayOutputStream();
    page.writeIndex(index);
    Path fixture = Path.of("src/test/resources/io/fragdist/ingest/index/version-2.fragdist");

    for (byte[] stored : List.of(index.toByteArray(), Files.readAllBytes(fixture))) {
      try (Scan scan =
          Fragdist.open(new ByteArrayInputStream(stored), "i", ReadOptions.defaults())) {
        Page again = scan.page(1);
        assertThat(again.fragments())
            .map(Fragment::bounds)
            .containsExactly(new Box(135, 15, 45, 45), new Box(15, 15, 125, 45));
        assertThat(zones(again)).map(Zone::text).containsExactly("é&", "x");
        assertThat(again.level()).isEqualTo(Level.WORD);
        assertThat(again.components()).hasSize(3);
        assertThat(scan.page(1, file(GEOJSON.getBytes(UTF_8)), 1, Take.INK).fragments())
            .map(Fragment::bounds)
            .isEqualTo(THIRD_THEN_FIRST);
      }
    }
  }
}
