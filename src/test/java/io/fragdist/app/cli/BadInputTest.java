package io.fragdist.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders as archives hand them over, and each kind of bad file beside a good one. */
class BadInputTest {
  @TempDir Path folder;
  private Path in;
  private Path good;
  private Path out;

  @BeforeEach
  void makeGoodInput() throws IOException {
    in = folder.resolve("in");
    good = Sheets.png(in.resolve("good.png"), 1);
    out = folder.resolve("out");
  }

  private JsonNode record() throws IOException {
    return Cli.json(out.resolve("run.json"));
  }

  private static void cutInHalf(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
  }

  @ParameterizedTest
  @CsvSource({
    "missing.pdf,no such file",
    "empty.pdf,is empty",
    "text.pdf,not a PDF",
    "cut.png,damaged",
    "cut.fragdist,damaged",
    "locked.pdf,password",
    "huge.png,--max-pixels",
    "folder,holds no scans"
  })
  void aBadInputCostsOnlyItself(String name, String cause) throws IOException {
    Path bad = folder.resolve(name);
    switch (name) {
      case "empty.pdf" -> Files.createFile(bad);
      case "text.pdf" -> Files.writeString(bad, "<html>404</html>");
      case "cut.png" -> cutInHalf(Sheets.png(bad, 2));
      case "locked.pdf" -> Sheets.pdf(bad, "secret", List.of(Sheets.grid(3, 1)));
      case "huge.png" -> Sheets.png(bad, Sheets.grid(20, 1));
      case "folder" -> Files.createDirectory(bad);
      case "cut.fragdist" -> {
        Cli.measure(good, folder.resolve("first"), "--save", "index").succeeded();
        cutInHalf(Files.copy(folder.resolve("first/good.png/page-0001/page.fragdist"), bad));
      }
      default -> assertThat(bad).doesNotExist();
    }
    Cli cli = Cli.run("measure", bad, good, "-o", out, "--max-pixels", 100_000);
    cli.failed(1, bad.toString(), cause, "; ");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("run.json", "pages.csv", "good.png");
    assertThat(record().findValuesAsText("status")).containsExactly("failed", "failed", "ok");
    assertThat(cli.errors())
        .containsExactly("fragdist: " + record().at("/inputs/0/error").asText());
  }

  @Test
  void aBadPageCostsOnlyItself() throws IOException {
    var pages = List.of(Sheets.grid(3, 1), Sheets.grid(20, 1), Sheets.grid(3, 2));
    Path tiff = Sheets.tiff(folder.resolve("a.tif"), pages);
    Cli.measure(tiff, out, "--max-pixels", 100_000, "--save", "report")
        .failed(1, "a.tif, page 2: ");
    assertThat(out.resolve("a.tif").toFile().list())
        .containsExactlyInAnyOrder("page-0001", "page-0003");
    assertThat(record().at("/inputs/0/pages").asInt()).isEqualTo(2);
    assertThat(record().at("/inputs/0/failedPages/0/page").asInt()).isEqualTo(2);
    assertThat(out.resolve("index.html")).content().contains("--max-pixels", "a.tif/page-0003/");

    Cli retry = Cli.measure(tiff, out, "--resume", "--save", "report").succeeded();
    assertThat(retry.out()).contains("1 page, 400 fragments", "2 pages already done");
  }

  @Test
  void aPageOverItsTimeLeavesNothing() throws IOException {
    // Loading the libraries is not what the limit is to cut short.
    Cli.measure(good, folder.resolve("first")).succeeded();
    Path slow = Sheets.png(folder.resolve("slow.png"), Sheets.grid(130, 1));
    Cli.measure(slow, out, "--matrix", "csv", "--tolerance", 0, "--page-timeout", 0.05)
        .failed(1, "slow.png", "raise --page-timeout");
    assertThat(Cli.contents(out)).containsOnlyKeys("pages.csv");
  }

  @Test
  void pagesPastTheEndWarnUnlessNoneIsLeft() throws IOException {
    Path pdf = Sheets.pdf(folder.resolve("a.pdf"), 3);
    Cli cli = Cli.run("measure", pdf, good, "-o", out, "--pages", "3-5");
    cli.failed(1, "good.png", "past its last page, 1");
    assertThat(cli.err()).contains("warning: " + pdf);
    assertThat(out.resolve("a.pdf").toFile().list()).containsExactly("page-0003");
  }

  @Test
  void aFolderYieldsItsScansAndListsTheRest() throws IOException {
    Sheets.png(in.resolve("box 1/UPPER.PNG"), 2);
    Sheets.png(in.resolve("box 1/no-extension"), 3);
    Sheets.png(in.resolve(".cache/thumb.png"), 4);
    Files.writeString(in.resolve("._good.png"), "fork");
    Files.writeString(in.resolve("notes.txt"), "see %PDF-1.4 files");
    Files.write(in.resolve("Thumbs.db"), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11});
    out = in.resolve("results");
    for (int run = 0; run < 2; run++) {
      Cli cli = Cli.run("measure", in, good, "-o", out, "--resume", "--save", "cutouts");
      assertThat(cli.succeeded().out()).contains("5 files skipped");
      assertThat(record().get("inputs").findValuesAsText("source"))
          .containsExactly("box 1/UPPER.PNG", "box 1/no-extension", "good.png", "good.png~2");
      assertThat(record().get("skipped").findValuesAsText("reason"))
          .containsExactly("hidden", "hidden", "not a scan", "not a scan", "the output folder");
    }
    assertThat(out.resolve("good.png~2/page-0001/distances.npy")).exists();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreFollowedButNotInCircles() throws IOException {
    Files.createSymbolicLink(in.resolve("loop"), in);
    Files.createSymbolicLink(in.resolve("line\nbreak.pdf"), in.resolve("gone"));
    Files.createSymbolicLink(in.resolve("link.png"), good);
    Cli cli = Cli.measure(in, out).failed(1, "line break.pdf", "no such file");
    assertThat(cli.out()).contains("2 pages", "1 file skipped");
  }

  @Test
  void aFolderThatCannotHoldResultsIsRefusedUntouched() throws IOException {
    Cli.measure(good, good.resolve("below")).failed(2, "cannot write there");
    Cli.measure(good, good).failed(2, "cannot write there");
    Cli.measure(good, in, "--overwrite").failed(2, "would replace the good.png");
    assertThat(in.toFile().list()).containsExactly("good.png");

    Path theirs = Files.writeString(Files.createDirectory(out).resolve("run.json"), "{\"a\": 1}");
    Cli.measure(good, out, "--overwrite").failed(2, "would replace the run.json");
    assertThat(theirs).hasContent("{\"a\": 1}");
    Files.move(theirs, out.resolve("index.html"));
    Cli.measure(good, out, "--save", "report").failed(2, "would replace the index.html");
    assertThat(out.toFile().list()).containsExactly("index.html");
  }
}
