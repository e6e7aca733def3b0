package io.fragdist.tree;

import org.jspecify.annotations.Nullable;

/** A leaf of each of two trees, and the gap between them. Immutable. */
public final class LeafPair {
  private final int a;
  private final int b;
  private final double distance;

  LeafPair(int a, int b, double distance) {
    this.a = a;
    this.b = b;
    this.distance = distance;
  }

  /** {@return the index of the leaf in the first tree, or the one that was asked} */
  public int a() {
    return a;
  }

  /** {@return the index of the leaf in the other tree} */
  public int b() {
    return b;
  }

  /** {@return the gap between the two balls, which is 0 if they touch or overlap} */
  public double distance() {
    return distance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LeafPair pair
        && a == pair.a
        && b == pair.b
        && distance == pair.distance;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * a + b) + Double.hashCode(distance);
  }

  @Override
  public String toString() {
    return "leaves " + a + " and " + b + " at " + distance;
  }
}
