package io.fragdist.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.testing.StoredRuns;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A second run in a folder that holds the results of a first. */
class ResumeTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void runOnce() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    Sheets.pdf(in.resolve("a.pdf"), 3);
    Sheets.png(in.resolve("sub/b.png"), 7);
    Cli.measure(in, out).succeeded();
  }

  private void assertLikeAnUnbrokenRun(Object... flags) throws IOException {
    Path fresh = Files.createTempDirectory(folder, "fresh");
    Cli.measure(in, fresh, flags).succeeded();
    assertThat(Cli.contents(out)).isEqualTo(Cli.contents(fresh));
  }

  @Test
  void resultsAreNotReplacedUnasked() throws IOException {
    String record = Files.readString(out.resolve("run.json"));
    Cli.measure(in, out).failed(2, "already holds results", "--resume", "--overwrite");
    Cli.measure(in, out, "--resume", "--tolerance", 0).failed(2, "--tolerance was 1 and is now 0");
    assertThat(out.resolve("run.json")).hasContent(record);
    Files.delete(out.resolve("run.json"));
    Cli.measure(in, out).failed(2, "already holds results");
    assertLikeAnUnbrokenRun();
  }

  @Test
  void onlyWhatIsMissingOrCutShortIsDoneAgain() throws IOException {
    Path kept = out.resolve("a.pdf/page-0001/distances.npy");
    Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
    Files.setLastModifiedTime(in.resolve("a.pdf"), FileTime.fromMillis(0));
    Files.delete(out.resolve("a.pdf/page-0002/page.json"));
    Files.write(out.resolve("a.pdf/page-0003/distances.npy"), new byte[5]);
    Cli cli = Cli.measure(in, out, "--resume", "--threads", 3, "--tolerance", "1.0").succeeded();
    assertThat(cli.out()).contains("2 pages, 18 fragments", "2 pages already done");
    assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
    assertLikeAnUnbrokenRun();
  }

  @Test
  void aChangedInputIsMeasuredAgainAndANewOneIsAdded() throws IOException {
    FileTime before = Files.getLastModifiedTime(in.resolve("a.pdf"));
    Files.setLastModifiedTime(Sheets.pdf(in.resolve("a.pdf"), 2), before);
    Sheets.png(in.resolve("c.png"), 8);
    Cli cli = Cli.measure(in, out, "--resume").succeeded();
    assertThat(cli.err()).contains("a.pdf: changed since the last run");
    assertThat(cli.out()).contains("3 pages,", "1 page already done");
    assertLikeAnUnbrokenRun();
  }

  @Test
  void pagesProveTheirSettingsWithoutTheRunsRecord() throws IOException {
    Files.writeString(out.resolve("run.json"), "{\n  \"form");
    assertThat(Cli.measure(in, out, "--resume").out()).contains("4 pages already done");
    Files.delete(out.resolve("run.json"));
    Cli.measure(in, out, "--resume", "--nearest", 1).succeeded();
    assertLikeAnUnbrokenRun("--nearest", 1);
  }

  @Test
  void anInputThatIsOutOfReachKeepsItsResults() throws IOException {
    Files.delete(in.resolve("a.pdf"));
    Cli.measure(in.resolve("a.pdf"), out, "--resume").failed(1, "no such file");
    assertThat(out.resolve("a.pdf/page-0003/distances.npy")).exists();
  }

  @Test
  void aMistypedInputDoesNotCostTheEarlierResults() throws IOException {
    Cli.measure(in.resolve("typo.pdf"), out, "--overwrite").failed(2, "typo.pdf", "are kept");
    assertLikeAnUnbrokenRun();
  }

  @Test
  void overwritingRemovesOnlyWhatFragdistWrote() throws IOException {
    Cli.measure(in, out, "--overwrite", "--save", "report,cutouts").succeeded();
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.writeString(out.resolve("a.pdf/page-0001/overlay.png"), "mine");
    Files.writeString(out.resolve("a.pdf/page-0002/cutouts/best.png"), "mine");
    Cli.measure(in.resolve("sub"), out.resolve("inner"), "--matrix", "none").succeeded();

    Cli.measure(in.resolve("a.pdf"), out, "--overwrite", "--pages", 1, "--nearest", 1).succeeded();
    assertThat(Cli.contents(out).keySet())
        .filteredOn(name -> Files.isRegularFile(out.resolve(name)))
        .containsExactly(
            "a.pdf/page-0001/fragments.csv",
            "a.pdf/page-0001/overlay.png",
            "a.pdf/page-0001/page.json",
            "a.pdf/page-0001/pairs.csv",
            "a.pdf/page-0002/cutouts/best.png",
            "inner/b.png/page-0001/fragments.csv",
            "inner/b.png/page-0001/page.json",
            "inner/pages.csv",
            "inner/run.json",
            "notes.txt",
            "pages.csv");
    assertThat(out.resolve("sub")).doesNotExist();
  }

  @Test
  void aResultOfTheRightSizeAndTheWrongContentIsDoneAgain() throws IOException {
    Path matrix = out.resolve("a.pdf/page-0002/distances.npy");
    CRC32C crc = new CRC32C();
    crc.update(Files.readAllBytes(matrix));
    assertThat(Cli.json(matrix.resolveSibling("page.json")).at("/checksums/distances.npy").asText())
        .isEqualTo("%08x", crc.getValue());
    StoredRuns.fillWithZeros(matrix, 200);
    StoredRuns.fillWithZeros(out.resolve("sub/b.png/page-0001/fragments.csv"), 0);
    assertThat(Cli.measure(in, out, "--resume").succeeded().out()).contains("2 pages already done");
    assertLikeAnUnbrokenRun();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--resume", "--overwrite"})
  void zeroFilledRecordsBlockNothing(String flag) throws IOException {
    Cli.measure(in, out, "--overwrite", "--save", "report").succeeded();
    for (String name : List.of("run.json", "index.html", "a.pdf/page-0001/page.json")) {
      StoredRuns.fillWithZeros(out.resolve(name), 0);
    }
    Cli.measure(in, out, "--save", "report", "--nearest", 1).failed(2, "already holds results");
    Cli.measure(in, out, flag, "--save", "report", "--nearest", 1).succeeded();
    assertLikeAnUnbrokenRun("--save", "report", "--nearest", 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.json", "fit.npy"})
  void aMatchIsDoneAgainAfterAPowerCut(String lost) throws IOException {
    Path matched = folder.resolve("matched");
    Object[] line = {"match", in.resolve("sub"), "-o", matched, "--background", "none", "--resume"};
    Cli.run(line).succeeded();
    Map<String, ByteBuffer> whole = Cli.contents(matched);
    StoredRuns.fillWithZeros(matched.resolve(lost), 3);
    Cli.run(line).succeeded();
    assertThat(Cli.contents(matched)).isEqualTo(whole);
  }

  @Test
  void overwritingNeverRemovesItsOwnInput() throws IOException {
    Cli.measure(in, out, "--overwrite", "--save", "index,cutouts").succeeded();
    Path page = out.resolve("a.pdf/page-0002");
    for (Path input :
        List.of(
            page.resolve("page.fragdist"), page.resolve("cutouts"), in.resolve("../out/a.pdf"))) {
      Cli.measure(input, out, "--overwrite").failed(2, "would remove", "another folder");
    }
    assertLikeAnUnbrokenRun("--save", "index,cutouts");

    Path mine = Sheets.png(page.resolve("mine.png"), 3);
    Cli.measure(mine, out, "--overwrite").succeeded();
  }

  @Test
  void anEarlierAssemblyIsNeitherTakenForAScanNorRemovedAsAnInput() throws IOException {
    Path earlier = in.resolve("matched");
    Path assembly = Sheets.png(earlier.resolve("assembly-0.png"), 3);
    Files.writeString(
        earlier.resolve("run.json"),
        """
        {"formatVersion": 1, "command": "match", "settings": {"mode": "pieces"},
         "files": ["assembly-0.png"], "inputs": []}\
        """);
    assertThat(Cli.measure(in, out, "--resume").succeeded().out()).startsWith("0 pages,");
    Cli.run("match", assembly, "-o", earlier, "--overwrite").failed(2, "would remove");
    assertThat(assembly).exists();
  }

  @Test
  void inputsKeepClearOfTheRunsOwnFiles() throws IOException {
    Sheets.png(in.resolve("run.json/c.png"), 1);
    Path hidden = Sheets.png(folder.resolve(".fragdist-partial"), 2);
    Cli.run("measure", in, hidden, "-o", out, "--resume").succeeded();
    assertThat(out.resolve("run.json~2/c.png/page-0001/distances.npy")).exists();
    assertThat(out.resolve(".fragdist-partial~2/page-0001/distances.npy")).exists();
  }
}
