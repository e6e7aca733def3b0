package io.fragdist.alike;

import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;

/**
 * The way to lay one shape on another: first mirror it, then scale it, then move it.
 *
 * @param mirrored whether x becomes -x
 * @param scale the factor for both coordinates
 * @param pose the turn and the shift
 */
public record Superposition(boolean mirrored, double scale, Pose pose) {
  /**
   * Takes a point of the moved shape to the fixed one.
   *
   * @param point where it is now
   * @return where it then lies
   */
  public Point apply(Point point) {
    return pose.apply(new Point((mirrored ? -scale : scale) * point.x(), scale * point.y()));
  }
}
