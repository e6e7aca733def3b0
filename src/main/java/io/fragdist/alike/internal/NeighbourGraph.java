package io.fragdist.alike.internal;

import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Each point's nearest points, found without measuring most pairs.
 *
 * <p>Ball trees give a first guess: the points that share a leaf. Their balls cannot rule points
 * out, since the distance is no metric, and the copies of one letter are all about equally far
 * apart. So each point then searches the graph, best first, through the neighbours of its
 * neighbours, as in Dong, Charikar and Li's NN-descent (2011). A round reads only the graph of the
 * round before, so the result is the same on any number of threads. Time is near n log n.
 * Immutable.
 */
public final class NeighbourGraph {
  /** The nearest points that each one keeps. */
  static final int DEGREE = 16;

  /** With fewer trees, some groups of rare shapes never hear of their nearest. */
  private static final int TREES = 4;

  /** The most points in a leaf. */
  private static final int LEAF = 32;

  private static final int ROUNDS = 2;

  /** So many of the nearest that a point keeps are sure enough to be given out as they are. */
  private static final int SURE = 10;

  /** More than so many nearest lie among other letters, to which few links lead. */
  private static final int MOST_WALKED = 32;

  private final ShapeSpace space;

  /** {@link Ranked}, nearest first. */
  private final long[][] nearest;

  /** Those, and the nearest of the points that have this one among theirs. */
  private final int[][] links;

  private NeighbourGraph(ShapeSpace space, long[][] nearest) {
    this.space = space;
    this.nearest = nearest;
    LongStream.Builder[] reverse = new LongStream.Builder[nearest.length];
    Arrays.setAll(reverse, point -> LongStream.builder());
    for (int point = 0; point < nearest.length; point++) {
      for (long other : nearest[point]) {
        reverse[Ranked.number(other)].add(Ranked.of(Ranked.distance(other), point));
      }
    }
    links = new int[nearest.length][];
    Arrays.setAll(
        links,
        point ->
            LongStream.concat(
                    Arrays.stream(nearest[point]),
                    reverse[point].build().sorted().limit(2L * DEGREE))
                .mapToInt(Ranked::number)
                .distinct()
                .toArray());
  }

  public static NeighbourGraph of(ShapeSpace space, int threads, DoubleConsumer progress) {
    long[][] nearest = new long[space.size()][0];
    if (space.isTabled()) {
      Parallel.forEach(
          threads,
          nearest.length,
          at -> nearest[at] = space.scan(at, DEGREE, Float.POSITIVE_INFINITY));
      return new NeighbourGraph(space, nearest);
    }
    List<List<int[]>> trees = Parallel.map(threads, TREES, tree -> leaves(space, tree));
    for (List<int[]> leaves : trees) {
      Parallel.forEach(threads, leaves.size(), leaf -> meet(space, leaves.get(leaf), nearest));
    }
    // Neighbours in a tree look at the same codes, which then stay in the cache.
    int[] order = trees.get(0).stream().flatMapToInt(Arrays::stream).toArray();
    NeighbourGraph graph = new NeighbourGraph(space, nearest);
    AtomicInteger done = new AtomicInteger();
    for (int round = 0; round < ROUNDS; round++) {
      NeighbourGraph before = graph;
      long[][] better = new long[order.length][];
      Parallel.forEach(
          threads,
          order.length,
          BitSet::new,
          (seen, at) -> {
            better[order[at]] = before.walk(order[at], DEGREE, 0, seen);
            progress.accept(done.incrementAndGet() / (double) ROUNDS / order.length);
          });
      graph = new NeighbourGraph(space, better);
    }
    return graph;
  }

