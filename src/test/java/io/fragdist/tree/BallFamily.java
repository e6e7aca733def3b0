package io.fragdist.tree;

import io.fragdist.geometry.Ball;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Unlike kinds of input, most of them awkward for some builder. */
public enum BallFamily {
  SCATTERED,
  POINTS,
  MIXED_SIZES,
  LATTICE,
  COLLINEAR,
  COCIRCULAR,
  COINCIDENT,
  NEARLY_COINCIDENT,
  CONCENTRIC,
  SHRINKING,
  FAR_FROM_ORIGIN,
  TINY;

  public List<Ball> draw(int count, Random random) {
    return IntStream.range(0, count).mapToObj(i -> ball(i, count, random)).toList();
  }

  private Ball ball(int i, int count, Random random) {
    double x = 20 * random.nextDouble();
    double y = 20 * random.nextDouble();
    double size = random.nextDouble();
    double angle = 2 * Math.PI * i / count;
    return switch (this) {
      case SCATTERED -> new Ball(x, y, size);
      case POINTS -> new Ball(x, y, 0);
      case MIXED_SIZES -> new Ball(x, y, 15 * Math.pow(size, 8));
      case LATTICE -> new Ball(i % 9, i / 9, 0.5);
      case COLLINEAR -> new Ball(0.3 * i, 0.1 * i, 0.25 * (i % 3));
      case COCIRCULAR -> new Ball(10 * Math.cos(angle), 10 * Math.sin(angle), 0.1);
      case COINCIDENT -> new Ball(i % 3, 0, 0.25);
      case NEARLY_COINCIDENT -> new Ball(i % 2 + 1e-15 * x, 1 + 1e-15 * y, 0.25 + 1e-15 * size);
      case CONCENTRIC -> new Ball(3, 4, size);
      case SHRINKING -> new Ball(20 * Math.pow(0.7, i), 0, Math.pow(0.7, i));
      case FAR_FROM_ORIGIN -> new Ball(1e9 + x, y - 1e9, size);
      case TINY -> new Ball(1e-9 * x, 1e-9 * y, 1e-9 * size);
    };
  }
}
