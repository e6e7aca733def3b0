package io.fragdist.alike;

import io.fragdist.alike.internal.ShapeCode;

/**
 * What a {@link Likeness} keeps of a shape: 2 kB, twice that if it ignores mirroring, and 16 times
 * that if it ignores turns. It holds on to no fragment. Immutable.
 */
public final class Signature {
  final Likeness likeness;
  final ShapeCode code;

  Signature(Likeness likeness, ShapeCode code) {
    this.likeness = likeness;
    this.code = code;
  }

  /**
   * Tells how unlike two shapes are. The same letter of one type is usually within 0.3.
   *
   * @param other the other shape
   * @return the distance, which is the same in both orders, and 0 for equal shapes
   * @throws IllegalArgumentException if the two were described by different likenesses
   */
  public double distanceTo(Signature other) {
    return code.distanceTo(other.codeFor(likeness), Float.POSITIVE_INFINITY);
  }

  ShapeCode codeFor(Likeness expected) {
    if (!likeness.equals(expected)) {
      throw new IllegalArgumentException("the signatures are of " + expected + " and " + likeness);
    }
    return code;
  }
}
