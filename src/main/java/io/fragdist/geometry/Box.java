package io.fragdist.geometry;

import io.fragdist.internal.support.Require;

/**
 * A closed rectangle with sides along the axes.
 *
 * @param x the left edge
 * @param y the top edge
 * @param width the extent to the right
 * @param height the extent downwards
 */
public record Box(double x, double y, double width, double height) {
  /**
   * Makes a box.
   *
   * @param x the left edge
   * @param y the top edge
   * @param width the extent to the right
   * @param height the extent downwards
   * @throws IllegalArgumentException if a value is NaN or infinite, or an extent is negative
   */
  public Box {
    Require.finite("x", x);
    Require.finite("y", y);
    Require.finiteAndNotNegative("width", width);
    Require.finiteAndNotNegative("height", height);
  }
}
