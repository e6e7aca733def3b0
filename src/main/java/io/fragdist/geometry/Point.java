package io.fragdist.geometry;

import io.fragdist.internal.support.Require;

/**
 * A point of the plane. On a page the origin is at the top left and y points down.
 *
 * @param x the horizontal coordinate
 * @param y the vertical coordinate
 */
public record Point(double x, double y) {
  /**
   * Makes a point.
   *
   * @param x the horizontal coordinate
   * @param y the vertical coordinate
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public Point {
    Require.finite("x", x);
    Require.finite("y", y);
  }

  /**
   * Measures the straight line to another point.
   *
   * @param other the other point
   * @return the Euclidean distance
   */
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
