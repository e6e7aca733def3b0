package io.fragdist.internal.cli;

import io.fragdist.internal.batch.Failures;
import io.fragdist.internal.batch.InputResult;
import io.fragdist.internal.batch.Run;
import io.fragdist.internal.batch.RunListener;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Everything that a run prints: the summary on standard output, and the rest on standard error. */
final class Console implements RunListener {
  /** An archive may have the same warning on every page, which would bury the errors. */
  private static final int MOST_WARNINGS = 20;

  private static final long BAR_DELAY_NANOS = 500_000_000;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final long started = System.nanoTime();
  private boolean quiet;
  private boolean debug;
  private int warnings;
  private @Nullable Bar bar;

  Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  synchronized void beQuiet() {
    quiet = true;
  }

  synchronized void showTraces() {
    debug = true;
  }

  void print(String text) {
    out.print(text);
    out.flush();
  }

  @Override
  public synchronized void progress(double pages, long total) {
    if (terminal && !quiet && System.nanoTime() - started > BAR_DELAY_NANOS) {
      if (bar == null) {
        bar = new Bar(err);
      }
      bar.show(pages, total);
    }
  }

  @Override
  public synchronized void warning(String line) {
    if (!quiet && warnings <= MOST_WARNINGS) {
      say("warning: " + (warnings++ < MOST_WARNINGS ? line : "no more are shown; see page.json"));
    }
  }

  @Override
  public synchronized void error(String line, @Nullable Throwable cause) {
    say(line);
    if (debug && cause != null) {
      cause.printStackTrace(err);
    }
  }

  private void say(String line) {
    if (bar != null) {
      bar.erase();
    }
    err.println("fragdist: " + Failures.oneLine(line));
  }

  synchronized void endProgress() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  synchronized void summarize(Run run, String found, String output) {
    endProgress();
    if (quiet) {
      return;
    }
    long pages = -run.pagesKept();
    long failures = 0;
    for (InputResult result : run.results()) {
      pages += result.pages();
      failures += result.errors().size();
    }
    long tenths = Math.round(10 * run.seconds());
    StringBuilder line = new StringBuilder(count(pages, "page")).append(", ").append(found);
    line.append(" in ").append(tenths / 10).append('.').append(tenths % 10).append(" s");
    if (run.pagesKept() > 0) {
      line.append("; ").append(count(run.pagesKept(), "page")).append(" already done");
    }
    if (failures > 0) {
      line.append("; ").append(count(failures, "failure"));
    }
    if (!run.skipped().isEmpty()) {
      line.append("; ").append(count(run.skipped().size(), "file"));
      line.append(" skipped and listed in run.json");
    }
    out.println(Failures.oneLine(line.append(". Results: ").append(output).toString()));
  }
}
