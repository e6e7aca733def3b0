package io.fragdist.app.spark;

import static io.fragdist.app.spark.BucketFileSystem.CRASH_AT;
import static io.fragdist.app.spark.BucketFileSystem.FAIL_AT;
import static io.fragdist.app.spark.BucketFileSystem.STALL_AT;
import static io.fragdist.app.spark.Installation.TWO_EXECUTORS;
import static io.fragdist.app.spark.Installation.TWO_THREADS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.fragdist.ingest.file.CodecSamples;
import io.fragdist.testing.Command;
import io.fragdist.testing.Command.Result;
import io.fragdist.testing.StoredRuns;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job's jar under {@code spark-submit}, against a local run of the same archive. */
class SparkIT {
  private static final String EVERY_FILE =
      """
      matrix: npy,condensed,csv
      nearest: 3
      units: mm
      save: labels,circles,geojson,overlay,cutouts,index,page-xml,report,details
      """;

  @TempDir static Path shared;
  private static Installation spark;
  @TempDir Path work;

  @BeforeAll
  static void install() throws Exception {
    spark = new Installation(shared, "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
  }

  @Test
  void writesALocalRunsBytesThoughAnExecutorIsKilled() throws Exception {
    Path archive = Archive.write(work.resolve("archive"));
    Files.delete(archive.resolve("damaged.pdf")); // index.html would name it by its URI.
    int pages =
        Archive.PAGES + CodecSamples.write(Files.createDirectory(archive.resolve("codecs")));
    Path pipeline = Files.writeString(work.resolve("all.yaml"), EVERY_FILE);
    Path local = local(archive, "--pipeline", pipeline);
    Path out = work.resolve("out");

    Result result =
        killingAnExecutorAt(
            "book.pdf/page-0006/pairs.csv",
            line(archive, out, "--pipeline", pipeline, "--pages-per-task", 3));

    assertThat(result.succeeded().out()).startsWith(pages + " pages");
    assertThat(contents(out)).isEqualTo(contents(local));
    assertThat(record(out).get("skipped")).hasSize(1);
    List<String[]> records =
        created().filter(entry -> entry[1].matches(".*/book.pdf/.*/page.json")).toList();
    assertThat(records).as("each page is written once").hasSize(Archive.BOOK_PAGES);
    assertThat(records.stream().map(entry -> entry[0]).distinct())
        .as("the processes that worked on the book")
        .hasSizeGreaterThan(1);
  }

  @Test
  void tablesHoldEachRowOnceThroughAKillAndAResume() throws Exception {
    Path archive = Archive.write(work.resolve("archive"));
    Path out = work.resolve("out");
    Object[] line =
        line(archive, out, "--parquet", "--nearest", 3, "--pages-per-task", 3, "--resume");

    Result killed = killingAnExecutorAt("pages.parquet/part-001-00001.parquet", line);
    assertThat(killed.status()).as(killed.err()).isEqualTo(1);
    assertTablesMatchALocalRun(archive, out);

    // One part is cut short, and another holds a page of an input that changes.
    Files.writeString(out.resolve("pairs.parquet/part-001-00000.parquet"), "PAR1 and no more");
    Archive.writeImage(30, "jpeg", archive.resolve("box 1/photo.jpg"));
    Result resumed = inThreads(Map.of(), line);
    assertThat(resumed.out()).contains("6 pages,", "9 pages already done");
    assertThat(resumed.err()).contains("photo.jpg: changed since the last run");
    assertTablesMatchALocalRun(archive, out);
  }

  @Test
  void givenFragmentsAreMeasuredAsLocallyAndAChangedFileIsAChangedInput() throws Exception {
    Path scans = Files.createDirectory(work.resolve("scans"));
    Path mine = Files.createDirectory(work.resolve("mine"));
    String box =
        "{\"type\": \"Feature\", \"id\": \"%s\", \"geometry\": {\"type\": \"Polygon\","
            + " \"coordinates\": [[[0, 0], [99, 0], [99, 99], [0, 99]]]}}";
    for (String name : List.of("a", "b")) {
      Archive.writeImage(name.charAt(0), "png", scans.resolve(name + ".png"));
      Files.writeString(mine.resolve(name + ".geojson"), box.formatted(name));
    }
    Path out = work.resolve("out");
    Object[] line = line(scans, out, "--fragments", mine, "--resume");
    inThreads(Map.of(), line).succeeded();
    Files.writeString(mine.resolve("b.geojson"), box.formatted("renamed"));

    assertThat(inThreads(Map.of(), line).succeeded().out()).contains("1 page already done");
    assertThat(contents(out)).isEqualTo(contents(local(scans, "--fragments", mine)));

    Path tables = work.resolve("tables");
    inThreads(Map.of(), line(scans, tables, "--fragments", mine, "--parquet", "--nearest", 1))
        .succeeded();
    spark.dump(tables);
    assertThat(tables.resolve("details.csv")).content().contains("b.png,1,0,", ",renamed,");
  }

  @Test
  void aPageThatCrashesExecutorsIsRecordedAndAResumeFinishes() throws Exception {
    Path archive = Archive.write(work.resolve("archive"));
    Path local = local(archive);
    Path out = work.resolve("out");
    Map<String, String> accidents =
        Map.of(CRASH_AT, "page-0002/distances.npy", FAIL_AT, "page-0009/distances.npy");

    Result first = Command.run(spark.measure(TWO_EXECUTORS, work, accidents, line(archive, out)));
    assertThat(first.status()).as(first.err()).isEqualTo(1);
    assertThat(first.err().lines().filter(line -> line.startsWith("fragdist: ")))
        .satisfiesExactly(
            line -> assertThat(line).contains("damaged.pdf: "),
            line -> assertThat(line).contains("book.pdf, page 2: executors kept dying"),
            line -> assertThat(line).contains("book.pdf, page 9: cannot write", "quota exceeded"));
    assertThat(record(out).findValuesAsText("status"))
        .containsExactly("failed", "failed", "ok", "ok", "ok", "failed");
    assertThat(out.resolve("book.pdf/page-0002")).doesNotExist();
    assertThat(out.resolve("book.pdf/page-0009")).doesNotExist();

    // As after the loss of the whole cluster: records and results are cut short or hold zeros.
    Files.writeString(out.resolve("book.pdf/page-0004/page.json"), "{\n");
    StoredRuns.fillWithZeros(out.resolve("book.pdf/page-0005/distances.npy"), 200, 300);
    StoredRuns.fillWithZeros(out.resolve("run.json"), 0);
    Files.delete(work.resolve("created"));
    assertThat(inThreads(Map.of(), line(archive, out, "--resume")).out())
        .contains("4 pages,", "11 pages already done");
    assertThat(created().filter(entry -> entry[1].endsWith("page.json"))).hasSize(4);
    // An error names its input as it was given.
    Path table = out.resolve("pages.csv");
    Files.writeString(table, Files.readString(table).replace("bucket:", ""));
    assertThat(contents(out)).isEqualTo(contents(local));
  }

  @Test
  void refusesEarlierResultsOrOverwritesOnlyThem() throws Exception {
    Path archive = Archive.write(work.resolve("archive"));
    Path out = local(archive, "--save", "cutouts");
    Files.writeString(out.resolve("book.pdf/page-0001/mine.txt"), "kept");
    Map<String, String> before = contents(out);

    assertRefused("--resume or --overwrite", archive, "-o", out);
    assertRefused("--save was cutouts", archive, "-o", out, "--resume");
    assertRefused("--nearest K", archive, "-o", out, "--parquet");
    assertRefused("no scan was found", work.resolve("misspelt"), "-o", out, "--overwrite");
    Path cutout = out.resolve("book.pdf/page-0001/cutouts/0.png");
    assertRefused("would remove this input", cutout, "-o", out, "--overwrite");
    assertThat(contents(out)).isEqualTo(before);

    inThreads(Map.of(), archive.resolve("box 1/photo.jpg"), "-o", out, "--overwrite").succeeded();
    assertThat(contents(out))
        .containsOnlyKeys(
            "pages.csv",
            "book.pdf/page-0001/mine.txt",
            "photo.jpg/page-0001/page.json",
            "photo.jpg/page-0001/fragments.csv",
            "photo.jpg/page-0001/distances.npy");
  }

  @Test
  void aPageThatHangsIsGivenUp() throws Exception {
    Path book = Archive.write(work.resolve("archive")).resolve("book.pdf");
    Path out = work.resolve("out");

    Result result =
        inThreads(
            Map.of(STALL_AT, "page-0001/distances.npy"),
            line(book, out, "--pages", 1, "--page-timeout", 10));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("--page-timeout");
    assertThat(contents(out)).containsOnlyKeys("pages.csv");
  }

  /** Kills the executor that starts a file, which must be a process of this test's own job. */
  private Result killingAnExecutorAt(String file, Object[] line) throws Exception {
    Path stalled = work.resolve("stalled");
    try (Command job =
        new Command(spark.measure(TWO_EXECUTORS, work, Map.of(STALL_AT, file), line))) {
      long deadline = System.nanoTime() + Duration.ofMinutes(10).toNanos();
      while (!(Files.exists(stalled) && Files.readString(stalled).endsWith("\n"))) {
        if (!job.process().isAlive() || System.nanoTime() > deadline) {
          job.process().destroy();
          throw new AssertionError("no executor started " + file + ": " + job.await());
        }
        Thread.sleep(50);
      }
      long id = Long.parseLong(Files.readString(stalled).strip());
      ProcessHandle executor =
          job.process().descendants().filter(child -> child.pid() == id).findAny().orElseThrow();
      assertThat(executor.destroyForcibly()).isTrue();
      return job.await();
    }
  }

  private Result inThreads(Map<String, String> accidents, Object... line) throws Exception {
    return Command.run(spark.measure(TWO_THREADS, work, accidents, line));
  }

  private void assertRefused(String remedy, Object... line) throws Exception {
    Result result = inThreads(Map.of(), line);
    assertThat(result.err()).contains(remedy);
    assertThat(result.status()).isEqualTo(2);
  }

  private void assertTablesMatchALocalRun(Path archive, Path out) throws Exception {
    Path local = local(archive, "--nearest", 3, "--overwrite");
    spark.dump(out);
    for (String table : List.of("fragments.csv", "pairs.csv")) {
      List<String> expected = new ArrayList<>();
      for (String file : contents(local).keySet()) {
        if (file.endsWith(table)) {
          List<String> lines = Files.readAllLines(local.resolve(file));
          assertThat(out.resolve(table)).content().startsWith("source,page," + lines.get(0));
          String page = file.replaceAll("/page-0*([0-9]+)/.*", ",$1,");
          lines.stream().skip(1).forEach(row -> expected.add(plain(page + row)));
        }
      }
      assertThat(rows(out.resolve(table)))
          .isNotEmpty()
          .isEqualTo(expected.stream().sorted().toList());
    }
    assertThat(rows(out.resolve("pages.csv")))
        .hasSize(Archive.PAGES)
        .anyMatch(row -> row.startsWith("book.pdf,12,400,400,300,false,"));
    assertThat(rows(out.resolve("failures.csv")))
        .singleElement()
        .asString()
        .startsWith("damaged.pdf,0,");
  }

  private static List<String> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(SparkIT::plain).sorted().toList();
  }

