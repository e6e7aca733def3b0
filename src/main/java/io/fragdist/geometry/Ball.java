package io.fragdist.geometry;

import io.fragdist.internal.support.Require;

/**
 * A closed disc of the plane. A radius of 0 makes it a point.
 *
 * @param x the centre's horizontal coordinate
 * @param y the centre's vertical coordinate
 * @param radius the radius
 */
public record Ball(double x, double y, double radius) {
  /**
   * Makes a ball.
   *
   * @param x the centre's horizontal coordinate
   * @param y the centre's vertical coordinate
   * @param radius the radius
   * @throws IllegalArgumentException if a value is NaN or infinite, or the radius is negative
   */
  public Ball {
    Require.finite("x", x);
    Require.finite("y", y);
    Require.finiteAndNotNegative("radius", radius);
  }
}
