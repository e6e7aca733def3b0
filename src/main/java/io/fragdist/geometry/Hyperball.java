package io.fragdist.geometry;

import io.fragdist.internal.support.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A closed ball in any number of dimensions. A radius of 0 makes it a point. Immutable. */
public final class Hyperball {
  private final double[] centre;
  private final double radius;

  private Hyperball(double[] centre, double radius) {
    this.centre = new double[Require.atLeast("the number of coordinates", centre.length, 1)];
    for (int axis = 0; axis < centre.length; axis++) {
      // Adding 0.0 turns -0.0 into 0.0, so that equal balls are equal objects.
      this.centre[axis] = Require.finite("a coordinate", centre[axis]) + 0.0;
    }
    this.radius = Require.finiteAndNotNegative("radius", radius) + 0.0;
  }

  /**
   * Makes a ball.
   *
   * @param centre one or more coordinates; copied
   * @param radius the radius
   * @return the ball
   * @throws IllegalArgumentException if a value is NaN or infinite, or the radius is negative
   */
  public static Hyperball of(double[] centre, double radius) {
    return new Hyperball(centre, radius);
  }

  /**
   * Converts a ball of the plane.
   *
   * @param ball the ball
   * @return the same in two dimensions
   */
  public static Hyperball of(Ball ball) {
    return new Hyperball(new double[] {ball.x(), ball.y()}, ball.radius());
  }

  /**
   * Makes a ball of radius 0.
   *
   * @param coordinates one or more coordinates; copied
   * @return the point
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public static Hyperball point(double... coordinates) {
    return new Hyperball(coordinates, 0);
  }

  /** {@return the number of coordinates} */
  public int dimensions() {
    return centre.length;
  }

  /**
   * Gives a coordinate of the centre.
   *
   * @param axis from 0 to {@link #dimensions} - 1
   * @return the coordinate
   */
  public double coordinate(int axis) {
    return centre[axis];
  }

  /** {@return the radius} */
  public double radius() {
    return radius;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hyperball ball
        && radius == ball.radius
        && Arrays.equals(centre, ball.centre);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(centre) + Double.hashCode(radius);
  }

  @Override
  public String toString() {
    return "Hyperball[centre=" + Arrays.toString(centre) + ", radius=" + radius + "]";
  }
}
