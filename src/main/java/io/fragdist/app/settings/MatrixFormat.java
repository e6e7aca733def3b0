package io.fragdist.app.settings;

/** The values of {@code --matrix}. */
public enum MatrixFormat {
  AUTO,
  NPY,
  CONDENSED,
  CSV,
  NONE;

  public String fileName() {
    return "distances" + (this == CSV ? ".csv" : this == CONDENSED ? ".condensed.npy" : ".npy");
  }

  /** The size of the file, divided by the square of the number of fragments. */
  public int bytesACell() {
    return switch (this) {
      case AUTO, NPY -> Float.BYTES;
      case CONDENSED -> Float.BYTES / 2;
      case CSV -> "1234.5678,".length();
      case NONE -> 0;
    };
  }
}
