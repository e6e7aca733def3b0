package io.fragdist.bench.trees;

import io.fragdist.bench.Chart;
import io.fragdist.bench.Table;
import io.fragdist.tree.internal.BottomUpBuilder;
import io.fragdist.tree.internal.Builder;
import io.fragdist.tree.internal.CheapOnlineBuilder;
import io.fragdist.tree.internal.KdBuilder;
import io.fragdist.tree.internal.Nodes;
import io.fragdist.tree.internal.OnlineBuilder;
import io.fragdist.tree.internal.TopDownBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Repeats the experiments of Omohundro, "Five Balltree Construction Algorithms" (1989). */
public final class Study1989 {
  private static final List<String> NAMES =
      List.of("k-d", "Top-down", "On-line", "Cheap", "Bottom-up");
  private static final List<Builder> BUILDERS =
      List.of(
          new KdBuilder(),
          new TopDownBuilder(),
          new OnlineBuilder(),
          new CheapOnlineBuilder(),
          new BottomUpBuilder());
  private static final int KD = 0;
  private static final int TOP_DOWN = 1;
  private static final int ONLINE = 2;
  private static final int CHEAP = 3;
  private static final int BOTTOM_UP = 4;

  private static final int[] SIZES = {25, 50, 100, 200, 300, 400, 500};
  private static final int DRAWS = 10;

  private Study1989() {}

  public static void write(PapersPage page) throws IOException {
    var volumeChart = new Chart("Volume by number of leaves", 4, NAMES);
    var timeChart = new Chart("Milliseconds by number of leaves", 4, NAMES);
    var volumeTable = new Table("Volume", NAMES);
    var timeTable = new Table("Milliseconds", NAMES);
    List<Outcome> outcomes = new ArrayList<>();
    for (int dimensions : new int[] {2, 5}) {
      for (Distribution distribution : Distribution.values()) {
        double[][] volumes = new double[BUILDERS.size()][SIZES.length];
        double[][] times = new double[BUILDERS.size()][SIZES.length];
        // The largest first, which warms the JVM for the small ones.
        for (int size = SIZES.length - 1; size >= 0; size--) {
          List<DoubleSupplier> tasks = tasks(distribution, dimensions, SIZES[size]);
          double[] best = Stopwatch.bestOf(size == SIZES.length - 1 ? 6 : 2, tasks);
          for (int builder = 0; builder < best.length; builder++) {
            volumes[builder][size] = tasks.get(builder).getAsDouble();
            times[builder][size] = best[builder] / DRAWS;
          }
        }
        var outcome =
            new Outcome(
                distribution.label + " " + dimensions + "-D",
                distribution,
                last(volumes),
                last(times));
        outcomes.add(outcome);
        volumeChart.lines(outcome.name(), SIZES, volumes);
        timeChart.lines(outcome.name(), SIZES, times);
        volumeTable.row(outcome.name(), 2, outcome.volumes());
        timeTable.row(outcome.name(), 2, outcome.times());
      }
    }
    page.put("volumes", volumeTable);
    page.put("times", timeTable + "\nBest of 6; " + Stopwatch.machine() + ".\n");
    page.put("findings", findings(outcomes));
    page.draw("volumes", volumeChart);
    page.draw("times", timeChart);
  }

  /** For each builder, the building of all draws, which gives their mean volume. */
  private static List<DoubleSupplier> tasks(Distribution distribution, int dimensions, int size) {
    List<double[]> draws =
        IntStream.range(0, DRAWS)
            .mapToObj(seed -> distribution.draw(size, dimensions, 0, seed))
            .toList();
    return BUILDERS.stream()
        .<DoubleSupplier>map(
            builder ->
                () -> {
                  double sum = 0;
                  for (double[] leaves : draws) {
                    var nodes = new Nodes(dimensions, leaves);
                    builder.link(nodes);
                    sum += nodes.volume();
                  }
                  return sum / DRAWS;
                })
        .toList();
  }

  private static Table findings(List<Outcome> all) {
    List<Outcome> uniform =
        all.stream().filter(o -> o.distribution() == Distribution.UNIFORM).toList();
    List<Outcome> structured =
        all.stream()
            .filter(
                o ->
                    o.distribution() == Distribution.CANTOR
                        || o.distribution() == Distribution.CURVE)
            .toList();
    var table = new Table("The paper's finding", "Holds for", "Fails for");
    check(table, "Bottom-up has the least volume", all, o -> rank(o.volumes(), BOTTOM_UP) == 1);
    check(table, "On-line is first or second", all, o -> rank(o.volumes(), ONLINE) <= 2);
    check(
        table,
        "Cheap has more volume than on-line",
        all,
        o -> o.volumes()[CHEAP] > o.volumes()[ONLINE]);
    check(
        table,
        "On uniform points top-down is last, after cheap",
        uniform,
        o -> rank(o.volumes(), TOP_DOWN) == 5 && rank(o.volumes(), CHEAP) == 4);
    check(
        table,
        "On Cantor and curve data k-d is among the last two",
        structured,
        o -> rank(o.volumes(), KD) >= 4);
    check(table, "k-d is the quickest", all, o -> rank(o.times(), KD) == 1);
    check(table, "Cheap is first or second in time", all, o -> rank(o.times(), CHEAP) <= 2);
    check(
        table,
        "Bottom-up or top-down is the slowest",
        all,
        o -> rank(o.times(), BOTTOM_UP) == 5 || rank(o.times(), TOP_DOWN) == 5);
    return table;
  }

  private static void check(
      Table table, String finding, List<Outcome> outcomes, Predicate<Outcome> holds) {
    List<String> failures = outcomes.stream().filter(holds.negate()).map(Outcome::name).toList();
    table.row(
        finding,
        (outcomes.size() - failures.size()) + " of " + outcomes.size(),
        String.join(", ", failures));
  }

  /** 1 for the least. */
  private static long rank(double[] values, int builder) {
    return 1 + Arrays.stream(values).filter(value -> value < values[builder]).count();
  }

  private static double[] last(double[][] series) {
    return Arrays.stream(series).mapToDouble(values -> values[values.length - 1]).toArray();
  }

  /** The builders' figures at the largest size. */
  private record Outcome(
      String name, Distribution distribution, double[] volumes, double[] times) {}
}
