package io.fragdist.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.app.export.NpyFile;
import io.fragdist.app.report.Browser;
import io.fragdist.testing.WornType;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlikeTest {
  /** All are one patch, and as high as each other, so ids need not follow this order. */
  private static final String LETTERS = "asasaxsa";

  private static final int SIDE = WornType.SIDE;

  @TempDir Path work;
  private Path book;
  private Path out;

  @BeforeEach
  void printTwoPages() throws IOException {
    book = work.resolve("book");
    out = work.resolve("out");
    Random random = new Random(1);
    for (String name : List.of("1.png", "<b>&2.png")) {
      BufferedImage page = Sheets.draw(LETTERS.length() * SIDE, List.of());
      for (int i = 0; i < LETTERS.length(); i++) {
        page.getGraphics()
            .drawImage(WornType.picture(LETTERS.charAt(i), random), i * SIDE, i * SIDE, null);
      }
      Sheets.png(book.resolve(name), page);
    }
  }

  private Cli alike(Path input, Object... flags) {
    return Cli.run(
        Stream.concat(Stream.of("alike", input, "-o", out, "--min-area", 20), Stream.of(flags))
            .toArray());
  }

  private List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(out.resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  @Test
  void writesShapesClustersAndMatricesThatAgree() throws IOException {
    Cli run = alike(book, "--matrix", "npy,condensed,csv", "--nearest", 2).succeeded();

    assertThat(run.out()).startsWith("2 pages, 16 shapes, 3 clusters");
    assertThat(out.resolve("shapes.csv"))
        .content()
        .startsWith("id,source,page,fragment,x,y,width,height,area,cluster\n0,1.png,1,0,");
    assertThat(rows("shapes.csv"))
        .allMatch(
            row ->
                "asx".charAt(Integer.parseInt(row[9])) == LETTERS.charAt(Integer.parseInt(row[3])));
    float[] square = NpyFile.of(Files.readAllBytes(out.resolve("distances.npy"))).floats();
    float[] condensed =
        NpyFile.of(Files.readAllBytes(out.resolve("distances.condensed.npy"))).floats();
    for (int a = 0, at = 0; a < 16; a++) {
      assertThat(square[17 * a]).isZero();
      for (int b = a + 1; b < 16; b++) {
        assertThat(square[16 * a + b])
            .isPositive()
            .isEqualTo(square[16 * b + a])
            .isEqualTo(condensed[at++]);
      }
    }
    assertThat(Cli.numbers(out.resolve("pairs.csv")))
        .hasSize(32)
        .allMatch(row -> (float) row[2] == square[(int) (16 * row[0] + row[1])]);
    assertThat(rows("distances.csv")).hasSize(16);
    assertThat(rows("pages.csv")).hasSize(2);
    assertThat(Cli.json(out.resolve("run.json")).get("clusterThreshold").asDouble())
        .isBetween(0.1, 0.4);

    String limit = rows("pairs.csv").get(0)[2];
    alike(book, "--resume", "--within", limit, "--cluster", 0).succeeded();
    assertThat(rows("pairs.csv"))
        .anyMatch(row -> row[2].equals(limit))
        .allMatch(row -> Integer.parseInt(row[0]) < Integer.parseInt(row[1]));
    assertThat(rows("shapes.csv").stream().map(row -> row[9]).distinct()).hasSize(16);
    assertThat(out.resolve("distances.npy")).doesNotExist();
  }

  @Test
  void givesTheSameBytesOnAnyThreadsAndAfterResuming() throws IOException {
    Object[] flags = {"--query", book.resolve("1.png") + ":1:0,0,112,112", "--ignore", "turn"};
    alike(book, Stream.concat(Stream.of(flags), Stream.of("--threads", 1)).toArray()).succeeded();
    var first = Cli.contents(out);
    alike(book.resolve("1.png"), "--overwrite").succeeded();

    Cli resumed =
        alike(
            book, Stream.concat(Stream.of(flags), Stream.of("--threads", 3, "--resume")).toArray());

    assertThat(resumed.succeeded().out()).contains("1 page already done");
    assertThat(Cli.contents(out)).isEqualTo(first);
    alike(book, "--resume", "--level", "word").failed(2, "--level was component");
  }

  @Test
  void findsQueriesFromABoxAndFromAnImage() throws IOException {
    Path image = Sheets.png(work.resolve("s.png"), WornType.picture('s', new Random(9)));

    alike(book, "--query", book.resolve("1.png") + ":1:0,0,56,56", "--query", image, "--nearest", 6)
        .succeeded();

    assertThat(out.resolve("hits.csv"))
        .content()
        .startsWith("query,rank,id,distance\n0,1,0,0\n0,2,");
    assertThat(Cli.numbers(out.resolve("hits.csv")))
        .hasSize(12)
        .allMatch(row -> LETTERS.charAt((int) row[2] % 8) == "as".charAt((int) row[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gone.png | no such file",
        "1.png:2:0,0,9,9 | pages 1 to 1",
        "1.png:1:300,0,9,9 | no ink",
        "1.png:1:0,0,9 | X,Y,W,H"
      })
  void aWrongQueryChangesNothing(String query, String cause) throws IOException {
    alike(book).succeeded();
    var before = Cli.contents(out);

    alike(book, "--overwrite", "--query", book + "/" + query).failed(2, "--query", cause);

    assertThat(Cli.contents(out)).isEqualTo(before);
  }

  private static void stamp(
      BufferedImage page, int x, int y, double turn, boolean broken, String word) {
    Graphics2D pen = page.createGraphics();
    pen.setColor(Color.BLACK);
    pen.translate(x, y);
    pen.rotate(turn);
    pen.setStroke(
        new BasicStroke(
            5,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL,
            1,
            new float[] {broken ? 70 : 999, 6},
            0));
    pen.drawOval(-100, -65, 200, 130);
    pen.setFont(new Font("DejaVu Sans Bold", Font.PLAIN, 40));
    pen.drawString(word, -62, 5);
    pen.fillRect(-40, 25, 50, 9);
  }

  @ParameterizedTest
  @CsvSource({"none, 0", "turn, 2.1"})
  void findsAStampOfSeveralFragmentsThoughItsRingIsBroken(String ignore, double turn)
      throws IOException {
    BufferedImage query = Sheets.draw(260, List.of());
    stamp(query, 130, 130, 0, false, "PAID");
    BufferedImage page = Sheets.draw(900, List.of());
    stamp(page, 150, 150, turn, false, "PAID");
    stamp(page, 600, 200, turn, false, "loss");
    stamp(page, 500, 700, -turn, true, "PAID");
    Graphics2D pen = page.createGraphics();
    pen.setColor(Color.BLACK);
    pen.setFont(new Font("DejaVu Sans Bold", Font.PLAIN, 40));
    pen.drawString("A PIANO AND A DIP, PAID IN APRIL", 20, 450);
    Sheets.png(book.resolve("3.png"), page);

    alike(book, "--query", Sheets.png(work.resolve("q.png"), query), "--ignore", ignore)
        .succeeded();

    assertThat(Cli.numbers(out.resolve("hit-boxes.csv")).subList(0, 2))
        .map(
            box ->
                List.of(
                    Math.round((box[2] + box[4] / 2) / 50), Math.round((box[3] + box[5] / 2) / 50)))
        .containsExactlyInAnyOrder(List.of(3L, 3L), List.of(10L, 14L));
  }

  @Test
  void takesWholePagesIndexesAndGivenFragments() throws IOException {
    assertThat(alike(book, "--level", "page").succeeded().out()).contains("2 shapes");
    Cli.measure(book, work.resolve("no"), "--level", "page").failed(2, "alike");

    Path indexes = work.resolve("indexes");
    Cli.measure(book, indexes, "--save", "index,labels", "--min-area", 20).succeeded();
    alike(book, "--overwrite").succeeded();
    byte[] fromScans = Files.readAllBytes(out.resolve("distances.npy"));
    out = work.resolve("from-indexes");
    alike(indexes).succeeded();
    assertThat(out.resolve("distances.npy")).hasBinaryContent(fromScans);

    Path labels = indexes.resolve("1.png/page-0001/labels.npy");
    assertThat(alike(book.resolve("1.png"), "--overwrite", "--fragments", labels).succeeded().out())
        .contains("8 shapes");
    assertThat(out.resolve("1.png/page-0001/details.csv")).exists();
  }

  @Test
  void aBadFileCostsOnlyItselfAndABlankPageIsNoFailure() throws IOException {
    Files.writeString(book.resolve("0.png"), "no image");
    Path blank = Sheets.png(book.resolve("blank.png"), Sheets.draw(30, List.of()));

    assertThat(alike(book).failed(1, "0.png").out()).contains("16 shapes");
    assertThat(out.resolve("report.html")).content().contains("0.png");
    assertThat(alike(blank, "--overwrite", "--query", book.resolve("1.png")).succeeded().err())
        .contains("no shapes");
    assertThat(rows("shapes.csv")).isEmpty();
  }

  @Test
  void aClickInTheReportShowsAShapeOnItsPage() throws IOException {
    alike(book, "--query", book.resolve("<b>&2.png") + ":1:280,280,56,56").succeeded();
    String box = String.join(",", List.of(rows("shapes.csv").get(13)).subList(4, 8));

    try (Browser browser = new Browser()) {
      browser.open(out.resolve("report.html"), "");
      assertThat(browser.texts("#clusters h3"))
          .containsExactly("Cluster 0 8 shapes", "Cluster 1 6 shapes", "Cluster 2 2 shapes");
      assertThat(browser.texts("#clusters li:first-child button"))
          .startsWith("typical")
          .endsWith("oddest");
      browser.find("#queries button").click();

      assertThat(browser.text("#where")).isEqualTo("Shape 13 on <b>&2.png, page 1, at " + box);
      assertThat(browser.number("document.getElementById('mark').getBoundingClientRect().width"))
          .isBetween(15.0, 60.0);
      browser.driver().navigate().refresh();
      browser.awaitReport();
      assertThat(browser.text("#where")).startsWith("Shape 13 ");
      assertThat(browser.number("performance.getEntriesByType('resource').length")).isZero();
      assertThat(browser.errors()).isEmpty();
    }
  }
}
