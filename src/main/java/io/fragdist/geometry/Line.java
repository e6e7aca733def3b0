package io.fragdist.geometry;

/**
 * The unbounded straight line through two different points.
 *
 * @param a one point of the line
 * @param b another
 */
public record Line(Point a, Point b) {
  /**
   * Makes a line.
   *
   * @param a one point of the line
   * @param b another
   * @throws IllegalArgumentException if the points coincide
   */
  public Line {
    if (a.x() == b.x() && a.y() == b.y()) {
      throw new IllegalArgumentException("a line needs two different points, but both are " + a);
    }
  }

  /** {@return the unit vector at right angles to the line: (0, 1) if a to b runs along x} */
  public Point normal() {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double length = StrictMath.hypot(dx, dy);
    return new Point((a.y() - b.y()) / length, dx / length);
  }

  /**
   * Measures the perpendicular from a point.
   *
   * @param point the point
   * @return its distance from the line
   */
  public double distanceTo(Point point) {
    Point normal = normal();
    return Math.abs((point.x() - a.x()) * normal.x() + (point.y() - a.y()) * normal.y());
  }
}
