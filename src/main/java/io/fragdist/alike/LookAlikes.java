package io.fragdist.alike;

import io.fragdist.alike.internal.Clustering;
import io.fragdist.alike.internal.NeighbourGraph;
import io.fragdist.alike.internal.Ranked;
import io.fragdist.alike.internal.ShapeSpace;
import io.fragdist.internal.support.Parallel;
import io.fragdist.internal.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;

/**
 * Many shapes, ready to be searched and clustered. A shape's id is its place in the list.
 *
 * <p>Every distance that is given is exact, and results come nearest first, with ties in id order.
 * With up to 3,000 distinct signatures, and for a query from outside, no nearer shape is ever
 * missed. With more, the search walks a graph of neighbours, and may miss a few: under 2% of the 10
 * nearest on printed glyphs. Building then takes near n log n distances. Results are the same on
 * any number of threads. Immutable.
 */
public final class LookAlikes {
  /** Below this, the graph would measure as many pairs as there are. */
  private static final int MOST_TABLED = 3000;

  private final Likeness likeness;
  private final ShapeSpace space;
  private final NeighbourGraph graph;
  private final int threads;

  private LookAlikes(List<Signature> shapes, int threads, DoubleConsumer progress) {
    this.threads = Require.atLeast("threads", threads, 1);
    likeness = shapes.isEmpty() ? Likeness.ignoring() : shapes.get(0).likeness;
    space =
        new ShapeSpace(
            shapes.stream().map(shape -> shape.codeFor(likeness)).toList(),
            MOST_TABLED,
            threads,
            progress);
    graph = NeighbourGraph.of(space, threads, progress);
  }

  /**
   * Prepares the search on all cores.
   *
   * @param shapes signatures of one likeness; there may be none
   * @return the search
   * @throws IllegalArgumentException if the likenesses differ
   */
  public static LookAlikes of(List<Signature> shapes) {
    return of(shapes, Parallel.allCores(), share -> {});
  }

  /**
   * Prepares the search.
   *
   * @param shapes signatures of one likeness; there may be none
   * @param threads how many may work, now and on clusters
   * @param progress told the share that is done, by any of those threads
   * @return the search
   * @throws IllegalArgumentException if the likenesses differ, or there is no thread
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static LookAlikes of(List<Signature> shapes, int threads, DoubleConsumer progress) {
    return new LookAlikes(shapes, threads, progress);
  }

  /** {@return the number of shapes} */
  public int size() {
    return space.pointOfShape.length;
  }

  /**
   * Tells how unlike two of the shapes are.
   *
   * @param a one's id
   * @param b the other's
   * @return their distance, which a float holds exactly
   * @throws IllegalArgumentException if there is no such shape
   */
  public double distance(int a, int b) {
    return space.distance(point(a), point(b));
  }

  /**
   * Finds the other shapes that are most like one of them.
   *
   * @param id the shape
   * @param count the most to find; {@link Integer#MAX_VALUE} for all within the limit
   * @param limit the largest distance, inclusive; it may be infinite
   * @return the shapes
   * @throws IllegalArgumentException if there is no such shape, or a bound is negative
   */
  public List<LookAlike> nearest(int id, int count, double limit) {
    int point = point(id);
    long[] others = graph.search(point, Math.max(1, count), asFloat(limit));
    return shapes(
        LongStream.concat(LongStream.of(Ranked.of(0, point)), Arrays.stream(others)), id, count);
  }

  /**
   * Finds the shapes that are most like any other. Time is linear in their number.
   *
   * @param query a signature of the same likeness
   * @param count the most to find; {@link Integer#MAX_VALUE} for all within the limit
   * @param limit the largest distance, inclusive; it may be infinite
   * @return the shapes
   * @throws IllegalArgumentException if the likeness is another, or a bound is negative
   */
  public List<LookAlike> nearest(Signature query, int count, double limit) {
    Likeness expected = size() == 0 ? query.likeness : likeness;
    return shapes(
        Arrays.stream(space.scan(query.codeFor(expected), Math.max(1, count), asFloat(limit))),
        -1,
        count);
  }

  /**
   * {@return a threshold for {@link #clusters} that suits these shapes} It is on the low side: two
   * letters in one cluster are worse than one letter in two.
   */
  public double suggestedThreshold() {
    return Clustering.threshold(space, threads);
  }

  /**
   * Sorts the shapes into types, by average linkage.
   *
   * @param threshold the mean distance up to which two groups of shapes count as the same
   * @return each cluster's ids, from its most typical shape to its oddest; the largest cluster
   *     first
   * @throws IllegalArgumentException if the threshold is negative or not finite
   */
  public List<List<Integer>> clusters(double threshold) {
    return Clustering.clusters(
        space, graph, Require.finiteAndNotNegative("threshold", threshold), threads);
  }

  private List<LookAlike> shapes(LongStream points, int without, int count) {
    Require.atLeast("count", count, 0);
    return points
        .flatMap(
            point ->
                Arrays.stream(space.shapesOfPoint[Ranked.number(point)])
                    .limit(count + 1L)
                    .filter(shape -> shape != without)
                    .mapToLong(shape -> Ranked.of(Ranked.distance(point), shape)))
        .sorted()
        .limit(count)
        .mapToObj(shape -> new LookAlike(Ranked.number(shape), Ranked.distance(shape)))
        .toList();
  }

  private static float asFloat(double limit) {
    float rounded = (float) Require.notNegative("limit", limit);
    return rounded > limit ? Math.nextDown(rounded) : rounded;
  }

  private int point(int id) {
    if (id < 0 || id >= size()) {
      throw new IllegalArgumentException("id must be from 0 to below " + size() + ", but is " + id);
    }
    return space.pointOfShape[id];
  }
}
