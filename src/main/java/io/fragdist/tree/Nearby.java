package io.fragdist.tree;

import org.jspecify.annotations.Nullable;

/**
 * Something that a search found, and how far it is from the query. Immutable.
 *
 * @param <T> what was searched for
 */
public final class Nearby<T> {
  private final T item;
  private final double distance;

  Nearby(T item, double distance) {
    this.item = item;
    this.distance = distance;
  }

  /** {@return what was found} */
  public T item() {
    return item;
  }

  /** {@return its distance from the query} */
  public double distance() {
    return distance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nearby<?> nearby
        && item.equals(nearby.item)
        && Double.compare(distance, nearby.distance) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * item.hashCode() + Double.hashCode(distance);
  }

  @Override
  public String toString() {
    return item + " at " + distance;
  }
}
