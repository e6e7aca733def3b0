package io.fragdist.bench.trees;

import io.fragdist.bench.Chart;
import io.fragdist.bench.Table;
import io.fragdist.geometry.Ball;
import io.fragdist.tree.BallTree;
import io.fragdist.tree.Ranking;
import java.awt.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Repeats the experiments of Retondaro and Esperança, "Optimized 2D Ball Trees" (2021). */
public final class Study2021 {
  /** The paper has one draw of each random set. Several show how much a draw matters. */
  private static final int DRAWS = 10;

  /** The paper's Tables IV and V, in the order of the sets and of {@link Variant}. */
  private static final double[][] TABLE_IV = {
    {66.79, 218.36, 70.48, 69.34, 68.10, 72.47, 72.69},
    {83.38, 102.71, 84.45, 88.67, 84.76, 87.04, 103.33},
    {149.17, 195.20, 822.74, 160.32, 167.02, 225.43, 214.95},
    {68.02, 93.26, 170.46, 68.80, 72.97, 91.00, 81.08},
    {65.55, 78.22, 138.18, 77.90, 68.35, 66.10, 82.68},
    {87.68, 118.35, 208.16, 98.94, 102.95, 101.25, 134.95}
  };

  private static final double[][] TABLE_V = {
    {29.31, 37.28, 29.07, 30.28, 29.91, 30.31, 31.75},
    {30.11, 33.27, 29.44, 32.12, 30.55, 30.85, 33.63},
    {48.21, 52.13, 67.13, 48.93, 48.56, 51.37, 50.45},
    {33.07, 37.23, 44.57, 33.47, 34.57, 35.69, 34.47},
    {32.98, 31.35, 36.30, 35.42, 32.28, 31.65, 32.12},
    {39.58, 38.64, 45.15, 42.64, 38.95, 37.01, 35.22}
  };

  private final PapersPage page;
  private final List<BallSet> sets = new ArrayList<>();
  private final Table counts = new Table("Set", "Pixels", "Circles here", "Circles in the paper");
  private final Chart covers = new Chart("The covers", 4, List.of());

  private Study2021(PapersPage page) {
    this.page = page;
  }

  public static void write(PapersPage page) throws IOException {
    var study = new Study2021(page);
    study.makeSets();
    study.compare("tree-distance", GridQuery.TREE_DISTANCE, TABLE_IV);
    study.compare("point-distance", GridQuery.POINT_DISTANCE, TABLE_V);
    study.allQueries();
    study.areas();
    study.rankings();
    study.buildTimes();
  }

  private void makeSets() throws IOException {
    addRandom("500-C", Distribution.CANTOR);
    addRandom("500-R", Distribution.UNIFORM);
    addCover("Border", Drawings.border(8), 247, 243, 1254);
    addCover(
        "Pangram",
        Drawings.text(List.of("The quick brown", "fox jumps over", "the lazy dog")),
        144,
        81,
        997);
    addCover("Rabbit 128", Drawings.rabbit(), 124, 122, 190);
    addCover("Rabbit 256", Drawings.rabbit(), 255, 250, 391);
    page.put("circles", counts);
    page.draw("covers", covers);
  }

  private void addRandom(String name, Distribution distribution) {
    sets.add(
        new BallSet(
            name,
            IntStream.range(0, DRAWS)
                .mapToObj(seed -> distribution.draw(500, 2, 0.01, seed))
                .toList()));
  }

  private void addCover(String name, Shape shape, int width, int height, int printed) {
    double[] circles = Drawings.cover(shape, width, height);
    sets.add(new BallSet(name, List.of(circles)));
    counts.row(
        name,
        width + " × " + height,
        Table.number(circles.length / 3.0, 0),
        Table.number(printed, 0));
    covers.circles(name, circles, width);
  }

  private void compare(String name, GridQuery query, double[][] printed) throws IOException {
    var table = new Table("Set", Variant.LABELS);
    var chart = new Chart(query.label + ": mean queue operations", 3, List.of("Here", "Paper"));
    for (int row = 0; row < sets.size(); row++) {
      BallSet set = sets.get(row);
      double[][] draws =
          Variant.ALL.stream()
              .map(
                  variant ->
                      set.each(
                          circles ->
                              query
                                  .run(variant.build(circles, true), Ranking.CHILD_GAP_THEN_SPAN)
                                  .all()))
              .toArray(double[][]::new);
      double[] means = Arrays.stream(draws).mapToDouble(Study2021::mean).toArray();
      double[] paper = printed[row];
      table.row("**" + set.name() + "**", 1, means);
      table.row(
          "paper",
          IntStream.range(0, means.length)
              .mapToObj(i -> i < paper.length ? Table.number(paper[i], 1) : "")
              .toList());
      if (set.draws().size() > 1) {
        table.row(
            "difference",
            IntStream.range(0, means.length)
                .mapToObj(
                    i ->
                        i < paper.length
                            ? Table.format("%+.0f%%", 100 * (means[i] / paper[i] - 1))
                            : "")
                .toList());
        table.row(
            "range of draws",
            Arrays.stream(draws)
                .map(values -> Arrays.stream(values).summaryStatistics())
                .map(range -> Table.format("%.0f–%.0f", range.getMin(), range.getMax()))
                .toList());
      }
      chart.bars(set.name(), Variant.LABELS, means, paper);
    }
    page.put(name, table);
    page.draw(name, chart);
  }

