package io.fragdist.alike.internal;

import io.fragdist.internal.support.DisjointSets;
import io.fragdist.internal.support.Parallel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Average linkage along the edges of a {@link NeighbourGraph}. Two clusters merge if an edge joins
 * them and the mean distance between samples of them is within a limit, which rises in steps to the
 * threshold. So a chain of damaged letters does not join two types. Time is near linear.
 */
public final class Clustering {
  /** The members that stand for a cluster. */
  private static final int SAMPLE = 8;

  /** The limit rises from half the threshold in so many steps. */
  private static final int STEPS = 6;

  /** The threshold is chosen on so many points, so that it does not fall as an archive grows. */
  private static final int SURVEYED = 1000;

  /** It lies this share of the way from a usual point's nearest to a usual pair. */
  private static final double SHARE = 0.4;

  /** But no further than this, which is about half of what parts c from o. */
  private static final double WIDEST_MARGIN = 0.15;

  /** If the nearest is this share of a usual pair away, most shapes have no twin to go by. */
  private static final double TWINLESS = 0.55;

  /**
   * The limit is lower by up to this share if both clusters are large. A damaged letter is far from
   * all others, but two crowds that far apart are two letters.
   */
  private static final double STRICTER = 0.3;

  private final ShapeSpace space;
  private final DisjointSets sets;

  /** For each cluster's root, the members with the lowest lots, as {@link Ranked} by those. */
  private final long[][] samples;

  private final int[] sizes;

  private record Pair(int lowerRoot, int higherRoot, int sizeClass) {}

  /** The mean distances of the pairs that have not merged. */
  private final Map<Pair, Double> refused = new HashMap<>();

  private Clustering(ShapeSpace space) {
    this.space = space;
    sets = new DisjointSets(space.size());
    SplittableRandom lots = new SplittableRandom(1);
    samples = new long[space.size()][];
    Arrays.setAll(samples, point -> new long[] {Ranked.of(lots.nextFloat(), point)});
    sizes = new int[space.size()];
    Arrays.setAll(sizes, point -> space.shapesOfPoint[point].length);
  }

  /** The distance up to which shapes of this set are taken for the same. */
  public static double threshold(ShapeSpace space, int threads) {
    int count = Math.min(SURVEYED, space.size());
    int[] points =
        new SplittableRandom(1)
            .ints(0, Math.max(1, space.size()))
            .distinct()
            .limit(count)
            .toArray();
    List<double[]> rows =
        Parallel.map(
            threads,
            count,
            i ->
                Arrays.stream(points)
                    .mapToDouble(other -> space.distance(points[i], other))
                    .sorted()
                    .toArray());
    if (count < 2) {
      return 0;
    }
    // An equal copy is a point's nearest.
    double near =
        median(
            IntStream.range(0, count)
                .mapToDouble(i -> space.shapesOfPoint[points[i]].length > 1 ? 0 : rows.get(i)[1])
                .toArray());
    double usual = median(rows.stream().mapToDouble(row -> row[(count + 1) / 2]).toArray());
    return near > TWINLESS * usual
        ? WIDEST_MARGIN
        : near + Math.min(WIDEST_MARGIN, SHARE * (usual - near));
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }

  /** The shapes of each cluster, the most typical first; the largest cluster comes first. */
  public static List<List<Integer>> clusters(
      ShapeSpace space, NeighbourGraph graph, double threshold, int threads) {
    long[] edges =
        IntStream.range(0, Math.multiplyExact(space.size(), NeighbourGraph.DEGREE))
            .filter(
                edge ->
                    edge % NeighbourGraph.DEGREE
                        < graph.nearest(edge / NeighbourGraph.DEGREE).length)
            .mapToLong(edge -> Ranked.of(Ranked.distance(end(graph, edge)), edge))
            .sorted()
            .toArray();
    Clustering clustering = new Clustering(space);
    for (int step = 0; step <= STEPS; step++) {
      clustering.mergeAlong(graph, edges, threshold * (STEPS + step) / (2 * STEPS));
    }
    List<List<Integer>> points = clustering.sets.sets(point -> point);
    int[] roots =
        points.stream().mapToInt(members -> clustering.sets.find(members.get(0))).toArray();
    return Parallel.map(threads, roots.length, i -> clustering.shapes(points.get(i), roots[i]))
        .stream()
        .sorted(Comparator.comparingInt(shapes -> -shapes.size()))
        .toList();
  }

  private static long end(NeighbourGraph graph, int edge) {
    return graph.nearest(edge / NeighbourGraph.DEGREE)[edge % NeighbourGraph.DEGREE];
  }

  private void mergeAlong(NeighbourGraph graph, long[] edges, double limit) {
    for (int i = 0; i < edges.length && Ranked.distance(edges[i]) <= limit; i++) {
      int edge = Ranked.number(edges[i]);
      int a = sets.find(edge / NeighbourGraph.DEGREE);
      int b = sets.find(Ranked.number(end(graph, edge)));
      if (a == b) {
        continue;
      }
      int size = sizes[a] + sizes[b];
      double own = limit * (1 - STRICTER * (1 - 1.0 / Math.min(sizes[a], sizes[b])));
      // A pair is measured again once it has doubled.
      Pair pair = new Pair(Math.min(a, b), Math.max(a, b), Integer.highestOneBit(size));
      if (Ranked.distance(edges[i]) <= own
          && refused.computeIfAbsent(pair, unused -> meanDistance(samples[a], samples[b])) <= own) {
        refused.remove(pair);
        LongStream both = LongStream.concat(Arrays.stream(samples[a]), Arrays.stream(samples[b]));
        sets.unite(a, b);
        samples[sets.find(a)] = both.sorted().limit(SAMPLE).toArray();
        sizes[sets.find(a)] = size;
      }
    }
  }

  /** Each member of the larger sample meets two of the other. */
  private double meanDistance(long[] these, long[] those) {
    Parallel.stopIfInterrupted();
    long[] more = these.length >= those.length ? these : those;
    long[] fewer = these.length >= those.length ? those : these;
    int meetings = Math.min(2, fewer.length);
    double sum = 0;
    for (int i = 0; i < meetings * more.length; i++) {
      int partner = (i / meetings + i % meetings) % fewer.length;
      sum += space.distance(Ranked.number(more[i / meetings]), Ranked.number(fewer[partner]));
    }
    return sum / meetings / more.length;
  }

  /** A point is the more typical, the nearer it is to the sample's other members. */
  private List<Integer> shapes(List<Integer> points, int root) {
    return points.stream()
        .mapToLong(
            point -> {
              long[] others =
                  Arrays.stream(samples[root])
                      .filter(each -> Ranked.number(each) != point)
                      .toArray();
              return Ranked.of(
                  others.length == 0 ? 0 : (float) meanDistance(new long[] {point}, others), point);
            })
        .sorted()
        .mapToObj(ranked -> space.shapesOfPoint[Ranked.number(ranked)])
        .flatMapToInt(Arrays::stream)
        .boxed()
        .toList();
  }
}
