package io.fragdist.app.cli;

import io.fragdist.app.run.Failures;
import io.fragdist.app.run.RunListener;
import io.fragdist.app.store.InputResult;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a run prints: the summary on standard output, and the rest on standard error. */
public final class Console implements RunListener {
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

  public Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public synchronized void beQuiet() {
    quiet = true;
  }

  public synchronized void showTraces() {
    debug = true;
  }

  public void print(String text) {
    out.print(text);
    out.flush();
  }

  @Override
  public synchronized void progress(double pages, long total) {
    show("", " pages", pages, total);
  }

  @Override
  public void progress(String step, double share) {
    if (terminal) {
      show(step, "%", 100 * share, 100);
    }
  }

  private synchronized void show(String step, String unit, double done, long total) {
    if (terminal && !quiet && System.nanoTime() - started > BAR_DELAY_NANOS) {
      if (bar == null || !bar.step.equals(step)) {
        endProgress();
        bar = new Bar(err, step, unit);
      }
      bar.show(done, total);
    }
  }

  @Override
  public synchronized void warning(String line) {
    if (!quiet && warnings <= MOST_WARNINGS) {
      say(
          "warning: "
              + (warnings++ < MOST_WARNINGS
                  ? line
                  : "no more are shown; see pages.csv or page.json"));
    }
  }

  @Override
  public synchronized void notice(String line) {
    if (!quiet) {
      say("warning: " + line);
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

  /** Prints the last line. {@code found} is a command's own part, as in {@code 3931 fragments}. */
  public synchronized void summarize(
      List<InputResult> results,
      long pagesKept,
      int skipped,
      double seconds,
      String found,
      String output) {
    endProgress();
    if (quiet) {
      return;
    }
    long pages = -pagesKept;
    long failures = 0;
    for (InputResult result : results) {
      pages += result.pages();
      failures += result.errors().size();
    }
    long tenths = Math.round(10 * seconds);
    StringBuilder line = new StringBuilder(count(pages, "page")).append(", ").append(found);
    line.append(" in ").append(tenths / 10).append('.').append(tenths % 10).append(" s");
    if (pagesKept > 0) {
      line.append("; ").append(count(pagesKept, "page")).append(" already done");
    }
    if (failures > 0) {
      line.append("; ").append(count(failures, "failure"));
    }
    if (skipped > 0) {
      line.append("; ").append(count(skipped, "file"));
      line.append(" skipped and listed in run.json");
    }
    out.println(Failures.oneLine(line.append(". Results: ").append(output).toString()));
  }
}
