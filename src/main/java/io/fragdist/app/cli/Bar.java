package io.fragdist.app.cli;

import java.io.PrintStream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** The progress bar with its estimate of the time left: one line, redrawn in place. */
final class Bar {
  /** A page with a large matrix moves the bar before it is done. */
  private static final int STEPS_A_PAGE = 1000;

  /** Fixed, since asking the terminal would load a native library. */
  private static final int WIDTH = 78;

  final String step;
  private final PrintStream err;
  private final ProgressBar bar;

  Bar(PrintStream err, String step, String unit) {
    this.step = step;
    this.err = err;
    this.bar =
        new ProgressBarBuilder()
            .setStyle(ProgressBarStyle.ASCII)
            .setInitialMax(STEPS_A_PAGE)
            .setTaskName(step)
            .setUnit(unit, STEPS_A_PAGE)
            .setUpdateIntervalMillis(250)
            .continuousUpdate()
            .setConsumer(new Line())
            .build();
  }

  void show(double pages, long total) {
    long steps = STEPS_A_PAGE * Math.max(1, total);
    bar.maxHint(steps).stepTo(Math.min(steps, Math.round(STEPS_A_PAGE * pages)));
  }

  /** Clears the line for a message; the next update draws the bar below it. */
  void erase() {
    err.print("\r" + " ".repeat(WIDTH) + "\r");
    err.flush();
  }

  void close() {
    bar.close();
    erase();
  }

  private final class Line implements ProgressBarConsumer {
    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public void accept(String rendered) {
      err.print("\r" + rendered + "\r");
      err.flush();
    }

    @Override
    public void close() {}
  }
}
