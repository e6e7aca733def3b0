package io.fragdist.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.testing.StoredRuns;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageTableTest {
  @TempDir Path work;

  private static List<String> table(Path out) throws IOException {
    return Files.readAllLines(out.resolve("pages.csv"));
  }

  @Test
  void hasARowForEachPageAndEachFailure() throws IOException {
    List<Rectangle> two = List.of(new Rectangle(5, 5, 30, 10), new Rectangle(50, 50, 10, 10));
    Sheets.pdf(
        work.resolve("in/=a.pdf"), "", List.of(Sheets.draw(100, two), Sheets.draw(50, List.of())));
    Files.writeString(work.resolve("in/b.png"), "no image");

    assertThat(Cli.measure(work.resolve("in"), work.resolve("out")).status()).isEqualTo(1);

    assertThat(table(work.resolve("out")))
        .hasSize(4)
        .startsWith(
            "source,page,status,width,height,dpi,fragments,ink,largest,warnings",
            "'=a.pdf,1,ok,100,100,300,2,0.04,0.75,",
            "'=a.pdf,2,ok,50,50,300,0,0,0,")
        .last()
        .asString()
        .startsWith("b.png,,failed,,,,,,,")
        .contains("b.png: ");
  }

  @Test
  void staysWholeWhenARunResumesWithOtherInputsAndPages() throws IOException {
    Path first = Sheets.pdf(work.resolve("a.pdf"), 2);
    Path second = Sheets.png(work.resolve("b.png"), 1);
    Cli.measure(first, work.resolve("whole"), second).succeeded();
    Path out = work.resolve("out");

    Cli.measure(first, out, "--pages", 2).succeeded();
    Cli.measure(first, out, "--pages", 1, "--resume").succeeded();
    Cli.measure(second, out, "--resume").succeeded();

    assertThat(table(out)).containsExactlyInAnyOrderElementsOf(table(work.resolve("whole")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"measured-1.0.0", "measured-1.1.0"})
  void isWholeForTheFolderOfAnEarlierVersion(String stored) throws IOException {
    Path out = StoredRuns.copy(stored, work.resolve("out"));
    Object[] flags = {"--matrix", "npy", "--nearest", 1, "--resume"};
    Cli.measure(StoredRuns.INPUTS, work.resolve("fresh"), flags).succeeded();

    assertThat(Cli.measure(StoredRuns.INPUTS, out, flags).succeeded().out())
        .contains("4 pages already done");

    assertThat(table(out)).hasSize(6).isEqualTo(table(work.resolve("fresh")));
  }

  @Test
  void leavesSomebodyElsesFileOfThatName() throws IOException {
    Path out = Files.createDirectory(work.resolve("out"));
    Files.writeString(out.resolve("pages.csv"), "mine");
    Path scan = Sheets.png(work.resolve("a.png"), 1);

    assertThat(Cli.measure(scan, out).succeeded().err()).contains("pages.csv is not written");
    Cli.measure(scan, out, "--overwrite").succeeded();

    assertThat(table(out)).containsExactly("mine");
  }
}
