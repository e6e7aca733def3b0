package io.fragdist.geometry;

import io.fragdist.geometry.internal.EnclosingCircle;
import io.fragdist.internal.support.Require;
import java.util.Collection;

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

  /**
   * Finds the smallest ball around others, in a few passes over them.
   *
   * @param balls one or more balls
   * @return the smallest ball that holds them all
   * @throws IllegalArgumentException if there are none
   */
  public static Ball enclosing(Collection<Ball> balls) {
    double[] xyr = new double[3 * Require.atLeast("the number of balls", balls.size(), 1)];
    int at = 0;
    for (Ball ball : balls) {
      xyr[at++] = ball.x;
      xyr[at++] = ball.y;
      xyr[at++] = ball.radius;
    }
    var circle = new EnclosingCircle(xyr);
    circle.enclose(0, xyr.length);
    return new Ball(circle.x(), circle.y(), circle.radius());
  }

  /**
   * Measures the gap to another ball.
   *
   * @param other the other ball
   * @return the shortest distance between them: 0 if they touch, overlap or one holds the other
   */
  public double distanceTo(Ball other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.max(0, Math.sqrt(dx * dx + dy * dy) - (radius + other.radius));
  }
}
