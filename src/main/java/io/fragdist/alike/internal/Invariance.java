package io.fragdist.alike.internal;

import io.fragdist.alike.Ignore;
import java.util.Set;

/** Which differences are ignored. A shape is compared in each of its views. */
public record Invariance(boolean size, boolean aspect, boolean turn, boolean mirror) {
  /** Half a step moves the outline's far parts by about a cell, which a shift makes up for. */
  private static final int TURNS = 16;

  public static Invariance of(Set<Ignore> ignored) {
    return new Invariance(
        ignored.contains(Ignore.SIZE),
        ignored.contains(Ignore.ASPECT),
        ignored.contains(Ignore.TURN),
        ignored.contains(Ignore.MIRROR));
  }

  /** View 0 is the shape as it is. */
  public int views() {
    return (turn ? TURNS : 1) * (mirror ? 2 : 1);
  }

  double angle(int view) {
    return turn ? 2 * Math.PI * (view % TURNS) / TURNS : 0;
  }

  boolean isMirrored(int view) {
    return mirror && 2 * view >= views();
  }
}
