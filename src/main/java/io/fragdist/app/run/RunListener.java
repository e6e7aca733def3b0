package io.fragdist.app.run;

import org.jspecify.annotations.Nullable;

/** Hears how a run goes, from any of its threads. */
public interface RunListener {
  /** Pages dealt with, counting parts of pages, out of a total that is estimated until the end. */
  void progress(double pages, long total);

  /** How far a step that follows the pages has come, from 0 to 1. */
  default void progress(String step, double share) {}

  void warning(String line);

  /** A warning about the whole run, which those about its pages must not crowd out. */
  default void notice(String line) {
    warning(line);
  }

  void error(String line, @Nullable Throwable cause);
}
