package io.fragdist.app.spark;

import io.fragdist.app.cli.Console;
import io.fragdist.app.run.Arguments;
import io.fragdist.app.settings.Extra;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.spark.Survey.Found;
import io.fragdist.app.store.IndexPage;
import io.fragdist.app.store.Input;
import io.fragdist.app.store.InputResult;
import io.fragdist.app.store.PageTable;
import io.fragdist.app.store.ResultStream;
import io.fragdist.app.store.RunRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * One run, from listing the inputs to the last {@code run.json}. It holds names and counts only.
 */
final class Driver {
  private static final int ROWS_IN_A_ROUND = 100_000;

  private final Cluster cluster;
  private final Job job;
  private final Arguments arguments;
  private final Console console;
  private final Listing listing;
  private final RunRecord record;
  private final EarlierResults earlier;

  /** What the run writes beside {@code run.json}. */
  private final List<String> files = new ArrayList<>();

  private long pagesKept;

  Driver(JavaSparkContext spark, Job job, Arguments arguments, Console console) throws IOException {
    this.cluster = new Cluster(spark, job);
    this.job = job;
    this.arguments = arguments;
    this.console = console;
    this.listing = new Listing(job, arguments.inputs());
    this.record = new RunRecord(job.settings(), listing.results(), listing.skipped());
    this.earlier = new EarlierResults(cluster, job, arguments.output());
  }

  /** Says whether every input and page succeeded. */
  boolean run(OptionalInt pagesPerTask) throws IOException {
    start();
    String status = "stopped";
    long fragments;
    try {
      fragments = measure(pagesPerTask);
      writeSummaries();
      boolean ok = listing.results().stream().allMatch(result -> result.status().equals("ok"));
      status = ok ? "ok" : "failed";
    } finally {
      Crashes.forgetAll(job.output());
      writeRecord(status);
    }
    console.summarize(
        listing.results(),
        pagesKept,
        listing.skipped().size(),
        record.seconds(),
        Console.count(fragments, "fragment"),
        arguments.output());
    return status.equals("ok");
  }

  private void start() {
    requireAnExecutor();
    if (job.writesParquet()) {
      files.add(Table.FAILURES.fileName());
    } else if (job.settings().extras().contains(Extra.REPORT)) {
      files.add(IndexPage.FILE);
    }
    try {
      earlier
          .prepare(listing.files(), files)
          .filter(run -> run.hasPagesBeyond(listing.results()))
          .ifPresent(run -> keepResultsOf(run.versions()));
      if (!job.writesParquet() && job.output().holds(PageTable.FILE)) {
        console.notice(PageTable.IN_THE_WAY);
      } else if (!job.writesParquet()) {
        files.add(PageTable.FILE);
      }
      writeRecord("running");
    } catch (IOException e) {
      throw Job.unwritable(arguments.output(), e);
    }
    for (InputResult result : listing.results()) {
      result.errors().values().forEach(line -> console.error(line, null));
    }
  }

