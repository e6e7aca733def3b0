package io.fragdist.fragment;

import io.fragdist.geometry.Point;

/**
 * The shortest segment between two fragments, in the plane that their poses place them in. If they
 * touch or overlap, both ends are a point that they share. Immutable.
 */
public final class ClosestPoints {
  private final double distance;
  private final Point a;
  private final Point b;

  ClosestPoints(double distance, Point[] ends) {
    this.distance = distance;
    this.a = ends[0];
    this.b = ends[1];
  }

  /** {@return the distance between the fragments} */
  public double distance() {
    return distance;
  }

  /** {@return the end on the fragment that was asked} */
  public Point a() {
    return a;
  }

  /** {@return the end on the other fragment} */
  public Point b() {
    return b;
  }

  @Override
  public String toString() {
    return "ClosestPoints[distance=" + distance + ", a=" + a + ", b=" + b + "]";
  }
}
