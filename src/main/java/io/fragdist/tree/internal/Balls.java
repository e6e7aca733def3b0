package io.fragdist.tree.internal;

/** Arithmetic on balls that lie at offsets of flat arrays: the centre, then the radius. */
public final class Balls {
  private Balls() {}

  /** The distance between two centres. */
  public static double apart(double[] a, int aAt, double[] b, int bAt, int dimensions) {
    double dx = a[aAt] - b[bAt];
    if (dimensions == 2) {
      double dy = a[aAt + 1] - b[bAt + 1];
      return Math.sqrt(dx * dx + dy * dy);
    }
    double sum = dx * dx;
    for (int axis = 1; axis < dimensions; axis++) {
      double difference = a[aAt + axis] - b[bAt + axis];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  /**
   * Writes the smallest ball around those at {@code a} and {@code b} to {@code to}, which may be
   * one of them.
   */
  public static void enclose(double[] balls, int a, int b, int to, int dimensions) {
    double apart = apart(balls, a, balls, b, dimensions);
    double ra = balls[a + dimensions];
    double rb = balls[b + dimensions];
    if (apart + rb <= ra) {
      System.arraycopy(balls, a, balls, to, dimensions + 1);
    } else if (apart + ra <= rb) {
      System.arraycopy(balls, b, balls, to, dimensions + 1);
    } else {
      double share = 0.5 + 0.5 * (rb - ra) / apart;
      double size = 0;
      for (int axis = 0; axis < dimensions; axis++) {
        double centre = balls[a + axis] + share * (balls[b + axis] - balls[a + axis]);
        balls[to + axis] = centre;
        size += Math.abs(centre);
      }
      // Room for the rounding of the centre, which would otherwise add up along a deep branch.
      balls[to + dimensions] = 0.5 * (apart + (ra + rb)) + 0x1p-52 * size;
    }
  }
}