  /** Before anything is removed: a cluster on which no executor works gets one message. */
  private void requireAnExecutor() {
    try {
      cluster.run("trial", List.of(new Survey(List.of())));
    } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
      Optional<String> broken = BrokenExecutor.behind(e);
      if (broken.isPresent()) {
        throw new UsageException(broken.get(), e);
      }
      throw e;
    }
  }

  private void keepResultsOf(Collection<String> versions) {
    versions.forEach(version -> record.keepResultsOf(version).ifPresent(console::notice));
  }

  /** Gives the number of fragments on the pages that were missing. */
  private long measure(OptionalInt pagesPerTask) throws IOException {
    Map<String, Found> found = new LinkedHashMap<>();
    Outcome survey =
        cluster.run("survey", cluster.shares(listing.files()).stream().map(Survey::new).toList());
    for (Found input : survey.found()) {
      found.put(listing.results().get(input.input()).input().source(), input);
    }
    int run = job.writesParquet() ? earlier.keepFinishedParts(found, survey) : 0;
    survey.report(listing.results(), console);
    keepResultsOf(survey.keptVersions());
    List<Range> missing = new ArrayList<>();
    for (InputFile input : listing.files()) {
      Found pages = found.get(input.source());
      if (pages != null) {
        plan(input, pages, missing);
      }
    }
    long pages = missing.stream().mapToLong(Range::size).sum();
    if (!job.writesParquet()) {
      PageFolders.complaint(pages, job.settings()).ifPresent(console::notice);
    }
    List<Task> tasks =
        Task.cut(run, missing, pagesPerTask.orElse(cluster.share(pages, Task.MOST_PAGES)));
    return cluster.run("measure", tasks).report(listing.results(), console);
  }

  /** Counts an input's finished pages, and adds the others to {@code missing}. */
  private void plan(InputFile input, Found found, List<Range> missing) {
    InputResult result = listing.results().get(input.index());
    result.identify(found.fingerprint());
    result.expect(found.selected().cardinality());
    BitSet pages = (BitSet) found.selected().clone();
    pages.andNot(found.finished());
    int kept = found.selected().cardinality() - pages.cardinality();
    result.succeed(kept);
    pagesKept += kept;
    for (int first = pages.nextSetBit(0); first >= 0; ) {
      int end = pages.nextClearBit(first);
      missing.add(new Range(input, found.fingerprint(), first, end - 1));
      first = pages.nextSetBit(end);
    }
  }

  private void writeSummaries() throws IOException {
    Folder output = job.output();
    if (files.contains(PageTable.FILE)) {
      writePageTable();
    }
    if (files.contains(IndexPage.FILE)) {
      PageFolders pages = new PageFolders(job);
      try (ResultStream out = ResultStream.over(output.create(IndexPage.FILE))) {
        IndexPage.write(listing.results(), input -> pages.records(input.source()), out);
        record.vouchFor(IndexPage.FILE, out.checksum());
      }
    }
    if (job.writesParquet()) {
      ResultStream bytes = ResultStream.over(output.create(Table.FAILURES.fileName()));
      try (ParquetWriter<List<?>> out = Table.FAILURES.create(job.hadoop(), bytes, Map.of())) {
        for (InputResult result : listing.results()) {
          Input input = result.input();
          for (Map.Entry<Integer, String> error : result.errors().entrySet()) {
            out.write(List.of(input.source(), error.getKey(), input.path(), error.getValue()));
          }
        }
      }
      record.vouchFor(Table.FAILURES.fileName(), bytes.checksum());
    }
  }

  /** Executors read the pages' records, and the driver holds the rows of one round at a time. */
  private void writePageTable() throws IOException {
    try (ResultStream out = ResultStream.over(job.output().create(PageTable.FILE))) {
      PageTable table = PageTable.withHeader(job.output(), out);
      List<Listed> round = new ArrayList<>();
      long pages = 0;
      for (Iterator<InputResult> rest = listing.results().iterator(); rest.hasNext(); ) {
        InputResult result = rest.next();
        round.add(new Listed(result.input().source(), new TreeMap<>(result.errors())));
        pages += 1 + result.pages();
        if (pages >= ROWS_IN_A_ROUND || !rest.hasNext()) {
          for (byte[] rows : cluster.map(List.copyOf(round), Listed::rows)) {
            out.write(rows);
          }
          round.clear();
          pages = 0;
        }
      }
      if (job.settings().isOn(Setting.RESUME)) {
        table.addOthers(listing.results());
      }
      record.vouchFor(PageTable.FILE, out.checksum());
    }
  }

  private record Listed(String source, TreeMap<Integer, String> errors) implements Serializable {
    static byte[] rows(Job job, Listed input) throws IOException {
      ByteArrayOutputStream rows = new ByteArrayOutputStream();
      new PageTable(job.output(), rows).add(input.source, input.errors);
      return rows.toByteArray();
    }
  }

  private void writeRecord(String status) throws IOException {
    try (OutputStream out = job.output().create(RunRecord.FILE)) {
      record.write(status, files, out);
    }
  }
}
