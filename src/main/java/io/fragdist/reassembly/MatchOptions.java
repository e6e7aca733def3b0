package io.fragdist.reassembly;

import io.fragdist.internal.support.Parallel;
import io.fragdist.internal.support.Require;

/** How a {@link MateIndex} is built. Immutable. */
public final class MatchOptions {
  private final int threads;

  private MatchOptions(int threads) {
    this.threads = threads;
  }

  /** {@return options that use all cores} */
  public static MatchOptions defaults() {
    return new MatchOptions(Parallel.allCores());
  }

  /**
   * Sets the number of threads, which changes no result.
   *
   * @param count how many threads work, the caller's among them
   * @return the changed options
   * @throws IllegalArgumentException if the count is below 1
   */
  public MatchOptions withThreads(int count) {
    return new MatchOptions(Require.atLeast("threads", count, 1));
  }

  /** {@return the number of threads} */
  public int threads() {
    return threads;
  }
}
