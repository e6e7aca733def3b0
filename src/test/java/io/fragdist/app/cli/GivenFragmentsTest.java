package io.fragdist.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --fragments}, {@code --take}, {@code --region} and {@code details.csv}. */
class GivenFragmentsTest {
  private static final Path LETTER = Path.of("testdata/letter.pdf");
  private static final Path TESSERACT = Path.of("src/test/resources/io/fragdist/app/cli/tesseract");

  @TempDir Path work;
  private int runs;

  /** The folder of the first page of a new run. */
  private Path page(Path input, Object... flags) {
    Path out = work.resolve("run" + ++runs);
    Cli.measure(input, out, flags).succeeded();
    return out.resolve(input.getFileName() + "/page-0001");
  }

  private static List<String[]> rows(Path page, String table) throws IOException {
    return Files.readAllLines(page.resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static String boxes(String... lefts) {
    StringBuilder alto = new StringBuilder("<alto><MeasurementUnit>pixel</MeasurementUnit>");
    for (String left : lefts) {
      alto.append("<Page><TextBlock HPOS='" + left + "' VPOS='0' WIDTH='24' HEIGHT='72'/></Page>");
    }
    return alto + "</alto>";
  }

  private static int leftOf(Path out, String source, int page) throws IOException {
    return Integer.parseInt(
        rows(out.resolve(source + "/page-000" + page), "fragments.csv").get(0)[1]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"labels.npy", "fragments.geojson"})
  void ourLabelsAndOutlinesComeBackAsTheyWentOut(String file) throws IOException {
    Path first = page(LETTER, "--level", "word", "--min-area", 1, "--save", "labels,geojson");
    for (String take : List.of("ink", "outline")) {
      Path again =
          page(
              LETTER,
              "--fragments",
              first.resolve(file),
              "--take",
              take,
              "--min-area",
              1,
              "--save",
              "labels");

      assertThat(again.resolve("labels.npy")).hasSameBinaryContentAs(first.resolve("labels.npy"));
      assertThat(Cli.json(again.resolve("page.json")).get("warnings")).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"word, 2", "line, 3", "block, 4"})
  void ourPageComesBackAndDetailsJoinItsRows(String level, int column) throws IOException {
    assertPageComesBack(LETTER, level, column);
  }

  @Test
  void soDoesThatOfAKernedAndSpottedBook() throws IOException {
    assertPageComesBack(Corpus.file("layout/grouping/psalm_0111.tif"), "word", 2);
  }

  private void assertPageComesBack(Path scan, String level, int column) throws IOException {
    Path first = page(scan, "--level", level, "--save", "page-xml,details", "--matrix", "none");
    Path again = page(scan, "--level", level, "--fragments", first.resolve("page.xml"));

    assertThat(shapesBy(again, 7)).isNotEmpty().isEqualTo(shapesBy(first, column));
    assertThat(rows(again, "details.csv")).allMatch(row -> row[7].equals(row[column]));
  }

  /** Each named fragment's name, box and area. */
  private static List<String> shapesBy(Path page, int column) throws IOException {
    List<String[]> shapes = rows(page, "fragments.csv");
    return rows(page, "details.csv").stream()
        .filter(row -> !row[column].isEmpty())
        .map(row -> row[column] + List.of(shapes.get(Integer.parseInt(row[0]))).subList(1, 6))
        .sorted()
        .toList();
  }

  /** Tesseract 5.3.0 wrote these for the two pages of scan.tif. */
  @ParameterizedTest
  @CsvSource({"word, 9", "line, 2", "block, 1"})
  void tesseractsAltoAndHocrAgree(String level, int count) throws IOException {
    Path scan = TESSERACT.resolve("scan.tif");
    Path alto = page(scan, "--level", level, "--fragments", TESSERACT.resolve("scan.xml"));
    Path hocr = page(scan, "--level", level, "--fragments", TESSERACT.resolve("scan.hocr"));

    assertThat(rows(alto, "fragments.csv")).hasSize(count);
    assertThat(hocr.resolve("distances.npy")).hasSameBinaryContentAs(alto.resolve("distances.npy"));
    for (Path page : List.of(alto, hocr)) {
      assertThat(Files.readString(page.resolve("details.csv"))).contains("quick", "dog");
      assertThat(page.resolveSibling("page-0002/details.csv")).content().contains("Second");
    }
  }

  @Test
  void tesseractsLettersAreGlyphs() throws IOException {
    Path page = page(TESSERACT.resolve("scan.tif"), "--fragments", TESSERACT.resolve("scan.hocr"));

    assertThat(rows(page, "details.csv").stream().map(row -> row[8]).collect(Collectors.joining()))
        .isEqualTo("Thequickbrownfoxjumpsoverthelazydog");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aletheia_example.jpg",
        "psalm_0111.tif",
        "shell_table_0509.tif",
        "medical_0031.tif"
      })
  void everyWordOfALibrarysPageIsAFragmentOrCounted(String name) throws IOException {
    Path scan = Corpus.file("layout/grouping/" + name);
    String xml = Files.readString(scan.resolveSibling(name.replaceFirst("...$", "xml")));
    long words = Pattern.compile("<(\\w+:)?Word ").matcher(xml).results().count();

    var facts =
        Cli.json(
            page(scan, "--level", "word", "--fragments", scan.getParent(), "--matrix", "none")
                .resolve("page.json"));

    assertThat(facts.get("fragments").asLong() + facts.get("dropped").asLong()).isEqualTo(words);
    assertThat(facts.get("dropped").asLong()).isLessThan(1 + words / 50);
  }

  @Test
  void aFolderIsSearchedByNameAndOneMissingFileFailsOneInput() throws IOException {
    Path mine = Files.createDirectories(work.resolve("mine/box")).getParent();
    for (String name : List.of("a.png", "box/a.png", "b.png", "c.png")) {
      Sheets.png(work.resolve("in/" + name), 1);
    }
    Files.writeString(mine.resolve("a.xml"), boxes("0"));
    Files.writeString(mine.resolve("box/a.png.ALTO"), boxes("24"));
    Files.writeString(mine.resolve("b.xml"), boxes("0"));
    Files.writeString(mine.resolve("b.hocr"), boxes("0"));
    Path twin = Sheets.png(work.resolve("elsewhere/a.png"), 1);
    Path out = work.resolve("out");

    Cli run = Cli.measure(work.resolve("in"), out, twin, "--fragments", mine, "--take", "outline");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.errors()).hasSize(3);
    assertThat(run.err()).contains("b.xml and b.hocr", "like c.xml", "like a.png~2.xml");
    assertThat(leftOf(out, "a.png", 1)).isZero();
    assertThat(leftOf(out, "box/a.png", 1)).isEqualTo(24);
  }

