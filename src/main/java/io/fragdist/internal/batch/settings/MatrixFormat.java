package io.fragdist.internal.batch.settings;

/** The values of {@code --matrix}. */
public enum MatrixFormat {
  AUTO,
  NPY,
  CONDENSED,
  CSV,
  NONE
}
