package io.fragdist.internal.support;

/** Argument checks. Each returns its value, or throws an exception that names it. */
public final class Require {
  private Require() {}

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
    return value;
  }

  /** Positive infinity passes, for limits that are not set. */
  public static double notNegative(String name, double value) {
    if (!(value >= 0)) {
      throw new IllegalArgumentException(name + " must be 0 or more, but is " + value);
    }
    return value;
  }

  public static double finiteAndNotNegative(String name, double value) {
    return notNegative(name, finite(name, value));
  }

  public static int atLeast(String name, int value, int least) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be " + least + " or more, but is " + value);
    }
    return value;
  }
}
