package io.fragdist.alike.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A shape's {@link DirectionMap} in each view, its size and its aspect. The maps are of the shape
 * at a standard size and nearer to a square, so size and aspect are compared apart. Immutable.
 */
public final class ShapeCode {
  /** What a factor of e in size adds to the distance, and one in the ratio of the sides. */
  private static final float FOR_SIZE = 0.12f;

  private static final float FOR_ASPECT = 0.08f;

  /** The power to which the ratio of the sides is undone. All of it would blow up a thin stem. */
  private static final double SQUARING = 0.6;

  private final long[][] maps;
  private final int[] ones;

  // Logarithms; 0 if they are ignored.
  private final float size;
  private final float aspect;

  private ShapeCode(long[][] maps, float size, float aspect) {
    this.maps = maps;
    this.size = size;
    this.aspect = aspect;
    ones = new int[maps.length];
    Arrays.setAll(ones, view -> DirectionMap.total(maps[view]));
  }

  public static ShapeCode of(ShapeOutline contour, double dpi, Invariance ignored) {
    double axis = ignored.turn() ? contour.axis() : 0;
    double along = Math.sqrt(contour.variance(axis));
    double across = Math.sqrt(contour.variance(axis + Math.PI / 2));
    double ratio = StrictMath.pow(along / across, ignored.aspect() ? 0 : 1 - SQUARING);
    double shorter = Math.sqrt(2 / (1 + ratio * ratio));
    double cos = StrictMath.cos(axis);
    double sin = StrictMath.sin(axis);
    long[][] maps = new long[ignored.views()][];
    for (int view = 0; view < maps.length; view++) {
      // Onto the axes, to the standard size, mirrored, and then turned.
      double x = (ignored.isMirrored(view) ? -1 : 1) * ratio * shorter / along;
      double y = shorter / across;
      double c = StrictMath.cos(ignored.angle(view));
      double s = StrictMath.sin(ignored.angle(view));
      maps[view] =
          DirectionMap.of(
              contour,
              c * x * cos + s * y * sin,
              c * x * sin - s * y * cos,
              s * x * cos - c * y * sin,
              s * x * sin + c * y * cos);
    }
    return new ShapeCode(
        maps,
        ignored.size() ? 0 : (float) StrictMath.log(contour.radius() / dpi),
        ignored.aspect() ? 0 : (float) StrictMath.log(along / across));
  }

  /** About how much memory one takes. */
  public static long bytes(Invariance ignored) {
    return 100 + ignored.views() * (8L * DirectionMap.LENGTH + 24);
  }

  /**
   * The distance if it is at most {@code limit}, and else some number above that. Size and aspect
   * bound it from below, and so does each quarter of a map that is added to them.
   */
  public float distanceTo(ShapeCode other, float limit) {
    float apart =
        FOR_SIZE * Math.abs(size - other.size) + FOR_ASPECT * Math.abs(aspect - other.aspect);
    if (apart > limit) {
      return apart;
    }
    // Widened for rounding, so that a distance exactly at the limit is worked out.
    float best = (limit - apart) + 1e-4f;
    for (int view = 0; view < maps.length; view++) {
      best = unlike(view, other, best);
      if (view > 0) {
        best = other.unlike(view, this, best);
      }
    }
    return apart + best;
  }

  /** The least of {@code best} and the maps' part of the distance, from one view to the other. */
  private float unlike(int view, ShapeCode other, float best) {
    int both = Math.max(1, ones[view] + other.ones[0]);
    int difference = DirectionMap.difference(maps[view], other.maps[0], (int) (best * both + 1));
    return Math.min(best, difference / (float) both);
  }

  /** The view of this shape that is most like the other as it is. */
  int bestView(ShapeCode other) {
    int best = 0;
    float least = Float.POSITIVE_INFINITY;
    for (int view = 0; view < maps.length; view++) {
      float found = unlike(view, other, least);
      best = found < least ? view : best;
      least = found;
    }
    return best;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeCode that
        && Float.compare(size, that.size) == 0
        && Float.compare(aspect, that.aspect) == 0
        && Arrays.deepEquals(maps, that.maps);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(maps[0]);
  }
}