  private void allQueries() throws IOException {
    var text = new StringBuilder();
    for (GridQuery query : GridQuery.values()) {
      var table = new Table(query.label, Variant.LABELS);
      for (BallSet set : sets) {
        table.row(
            set.name(),
            Variant.ALL.stream()
                .map(
                    variant ->
                        closeAndDistant(
                            query, variant.build(set.first(), true), Ranking.CHILD_GAP_THEN_SPAN))
                .toList());
      }
      text.append(text.isEmpty() ? "" : "\n").append(table);
    }
    page.put("six-queries", text);
  }

  private static String closeAndDistant(GridQuery query, BallTree tree, Ranking ranking) {
    GridQuery.Means means = query.run(tree, ranking);
    return Table.format("%.0f / %.0f", means.close(), means.distant());
  }

  private void areas() throws IOException {
    var table = new Table("Set", Variant.LABELS);
    var chart =
        new Chart("Total area, with and without enclosing leaves", 3, List.of("With", "Without"));
    for (BallSet set : sets) {
      double[] with = areas(set, true);
      double[] without = areas(set, false);
      table.row("**" + set.name() + "**", 1, with);
      table.row("without", 1, without);
      chart.bars(set.name(), Variant.LABELS, with, without);
    }
    page.put("areas", table);
    page.draw("areas", chart);
    page.put("quoted-areas", quotedAreas());
  }

  /** The few areas that the paper gives as numbers. */
  private Table quotedAreas() {
    var table = new Table("Figure", "Paper", "Here");
    table.row(
        "500-C: k-d's area ÷ bottom-up's",
        "over 2.2",
        Table.number(share(named("500-C"), Variant.KD), 2));
    var v0 =
        sets.stream().mapToDouble(set -> 100 * (share(set, Variant.V0) - 1)).summaryStatistics();
    table.row(
        "V0's area above bottom-up's",
        "2 to 6%; Pangram 20%",
        Table.format("%.0f to %.0f%%", v0.getMin(), v0.getMax()));
    table.row(
        "Rabbit 128, bottom-up: without → with",
        "53 → 50.9",
        gain(named("Rabbit 128"), Variant.BOTTOM_UP));
    table.row(
        "Border, Q(0.2): without → with", "54.4 → 33.6", gain(named("Border"), Variant.Q_FIFTH));
    return table;
  }

  private BallSet named(String name) {
    return sets.stream().filter(set -> set.name().equals(name)).findFirst().orElseThrow();
  }

  private static double share(BallSet set, Variant variant) {
    double[] areas = areas(set, true);
    return areas[variant.ordinal()] / areas[Variant.BOTTOM_UP.ordinal()];
  }

  private static String gain(BallSet set, Variant variant) {
    return Table.format(
        "%.1f → %.1f", areas(set, false)[variant.ordinal()], areas(set, true)[variant.ordinal()]);
  }

  /** In units in which the smallest circle around the set has radius 1. */
  private static double[] areas(BallSet set, boolean enclosingLeaves) {
    return Variant.ALL.stream()
        .mapToDouble(
            variant ->
                mean(
                    set.each(
                        circles -> {
                          BallTree tree = Variant.KD.build(circles, true);
                          Ball root = tree.ball(tree.root());
                          return variant.area(circles, enclosingLeaves)
                              / (root.radius() * root.radius());
                        })))
        .toArray();
  }

  private void rankings() throws IOException {
    List<String> names = List.of("Nodes", "Nodes, span", "Children", "Children, span");
    var table = new Table("Set", names);
    for (BallSet set : sets) {
      BallTree tree = Variant.BOTTOM_UP.build(set.first(), true);
      table.row(
          set.name(),
          Arrays.stream(Ranking.values())
              .map(ranking -> closeAndDistant(GridQuery.TREE_DISTANCE, tree, ranking))
              .toList());
    }
    page.put("rankings", table);
  }

  private void buildTimes() throws IOException {
    List<String> columns = new ArrayList<>(Variant.LABELS);
    columns.add("k-d with enclosing leaves");
    var table = new Table("Set", columns);
    for (BallSet set : sets) {
      List<DoubleSupplier> tasks = new ArrayList<>();
      Variant.ALL.forEach(variant -> tasks.add(() -> variant.build(set.first(), false).root()));
      tasks.add(() -> Variant.KD.build(set.first(), true).root());
      table.row(set.name(), 2, Stopwatch.bestOf(40, tasks));
    }
    page.put("build-times", table + "\nMilliseconds, best of 40; " + Stopwatch.machine() + ".\n");
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private record BallSet(String name, List<double[]> draws) {
    double[] first() {
      return draws.get(0);
    }

    double[] each(ToDoubleFunction<double[]> measure) {
      return draws.stream().mapToDouble(measure).toArray();
    }
  }
}
