package io.fragdist.bench.trees;

import java.util.Random;

/** Omohundro's four kinds of leaves in the unit cube. */
enum Distribution {
  UNIFORM("Uniform"),
  CANTOR("Cantor"),

  /**
   * The paper doesn't give its polynomial. This is (t, t², t³, ...), which lies in no hyperplane.
   */
  CURVE("Curve"),

  /** Uniform centres with radii from 0 to 0.1. */
  BALLS("Balls");

  final String label;

  Distribution(String label) {
    this.label = label;
  }

  /** Each leaf is its coordinates and then its radius, which is {@code radius} except for BALLS. */
  double[] draw(int count, int dimensions, double radius, long seed) {
    // Random's first values are nearly equal for small seeds.
    var random = new Random(new Random(seed).nextLong());
    double[] leaves = new double[count * (dimensions + 1)];
    for (int at = 0; at < leaves.length; at += dimensions + 1) {
      double t = random.nextDouble();
      for (int axis = 0; axis < dimensions; axis++) {
        leaves[at + axis] =
            switch (this) {
              case UNIFORM, BALLS -> random.nextDouble();
              case CANTOR -> cantor(random);
              case CURVE -> StrictMath.pow(t, axis + 1);
            };
      }
      leaves[at + dimensions] = this == BALLS ? 0.1 * t : radius;
    }
    return leaves;
  }

  /** A number whose ternary digits are all 0 or 2. */
  private static double cantor(Random random) {
    double value = 0;
    for (int digit = 0; digit < 30; digit++) {
      value = (value + (random.nextBoolean() ? 2 : 0)) / 3;
    }
    return value;
  }
}
