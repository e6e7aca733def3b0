package io.fragdist.alike;

import io.fragdist.fragment.Fragment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The manual's formula, step by step, with sums over small pieces for its integrals. */
final class SlowLikeness {
  private final Set<Ignore> ignored;

  /** Short pieces of outline: their middles x and y, and their extents. */
  private final List<double[]> pieces = new ArrayList<>();

  private final double size;
  private final double[] centre = new double[2];
  private final double axis;
  private final double along;
  private final double across;

  SlowLikeness(Fragment shape, double dpi, Set<Ignore> ignored) {
    this.ignored = ignored;
    Geometry outline = shape.outline();
    for (int i = 0; i < outline.getNumGeometries(); i++) {
      Polygon part = (Polygon) outline.getGeometryN(i);
      add(part.getExteriorRing().getCoordinates(), true);
      for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
        add(part.getInteriorRingN(hole).getCoordinates(), false);
      }
    }
    centre[0] = mean(1, 0);
    centre[1] = mean(0, 1);
    pieces.forEach(piece -> piece[0] -= centre[0]);
    pieces.forEach(piece -> piece[1] -= centre[1]);
    double xx = mean(2, 0);
    double xy = mean(1, 1);
    double yy = mean(0, 2);
    boolean turn = ignored.contains(Ignore.TURN);
    double half = Math.hypot((xx - yy) / 2, xy);
    axis = turn ? Math.atan2(2 * xy, xx - yy) / 2 : 0;
    along = Math.sqrt(turn ? (xx + yy) / 2 + half : xx);
    across = Math.sqrt(turn ? (xx + yy) / 2 - half : yy);
    size = Math.sqrt(xx + yy) / dpi;
  }

  private void add(Coordinate[] ring, boolean outer) {
    double sign = Orientation.isCCW(ring) == outer ? 1 : -1;
    for (int i = 1; i < ring.length; i++) {
      int steps = (int) Math.ceil(8 * ring[i].distance(ring[i - 1]));
      double dx = (ring[i].x - ring[i - 1].x) / steps;
      double dy = (ring[i].y - ring[i - 1].y) / steps;
      for (double at = 0.5; at < steps; at++) {
        pieces.add(
            new double[] {ring[i - 1].x + at * dx, ring[i - 1].y + at * dy, sign * dx, sign * dy});
      }
    }
  }

  /** Of x and y to these powers: 0.7 of the outline's mean and 0.3 of the area's. */
  private double mean(int ofX, int ofY) {
    double[] sums = new double[4];
    for (double[] p : pieces) {
      double value = Math.pow(p[0], ofX) * Math.pow(p[1], ofY);
      sums[0] += value * Math.hypot(p[2], p[3]);
      sums[1] += Math.hypot(p[2], p[3]);
      sums[2] += value * p[0] / (ofX + 1) * p[3];
      sums[3] += p[0] * p[3];
    }
    return 0.7 * sums[0] / sums[1] + 0.3 * sums[2] / sums[3];
  }

  private double[] standard(double x, double y, double turn, boolean mirrored) {
    double ratio = ignored.contains(Ignore.ASPECT) ? 1 : Math.pow(along / across, 0.4);
    double unit = Math.sqrt(2 / (1 + ratio * ratio));
    double u =
        (x * Math.cos(axis) + y * Math.sin(axis)) / along * ratio * unit * (mirrored ? -1 : 1);
    double v = (y * Math.cos(axis) - x * Math.sin(axis)) / across * unit;
    return new double[] {
      8 * (u * Math.cos(turn) - v * Math.sin(turn)), 6 * (u * Math.sin(turn) + v * Math.cos(turn))
    };
  }

  private static double spline(double offset) {
    double d = Math.abs(offset);
    return d < 0.5 ? 0.75 - d * d : d < 1.5 ? (1.5 - d) * (1.5 - d) / 2 : 0;
  }

  /** By row, column and direction, with an empty row and column at the end. */
  private int[][][] map(double turn, boolean mirrored) {
    double[][][] normals = new double[28][36][2];
    for (double[] piece : pieces) {
      double[] at = standard(piece[0], piece[1], turn, mirrored);
      double[] extent = standard(piece[2], piece[3], turn, mirrored);
      for (int i = 0; i < 28 * 36 && Math.abs(at[0]) < 17 && Math.abs(at[1]) < 13; i++) {
        double weight =
            spline(at[0] + 17.5 - i % 36) * spline(at[1] + 13.5 - i / 36) * (mirrored ? -1 : 1);
        normals[i / 36][i % 36][0] += weight * extent[1];
        normals[i / 36][i % 36][1] -= weight * extent[0];
      }
    }
    int[] weights = {1, 3, 10, 10, 3, 1};
    double[][][] sums = new double[12][16][8];
    double total = 0;
    for (int cell = 0; cell < 12 * 16; cell++) {
      for (int i = 0; i < 36; i++) {
        double[] normal = normals[cell / 16 * 2 + i / 6][cell % 16 * 2 + i % 6];
        for (int direction = 0; direction < 8; direction++) {
          double off =
              Math.IEEEremainder(
                  Math.atan2(normal[1], normal[0]) - direction * Math.PI / 4, 2 * Math.PI);
          double share =
              Math.abs(off) < Math.PI / 4
                  ? Math.sqrt(2) * Math.sin(Math.PI / 4 - Math.abs(off))
                  : 0;
          double part = weights[i / 6] * weights[i % 6] * share * Math.hypot(normal[0], normal[1]);
          sums[cell / 16][cell % 16][direction] += part;
          total += part;
        }
      }
    }
    int[][][] levels = new int[13][17][8];
    for (int i = 0; i < 12 * 16 * 8; i++) {
      double relative = sums[i / 128][i / 8 % 16][i % 8] * 12 * 16 * 8 / total;
      levels[i / 128][i / 8 % 16][i % 8] = (int) Math.min(8, Math.round(2.7 * Math.sqrt(relative)));
    }
    return levels;
  }

  private static double unlike(int[][][] a, int[][][] b) {
    int[][] shifts = {{0, 0, 0, 0}, {0, 1, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 1, 0}};
    double differences = 0;
    double levels = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
      int least = Integer.MAX_VALUE;
      for (int[] s : shifts) {
        int sum = 0;
        for (int i = 0; i < 6 * 8 * 8; i++) {
          int row = quarter / 2 * 6 + i / 64;
          int column = quarter % 2 * 8 + i / 8 % 8;
          sum +=
              Math.abs(a[row + s[0]][column + s[1]][i % 8] - b[row + s[2]][column + s[3]][i % 8]);
          levels += s == shifts[0] ? a[row][column][i % 8] + b[row][column][i % 8] : 0;
        }
        least = Math.min(least, sum);
      }
      differences += least;
    }
    return differences / levels;
  }

  double distanceTo(SlowLikeness other) {
    int[][][] own = map(0, false);
    int[][][] others = other.map(0, false);
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < (ignored.contains(Ignore.TURN) ? 16 : 1); turn++) {
      for (int mirror = 0; mirror < (ignored.contains(Ignore.MIRROR) ? 2 : 1); mirror++) {
        least = Math.min(least, unlike(map(turn * Math.PI / 8, mirror == 1), others));
        least = Math.min(least, unlike(other.map(turn * Math.PI / 8, mirror == 1), own));
      }
    }
    double sizes = ignored.contains(Ignore.SIZE) ? 1 : size / other.size;
    double aspects =
        ignored.contains(Ignore.ASPECT) ? 1 : along / across * other.across / other.along;
    return least + 0.12 * Math.abs(Math.log(sizes)) + 0.08 * Math.abs(Math.log(aspects));
  }
}
