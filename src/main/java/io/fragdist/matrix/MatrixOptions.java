package io.fragdist.matrix;

import io.fragdist.internal.support.Parallel;
import io.fragdist.internal.support.Require;

/** How a {@link DistanceMatrix} is computed. Immutable. */
public final class MatrixOptions {
  private final double tolerance;
  private final int threads;

  private MatrixOptions(double tolerance, int threads) {
    this.tolerance = tolerance;
    this.threads = threads;
  }

  /** {@return a tolerance of 1 pixel, on all cores} */
  public static MatrixOptions defaults() {
    return new MatrixOptions(1, Parallel.allCores());
  }

  /**
   * Sets the guaranteed error bound.
   *
   * @param pixels the most by which an entry may differ from the true distance; 0 is exact
   * @return the changed options
   * @throws IllegalArgumentException if the value is negative or not finite
   */
  public MatrixOptions withTolerance(double pixels) {
    return new MatrixOptions(Require.finiteAndNotNegative("tolerance", pixels), threads);
  }

  /**
   * Sets the number of threads, which changes no result.
   *
   * @param count how many threads work, the caller's among them
   * @return the changed options
   * @throws IllegalArgumentException if the count is below 1
   */
  public MatrixOptions withThreads(int count) {
    return new MatrixOptions(tolerance, Require.atLeast("threads", count, 1));
  }

  /** {@return the error bound in pixels} */
  public double tolerance() {
    return tolerance;
  }

  /** {@return the number of threads} */
  public int threads() {
    return threads;
  }
}
