package io.fragdist.internal.batch;

import io.fragdist.internal.batch.InputFinder.Found;
import io.fragdist.internal.batch.Sources.Skipped;
import io.fragdist.internal.batch.settings.Command;
import io.fragdist.internal.batch.settings.Settings;
import io.fragdist.internal.batch.settings.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One run of a command, from locking the output folder to the last {@code run.json}. A command
 * calls {@link #forEachPage} and {@link #write}; a run that is closed without {@link #finish} is
 * recorded as stopped. Interrupting the command's thread stops the pages.
 */
public final class Run implements Closeable {
  private final Settings settings;
  private final RunListener listener;
  private final OutputFolder folder;
  private final InputFinder finder;
  private final List<InputResult> results = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final RunRecord record;
  private long pagesKept;
  private boolean finished;

  private Run(Arguments arguments, RunListener listener, OutputFolder folder, Path root)
      throws IOException {
    this.settings = arguments.settings();
    this.listener = listener;
    this.folder = folder;
    this.finder = new InputFinder(root.toRealPath(), new Sources(folder.ignoresCase()));
    this.record = new RunRecord(settings, results, finder.skipped());
  }

  /**
   * Finds the inputs, deals with earlier results and writes the first {@code run.json}.
   *
   * @throws UsageException if the output folder is refused or cannot be written
   */
  public static Run start(Arguments arguments, RunListener listener) {
    Path root = Arguments.path(arguments.output());
    try {
      OutputFolder folder = OutputFolder.lock(root, listener::warning);
      try {
        Run run = new Run(arguments, listener, folder, root);
        run.prepare(arguments.inputs());
        return run;
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new UsageException(
          root + ": cannot write there: " + Failures.cause(e) + "; choose another folder", e);
    }
  }

  private void prepare(List<String> arguments) throws IOException {
    arguments.forEach(finder::add);
    List<Input> inputs = new ArrayList<>();
    for (Found found : finder.found()) {
      results.add(found.result());
      inputs.add(found.result().input());
      if (settings.command() == Command.MEASURE) {
        folder.requirePlaceFor(found.result().input());
      }
    }
    folder.prepare(settings, inputs);
    writeRecord("running");
    for (InputResult result : results) {
      result.errors().values().forEach(line -> listener.error(line, null));
    }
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

  /** Tells the user, unless the run is quiet. */
  public void warn(String line) {
    listener.warning(line);
  }

  /**
   * Writes a file beside {@code run.json}, whole or not at all, and never over a file of somebody
   * else's. The next run in this folder removes it, whether it overwrites or resumes.
   */
  public void write(String name, FileContent content) throws IOException {
    if (!files.contains(name)) {
      if (folder.holds(name)) {
        throw new IOException("a file " + name + " that fragdist did not write is in the way");
      }
      files.add(PageRecord.requireOwnName(name));
      // Recorded first, so that no kill leaves a file that the next run would not know.
      writeRecord("running");
    }
    folder.write(name, content);
  }

  /** Writes the last {@code run.json}, and says whether every input and page succeeded. */
  public boolean finish() throws IOException {
    boolean ok = true;
    for (InputResult result : results) {
      ok &= result.status().equals("ok");
    }
    finished = true;
    writeRecord(ok ? "ok" : "failed");
    return ok;
  }

  OutputFolder folder() {
    return folder;
  }

  private void writeRecord(String status) throws IOException {
    folder.write(RunRecord.FILE, out -> record.write(status, files, out));
  }

  @Override
  public void close() throws IOException {
    // An interrupted thread cannot write to a channel.
    boolean interrupted = Thread.interrupted();
    try (folder) {
      if (!finished) {
        writeRecord("stopped");
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
