package io.fragdist.alike.internal;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.outline.Polygons;
import java.util.List;

/** A shape's outline as directed edges, and its moments. Immutable. */
public final class ShapeOutline {
  /** The share of the moments that is the outline's; the rest is the area's. */
  private static final double OF_OUTLINE = 0.7;

  /**
   * A quadruple (x0, y0, x1, y1) for each edge, from the centre. All have the inside on one side.
   */
  final double[] edges;

  final double centreX;
  final double centreY;

  // The covariance.
  final double xx;
  final double xy;
  final double yy;

  private ShapeOutline(List<double[]> rings) {
    // Measured from a corner, equal shapes round alike wherever they stand on a page.
    double originX = rings.get(0)[0];
    double originY = rings.get(0)[1];
    edges = new double[rings.stream().mapToInt(ring -> 2 * ring.length).sum()];
    int size = 0;
    for (double[] ring : rings) {
      for (int at = 0; at < ring.length; at += 2) {
        for (int end = at; end <= at + 2; end += 2) {
          edges[size++] = ring[end % ring.length] - originX;
          edges[size++] = ring[end % ring.length + 1] - originY;
        }
      }
    }
    double[] moments = moments();
    centreX = originX + moments[1];
    centreY = originY + moments[2];
    xx = moments[3] - moments[1] * moments[1];
    xy = moments[4] - moments[1] * moments[2];
    yy = moments[5] - moments[2] * moments[2];
    for (int at = 0; at < edges.length; at++) {
      edges[at] -= moments[1 + at % 2];
    }
  }

  public static ShapeOutline of(Fragment shape) {
    return new ShapeOutline(Polygons.directedRings(shape.outline()));
  }

  /** The root mean square distance from the centre. */
  double radius() {
    return Math.sqrt(xx + yy);
  }

  /** The direction of the longer principal axis, in radians. */
  double axis() {
    return StrictMath.atan2(2 * xy, xx - yy) / 2;
  }

  /** The variance along a direction. */
  double variance(double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    // Rounding could leave nothing of a polygon that is thin as a hair.
    return Math.max(1e-12 * (xx + yy), xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin);
  }

  /** The means of 1, x, y, xx, xy and yy. Those of the area are sums over triangles (Green). */
  private double[] moments() {
    double[] outline = new double[6];
    double[] area = new double[6];
    for (int at = 0; at < edges.length; at += 4) {
      double x0 = edges[at];
      double y0 = edges[at + 1];
      double x1 = edges[at + 2];
      double y1 = edges[at + 3];
      double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
      double[] means = {
        1,
        (x0 + x1) / 2,
        (y0 + y1) / 2,
        (x0 * x0 + x0 * x1 + x1 * x1) / 3,
        (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) / 6,
        (y0 * y0 + y0 * y1 + y1 * y1) / 3
      };
      for (int i = 0; i < means.length; i++) {
        outline[i] += length * means[i];
        area[i] += (x0 * y1 - x1 * y0) * means[i] / (i == 0 ? 2 : i < 3 ? 3 : 4);
      }
    }
    double[] mixed = new double[6];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = OF_OUTLINE * outline[i] / outline[0] + (1 - OF_OUTLINE) * area[i] / area[0];
    }
    return mixed;
  }
}
