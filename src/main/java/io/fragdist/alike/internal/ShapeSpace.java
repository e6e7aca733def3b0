package io.fragdist.alike.internal;

import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The distinct codes among some shapes, called points, and their distances. A page that a program
 * drew has thousands of equal letters, which would be nothing but each other's nearest. Immutable.
 */
public final class ShapeSpace {
  /** Points are numbered in the order of their first shapes. */
  public final int[] pointOfShape;

  /** Ascending. */
  public final int[][] shapesOfPoint;

  private final ShapeCode[] codes;

  /** The lower triangle of all distances, or no rows if there are too many. */
  private final float[][] known;

  /** With at most {@code mostTabled} points, all their distances are worked out now. */
  public ShapeSpace(List<ShapeCode> shapes, int mostTabled, int threads, DoubleConsumer progress) {
    Map<ShapeCode, Integer> numbers = new HashMap<>();
    List<ShapeCode> distinct = new ArrayList<>();
    pointOfShape = new int[shapes.size()];
    int[] counts = new int[shapes.size()];
    for (int shape = 0; shape < pointOfShape.length; shape++) {
      pointOfShape[shape] = numbers.computeIfAbsent(shapes.get(shape), unused -> distinct.size());
      if (counts[pointOfShape[shape]]++ == 0) {
        distinct.add(shapes.get(shape));
      }
    }
    codes = distinct.toArray(ShapeCode[]::new);
    shapesOfPoint = new int[codes.length][];
    Arrays.setAll(shapesOfPoint, point -> new int[counts[point]]);
    for (int shape = pointOfShape.length - 1; shape >= 0; shape--) {
      shapesOfPoint[pointOfShape[shape]][--counts[pointOfShape[shape]]] = shape;
    }
    known = new float[codes.length <= mostTabled ? codes.length : 0][];
    AtomicLong done = new AtomicLong();
    Parallel.forEach(
        threads,
        known.length,
        a -> {
          known[a] = new float[a + 1];
          for (int b = 0; b < a; b++) {
            known[a][b] = codes[a].distanceTo(codes[b], Float.POSITIVE_INFINITY);
          }
          progress.accept(2.0 * done.addAndGet(a) / known.length / known.length);
        });
  }

  public int size() {
    return codes.length;
  }

  public boolean isTabled() {
    return known.length == codes.length;
  }

  /** As {@link ShapeCode#distanceTo}. */
  public float distance(int a, int b, float limit) {
    return known.length > 0
        ? known[Math.max(a, b)][Math.min(a, b)]
        : codes[a].distanceTo(codes[b], limit);
  }

  public float distance(int a, int b) {
    return distance(a, b, Float.POSITIVE_INFINITY);
  }

  /** The {@link Ranked} nearest points within a limit, of all of them. */
  public long[] scan(ShapeCode query, int count, float limit) {
    Nearest found = new Nearest(count, limit);
    IntStream.range(0, codes.length)
        .forEach(point -> found.offer(query.distanceTo(codes[point], found.bound()), point));
    return found.sorted();
  }

  /** Likewise for one of the points, without itself. */
  long[] scan(int point, int count, float limit) {
    Nearest found = new Nearest(count, limit);
    for (int other = 0; other < codes.length; other++) {
      if (other != point) {
        found.offer(distance(point, other, found.bound()), other);
      }
    }
    return found.sorted();
  }
}