  /** Spells equal numbers alike. */
  private static String plain(String row) {
    return Arrays.stream(row.split(",", -1))
        .map(
            cell ->
                cell.matches("[0-9.]+(E-?[0-9]+)?")
                    ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
                    : cell)
        .collect(Collectors.joining(","));
  }

  private static Object[] line(Path input, Path out, Object... flags) {
    return Stream.concat(Stream.of("bucket://" + input, "-o", "bucket://" + out), Stream.of(flags))
        .toArray();
  }

  private Path local(Path archive, Object... flags) throws Exception {
    Path out = work.resolve("local");
    ProcessBuilder run =
        Command.line(System.getProperty("fragdist.launcher"), "measure", archive, "-o", out);
    run.command().addAll(Command.line(flags).command());
    Result result = Command.run(run);
    assertThat(result.out()).as(result.err()).contains(" pages, ");
    return out;
  }

  private Stream<String[]> created() throws IOException {
    return Files.readAllLines(work.resolve("created")).stream().map(line -> line.split(" ", 2));
  }

  private static JsonNode record(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("run.json").toFile());
  }

  /** The hash of every file but {@code run.json}, which holds times. */
  private static Map<String, String> contents(Path folder) throws Exception {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
        hashes.put(folder.relativize(file).toString(), HexFormat.of().formatHex(hash));
      }
    }
    hashes.remove("run.json");
    return hashes;
  }
}