  /** Splits the points, again and again, by which of two random ones each leans to. */
  private static List<int[]> leaves(ShapeSpace space, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<int[]> leaves = new ArrayList<>();
    List<int[]> open = new ArrayList<>(List.of(IntStream.range(0, space.size()).toArray()));
    while (!open.isEmpty()) {
      Parallel.stopIfInterrupted();
      int[] points = open.remove(open.size() - 1);
      if (points.length <= LEAF) {
        leaves.add(points);
        continue;
      }
      int first = random.nextInt(points.length);
      int poleA = points[first];
      int poleB = points[(first + 1 + random.nextInt(points.length - 1)) % points.length];
      float apart = space.distance(poleA, poleB);
      long[] leanings = new long[points.length];
      int nearerA = 0;
      for (int i = 0; i < points.length; i++) {
        float leaning = space.distance(points[i], poleA) - space.distance(points[i], poleB);
        nearerA += leaning < 0 ? 1 : 0;
        leanings[i] = Ranked.of(Math.max(0, leaning + apart + 1), points[i]);
      }
      int[] sorted = Arrays.stream(leanings).sorted().mapToInt(Ranked::number).toArray();
      // Each side gets a quarter at least, so the tree is O(log n) deep.
      int cut = Math.max(points.length / 4, Math.min(points.length - points.length / 4, nearerA));
      open.add(Arrays.copyOfRange(sorted, cut, sorted.length));
      open.add(Arrays.copyOf(sorted, cut));
    }
    return leaves;
  }

  private static void meet(ShapeSpace space, int[] leaf, long[][] nearest) {
    long[][] all = new long[leaf.length][leaf.length - 1];
    for (int i = 0; i < leaf.length; i++) {
      for (int j = 0; j < i; j++) {
        float distance = space.distance(leaf[i], leaf[j]);
        all[i][j] = Ranked.of(distance, leaf[j]);
        all[j][i - 1] = Ranked.of(distance, leaf[i]);
      }
    }
    for (int i = 0; i < leaf.length; i++) {
      LongStream both = LongStream.concat(Arrays.stream(nearest[leaf[i]]), Arrays.stream(all[i]));
      nearest[leaf[i]] = both.sorted().distinct().limit(DEGREE).toArray();
    }
  }

  long[] nearest(int point) {
    return nearest[point];
  }

  /** The {@link Ranked} nearest other points within a limit. The count is at least 1. */
  public long[] search(int point, int count, float limit) {
    if (space.isTabled()) {
      return space.scan(point, count, limit);
    }
    long[] found = nearest[point];
    if (count > SURE && (found.length <= SURE || Ranked.distance(found[SURE]) <= limit)) {
      if (count >= space.size() && limit < Float.POSITIVE_INFINITY) {
        found = walk(point, DEGREE, limit, new BitSet());
      } else if (count > MOST_WALKED) {
        return space.scan(point, count, limit);
      } else {
        // The last of a walk's results are the least sure, so it goes for more than are wanted.
        found = walk(point, count + DEGREE, 0, new BitSet());
        if (found.length < count + DEGREE) {
          return space.scan(point, count, limit);
        }
      }
    }
    return Arrays.stream(found)
        .filter(each -> Ranked.distance(each) <= limit)
        .limit(count)
        .toArray();
  }

  /**
   * Looks at the links of each point that is among the {@code count} nearest so far, or within
   * {@code radius}, and gives all those points. Leaves {@code seen} clear.
   */
  private long[] walk(int start, int count, float radius, BitSet seen) {
    Nearest best = new Nearest(count, Float.POSITIVE_INFINITY);
    LongStream.Builder close = LongStream.builder();
    PriorityQueue<Long> open = new PriorityQueue<>(List.of(Ranked.of(0, start)));
    IntStream.Builder visited = IntStream.builder().add(start);
    seen.set(start);
    while (!open.isEmpty() && Ranked.distance(open.element()) <= Math.max(radius, best.bound())) {
      for (int point : links[Ranked.number(open.remove())]) {
        if (!seen.get(point)) {
          seen.set(point);
          visited.add(point);
          float distance = space.distance(start, point, Math.max(radius, best.bound()));
          if (best.offer(distance, point) || distance <= radius) {
            open.add(Ranked.of(distance, point));
          }
          if (distance <= radius) {
            close.add(Ranked.of(distance, point));
          }
        }
      }
    }
    visited.build().forEach(seen::clear);
    return LongStream.concat(Arrays.stream(best.sorted()), close.build())
        .sorted()
        .distinct()
        .toArray();
  }
}