  @Test
  void pagesGoTogetherInOrderOrNotAtAll() throws IOException {
    Path pdf = Sheets.pdf(work.resolve("a.pdf"), 3);
    Path two = Files.writeString(work.resolve("two.xml"), boxes("24", "48"));
    Path out = work.resolve("out");

    Cli.measure(pdf, out, "--fragments", two).failed(1, "3 pages", "2 pages", "--pages");
    Cli.measure(pdf, out, "--fragments", two, "--pages", "1,3", "--take", "outline").succeeded();

    assertThat(List.of(leftOf(out, "a.pdf", 1), leftOf(out, "a.pdf", 3))).containsExactly(24, 48);
  }

  @Test
  void resumingGoesByTheFilesContent() throws IOException {
    Path scan = Sheets.png(work.resolve("a.png"), 1);
    Path file = Files.writeString(work.resolve("a.xml"), boxes("0"));
    Path out = work.resolve("out");
    Cli.measure(scan, out, "--fragments", file).succeeded();
    Path moved = Files.move(file, work.resolve("moved.xml"));

    Cli.measure(scan, out, "--resume", "--fragments", file).failed(2, "a.xml", "no file or folder");
    Cli.measure(scan, out, "--resume").failed(2, "--fragments was");
    assertThat(Cli.measure(scan, out, "--resume", "--fragments", moved).out())
        .contains("1 page already done");
    Files.writeString(moved, "<alto>");
    Cli.measure(scan, out, "--resume", "--fragments", moved)
        .failed(1, "moved.xml", "XML is broken");
    assertThat(leftOf(out, "a.png", 1)).isLessThan(24);
    Files.writeString(moved, boxes("48"));
    assertThat(Cli.measure(scan, out, "--resume", "--fragments", moved).succeeded().err())
        .contains("changed");
    assertThat(leftOf(out, "a.png", 1)).isGreaterThanOrEqualTo(48);
  }

  @Test
  void overwritingSparesTheGivenFile() throws IOException {
    Path scan = Sheets.png(work.resolve("a.png"), 1);
    Path labels = page(scan, "--save", "labels").resolve("labels.npy");

    Cli.measure(scan, work.resolve("run1"), "--overwrite", "--fragments", labels)
        .failed(2, "remove");

    assertThat(labels).exists();
  }

  @Test
  void regionsThatTileAPageShareOutItsFragmentsInPlace() throws IOException {
    Path scan = Sheets.png(work.resolve("a.png"), 1);
    List<String> all = shapes(page(scan));
    String cut = rows(page(scan, "--save", "details"), "details.csv").get(4)[6];
    Path upper = page(scan, "--region", "0,0,72," + cut, "--save", "index");
    List<String> lower = shapes(page(scan, "--region", "0 " + cut + " 72 72"));

    assertThat(shapes(upper)).isNotEmpty().doesNotContainAnyElementsOf(lower).isSubsetOf(all);
    assertThat(shapes(upper).size() + lower.size()).isEqualTo(all.size());
    assertThat(shapes(page(upper.resolve("page.fragdist")))).isEqualTo(shapes(upper));
    assertThat(Cli.json(page(scan, "--region", "99,0,5,5").resolve("page.json")).get("warnings"))
        .hasSize(1);
    Cli.measure(scan, work.resolve("no"), "--region", "1,2,3").failed(2, "X,Y,W,H");
    Cli.measure(scan, work.resolve("no"), "--region", "1,2,0,4").failed(2, "--region");
  }

  private static List<String> shapes(Path page) throws IOException {
    return rows(page, "fragments.csv").stream()
        .map(row -> List.of(row).subList(1, 6).toString())
        .toList();
  }
}
