package io.fragdist.tree;

import org.jspecify.annotations.Nullable;

/** A leaf of each of two trees, and the gap between them. Immutable. */
public final class LeafPair {
  private final int first;
  private final int second;
  private final double distance;

  LeafPair(int first, int second, double distance) {
    this.first = first;
    this.second = second;
    this.distance = distance;
  }

  /** {@return the index of the leaf in the tree that was asked} */
  public int first() {
    return first;
  }

  /** {@return the index of the leaf in the other tree} */
  public int second() {
    return second;
  }

  /** {@return the gap between the two balls, which is 0 if they touch or overlap} */
  public double distance() {
    return distance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LeafPair pair
        && first == pair.first
        && second == pair.second
        && distance == pair.distance;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * first + second) + Double.hashCode(distance);
  }

  @Override
  public String toString() {
    return "leaves " + first + " and " + second + " at " + distance;
  }
}
