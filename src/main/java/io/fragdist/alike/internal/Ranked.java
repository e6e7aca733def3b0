package io.fragdist.alike.internal;

/** A distance and a number in one long, so that longs sort by distance and then by number. */
public final class Ranked {
  private Ranked() {}

  /** Neither is negative. */
  public static long of(float distance, int number) {
    return (long) Float.floatToRawIntBits(distance) << 32 | number;
  }

  public static float distance(long ranked) {
    return Float.intBitsToFloat((int) (ranked >> 32));
  }

  public static int number(long ranked) {
    return (int) ranked;
  }
}
