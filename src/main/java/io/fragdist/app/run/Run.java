package io.fragdist.app.run;

import io.fragdist.app.run.InputFinder.Found;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.store.EarlierRun;
import io.fragdist.app.store.FileContent;
import io.fragdist.app.store.Input;
import io.fragdist.app.store.InputResult;
import io.fragdist.app.store.OutputFolder;
import io.fragdist.app.store.PageRecord;
import io.fragdist.app.store.PageTable;
import io.fragdist.app.store.RunRecord;
import io.fragdist.app.store.Sources;
import io.fragdist.app.store.Sources.Skipped;
import io.fragdist.app.store.Staging;
import io.fragdist.app.store.Version;
import io.fragdist.internal.support.OpenCv;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * One run of a command, from locking the output folder to the last {@code run.json}. A command
 * calls {@link #forEachPage} and {@link #write}; a run that is closed without {@link #finish} is
 * recorded as stopped. Interrupting the command's thread stops the pages.
 *
 * <p>The results of {@code match} depend on all inputs together, so earlier ones stay untouched
 * until the first {@link #write}.
 */
public final class Run implements Closeable {
  private final Arguments arguments;
  private final Settings settings;
  private final RunListener listener;
  private final OutputFolder folder;
  private final InputFinder finder;
  private final List<InputResult> results = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final RunRecord record;
  private final Optional<EarlierRun> earlier;
  private long pagesKept;
  private boolean sameInputs;
  private boolean begun;
  private boolean alreadyDone;
  private boolean finished;

  private Run(Arguments arguments, RunListener listener, OutputFolder folder, Path root)
      throws IOException {
    this.arguments = arguments;
    this.settings = arguments.settings();
    this.listener = listener;
    this.folder = folder;
    this.finder =
        new InputFinder(
            root.toRealPath(), new Sources(folder.ignoresCase()), settings.isOn(Setting.RESUME));
    this.earlier = folder.earlierRun(settings);
    this.record = new RunRecord(settings, results, finder.skipped());
  }

  /**
   * Finds the inputs, deals with earlier results and writes the first {@code run.json}.
   *
   * @throws UsageException if the output folder is refused or cannot be written, or OpenCV cannot
   *     load
   */
  public static Run start(Arguments arguments, RunListener listener) {
    Path root = Arguments.path(arguments.output());
    try {
      OutputFolder folder = OutputFolder.lock(root, listener::warning);
      try {
        Run run = new Run(arguments, listener, folder, root);
        run.prepare();
        return run;
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
    } catch (InvalidPathException e) {
      throw new UsageException(
          e.getInput() + ": this name cannot be written here; run in a UTF-8 locale", e);
    } catch (IOException | UncheckedIOException e) {
      throw new UsageException(
          root + ": cannot write there: " + Failures.cause(e) + "; choose another folder", e);
    }
  }

  private void prepare() throws IOException {
    arguments.inputs().forEach(finder::add);
    List<Input> inputs = new ArrayList<>();
    for (Found found : finder.found()) {
      results.add(found.result());
      inputs.add(found.result().input());
    }
    folder.admit(settings, inputs, earlier);
    boolean overwrite = settings.isOn(Setting.OVERWRITE);
    boolean allOrNothing = settings.command() == Command.MATCH;
    if ((overwrite || allOrNothing)
        && finder.found().stream().noneMatch(found -> Files.isRegularFile(found.file()))
        && folder.holdsResults(inputs, earlier)) {
      throw new UsageException(
          Failures.line(
              inputs.get(0).path(),
              0,
              "no scan is there, so the earlier results are kept; check the name"));
    }
    for (Found found : finder.found()) {
      if (folder.wouldClear(found.file(), earlier, overwrite)) {
        throw new UsageException(
            Failures.line(
                found.result().input().path(),
                0,
                "this input is among the results that the run would remove; choose another"
                    + " folder"));
      }
    }
    requireFragmentsSpared(overwrite);
    requireOpenCv();
    folder.startWork();
    if (!overwrite && earlier.isPresent()) {
      if (allOrNothing) {
        compareWith(earlier.get());
      } else if (earlier.get().hasPagesBeyond(results)) {
        earlier.get().versions().forEach(this::keepResultsOf);
      }
    }
    if (!allOrNothing || earlier.isEmpty()) {
      begin();
    }
    for (InputResult result : results) {
      result.errors().values().forEach(line -> listener.error(line, null));
    }
  }

  private void requireFragmentsSpared(boolean overwrite) throws IOException {
    if (settings.fragments().isEmpty()) {
      return;
    }
    String name = settings.fragments().get();
    Path file = Arguments.path(name);
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new UsageException(GivenFragments.missing(name));
    } else if (folder.wouldClear(file, earlier, overwrite)) {
      throw new UsageException(GivenFragments.amongResults(name));
    }
  }

  /** One message now spares one for each page. Indexes never need it. */
  private void requireOpenCv() {
    try {
      if (finder.found().stream().anyMatch(Found::isScan)) {
        OpenCv.loadWithoutThreads();
      }
    } catch (UnsatisfiedLinkError e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
  }

  private void begin() throws IOException {
    if (!begun) {
      begun = true;
      folder.clear(earlier, files, settings.isOn(Setting.OVERWRITE));
      writeRecord("running");
    }
  }

  /** Takes over an earlier run's results, if they are all intact and answer this very question. */
  private void compareWith(EarlierRun run) throws IOException {
    for (Found found : finder.found()) {
      try {
        found.result().identify(found.fingerprint(settings));
      } catch (IOException e) {
        return;
      }
    }
    sameInputs = run.pagesDone(settings, results).isPresent();
    boolean undecided =
        settings.decisions().isEmpty()
            && run.setting(Setting.DECISIONS).equals(Setting.DECISIONS.standard());
    alreadyDone = sameInputs && undecided && run.succeeded();
    for (String name : run.files()) {
      alreadyDone = alreadyDone && folder.intact(name, run).isPresent();
    }
    if (alreadyDone) {
      adopt(run, run.files());
      run.versions().forEach(this::keepResultsOf);
    }
  }

  /**
   * Keeps a file that an earlier run wrote, if that was this version on the same inputs and
   * settings, and the file is intact. The inputs then count as read. Call it before {@link #write}.
   */
  public Optional<Path> keep(String name) throws IOException {
    Optional<EarlierRun> run =
        earlier.filter(
            before ->
                sameInputs
                    && before.versions().equals(List.of(Version.get()))
                    && before.checksums().containsKey(name));
    Optional<Path> file = run.isEmpty() ? Optional.empty() : folder.intact(name, run.get());
    if (file.isPresent()) {
      adopt(run.get(), List.of(name));
    }
    return file;
  }

  private void adopt(EarlierRun run, List<String> names) {
    files.addAll(names);
    run.checksums()
        .forEach(
            (name, checksum) -> {
              if (names.contains(name)) {
                record.vouchFor(name, checksum);
              }
            });
    List<Integer> pages = run.pagesDone(settings, results).orElseThrow();
    pagesKept = 0;
    for (int i = 0; i < results.size(); i++) {
      results.get(i).expect(pages.get(i));
      results.get(i).succeed(pages.get(i));
      pagesKept += pages.get(i);
    }
  }

  /** Records that results of this version of fragdist stay, and warns once if it is another. */
  public void keepResultsOf(String version) {
    record.keepResultsOf(version).ifPresent(listener::notice);
  }

  /** Whether an earlier run left nothing to do but {@link #finish}. */
  public boolean isAlreadyDone() {
    return alreadyDone;
  }

  public Settings settings() {
    return settings;
  }

  /** The inputs, in order, with what has become of them. */
  public List<InputResult> results() {
    return List.copyOf(results);
  }

  public List<Skipped> skipped() {
    return List.copyOf(finder.skipped());
  }

  /** The number of pages that an earlier run had finished. */
  public long pagesKept() {
    return pagesKept;
  }

  public double seconds() {
    return record.seconds();
  }

  /** Reads the selected pages of all inputs, in parallel. Failures are recorded, not thrown. */
  public void forEachPage(PageJob job) {
    // The rest is for the collector's spare room and what the command keeps.
    MemoryBudget memory = new MemoryBudget(Runtime.getRuntime().maxMemory() / 4 * 3);
    pagesKept = new Scheduler(settings, job, listener, memory).run(finder.found());
  }

  /** Puts a figure that the run chose itself into {@code run.json}. */
  public void note(String name, double figure) {
    record.note(name, figure);
  }

  /** Hears the share of a step that is done, from any thread. */
  public DoubleConsumer step(String name) {
    return share -> listener.progress(name, share);
  }

  /** Tells the user, unless the run is quiet. */
  public void warn(String line) {
    listener.warning(line);
  }

  /** Whether the earlier run's inputs, pages or settings were others. Call it after reading. */
  public boolean inputsChanged() {
    return earlier
        .filter(run -> !run.files().isEmpty() && run.pagesDone(settings, results).isEmpty())
        .isPresent();
  }

  /** The inputs and the flags that would give these pages again. */
  public List<String> commandLine() {
    return arguments.words();
  }

  /** Writes {@code pages.csv}, unless a file of that name is somebody else's. */
  public void writePageTable() throws IOException {
    if (folder.holds(PageTable.FILE)) {
      listener.notice(PageTable.IN_THE_WAY);
      return;
    }
    write(
        PageTable.FILE,
        out -> {
          PageTable table = PageTable.withHeader(folder.asStore(), out);
          for (InputResult result : results) {
            table.add(result.input().source(), result.errors());
          }
          if (settings.isOn(Setting.RESUME)) {
            table.addOthers(results);
          }
        });
  }

  public void write(String name, FileContent content) throws IOException {
    write(Map.of(name, content));
  }

  /**
   * Writes files beside {@code run.json}, in parallel, and never over a file of somebody else's.
   * None appears until all are whole. The next run in this folder removes them, unless it keeps
   * them.
   */
  public void write(Map<String, FileContent> contents) throws IOException {
    for (String name : contents.keySet()) {
      boolean ours =
          files.contains(name)
              || earlier
                  .filter(run -> run.isLost() || (!begun && run.files().contains(name)))
                  .isPresent();
      if (folder.holds(PageRecord.requireOwnName(name)) && !ours) {
        throw new IOException("a file " + name + " that fragdist did not write is in the way");
      }
    }
    try (Staging staging = folder.stage()) {
      Map<String, String> checksums = staging.write(contents, settings.threads());
      begin();
      checksums.forEach(record::vouchFor);
      contents.keySet().stream().filter(name -> !files.contains(name)).forEach(files::add);
      // Recorded first, so that no kill leaves a file that the next run would not know.
      writeRecord("running");
      folder.publish(staging, contents.keySet());
    }
  }

  /** Writes the last {@code run.json}, and says whether every input and page succeeded. */
  public boolean finish() throws IOException {
    boolean ok = true;
    for (InputResult result : results) {
      ok &= result.status().equals("ok");
    }
    begin();
    finished = true;
    writeRecord(ok ? "ok" : "failed");
    return ok;
  }

  public OutputFolder folder() {
    return folder;
  }

  private void writeRecord(String status) throws IOException {
    try (Staging staging = folder.stage()) {
      staging.write(Map.of(RunRecord.FILE, out -> record.write(status, files, out)), 1);
      folder.publish(staging, List.of(RunRecord.FILE));
    }
  }

  @Override
  public void close() throws IOException {
    // An interrupted thread cannot write to a channel.
    boolean interrupted = Thread.interrupted();
    try (folder) {
      if (begun && !finished) {
        writeRecord("stopped");
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
