package io.fragdist.bench.trees;

import io.fragdist.Fragdist;
import io.fragdist.Scan;
import io.fragdist.bench.Table;
import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Pose;
import io.fragdist.tree.BallTree;
import io.fragdist.tree.Buckets;
import java.awt.BasicStroke;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The measurements behind the default builder. */
public final class BuilderStudy {
  private static final int QUERIES_PER_GLYPH = 20;
  private static final int QUERIES_PER_LARGE_COVER = 2000;

  private BuilderStudy() {}

  public static void print() throws IOException {
    List<Input> inputs = inputs();
    System.out.println(Stopwatch.machine() + "\n");
    print("Total area as a share of bottom-up's", areas(inputs));
    print("Milliseconds to build", buildTimes(inputs));
    print("Milliseconds to build + to answer the queries", totalTimes(inputs));
    print("Milliseconds for the queries, by most circles in a leaf", leafSizes(inputs));
    print("The default builder on many circles", growth());
  }

  private static void print(String title, Table table) {
    System.out.println(title + "\n\n" + table);
  }

  private static List<Input> inputs() throws IOException {
    List<double[]> glyphs;
    try (Scan scan = Fragdist.open(Path.of("testdata", "letter.pdf"))) {
      glyphs =
          scan.page(1).fragments().stream()
              .map(fragment -> Drawings.triples(fragment.circles()))
              .filter(circles -> circles.length <= 3 * 200)
              .toList();
    }
    List<String> paragraph = Collections.nCopies(6, "The quick brown fox jumps over the lazy dog");
    var coast = new BasicStroke(5, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    return List.of(
        new Input("Glyphs", glyphs, QUERIES_PER_GLYPH),
        large("Paragraph", Drawings.cover(Drawings.text(paragraph), 860, 310)),
        large("Border", Drawings.cover(Drawings.border(22), 900, 900)),
        large("Torn piece", Drawings.cover(Drawings.tornPiece(1), 1700, 1700)),
        large(
            "Coastline",
            Drawings.cover(coast.createStrokedShape(Drawings.tornPiece(2)), 1150, 1150)));
  }

  private static Input large(String name, double[] circles) {
    return new Input(name, List.of(circles), QUERIES_PER_LARGE_COVER);
  }

  private static Table areas(List<Input> inputs) {
    var table = new Table("Input", "Trees", "Circles", "Auto", "k-d", "Auto, no enclosing leaves");
    for (Input input : inputs) {
      double bottomUp = input.area(Variant.BOTTOM_UP, true);
      table.row(
          input.name(),
          Table.number(input.covers().size(), 0),
          Table.number(input.covers().stream().mapToInt(circles -> circles.length / 3).sum(), 0),
          Table.number(input.area(Variant.AUTO, true) / bottomUp, 3),
          Table.number(input.area(Variant.KD, true) / bottomUp, 3),
          Table.number(input.area(Variant.AUTO, false) / input.area(Variant.BOTTOM_UP, false), 3));
    }
    return table;
  }

  private static Table buildTimes(List<Input> inputs) {
    var table = new Table("Input", "k-d", "Auto", "Auto ÷ k-d", "Auto ÷ k-d, no enclosing leaves");
    for (Input input : inputs) {
      double[] times =
          Stopwatch.bestOf(
              30,
              List.of(
                  input.building(Variant.KD, true),
                  input.building(Variant.AUTO, true),
                  input.building(Variant.KD, false),
                  input.building(Variant.AUTO, false)));
      table.row(input.name(), 2, times[0], times[1], times[1] / times[0], times[3] / times[2]);
    }
    return table;
  }

  private static Table totalTimes(List<Input> inputs) {
    var table = new Table("Builder", inputs.stream().map(Input::name).toList());
    // The on-line and top-down builders make deep trees of large covers, and would take minutes.
    for (Variant variant :
        List.of(
            Variant.AUTO, Variant.KD, Variant.BOTTOM_UP, Variant.Q_HALF, Variant.V0, Variant.V1)) {
      List<String> cells = new ArrayList<>();
      for (Input input : inputs) {
        List<BallTree> trees = input.build(variant, true);
        DoubleSupplier queries =
            input.querying(trees, (a, b) -> a.nearestLeaves(b).orElseThrow().distance());
        double[] times = Stopwatch.bestOf(3, List.of(input.building(variant, true), queries));
        cells.add(Table.format("%,.1f + %,.1f", times[0], times[1]));
      }
      table.row(variant.label, cells);
    }
    return table;
  }

  private static Table leafSizes(List<Input> inputs) {
    List<Integer> sizes = List.of(1, 2, 4, 8, 16, 32);
    var table = new Table("Input", sizes.stream().map(String::valueOf).toList());
    for (Input input : inputs) {
      List<BallTree> trees = input.build(Variant.AUTO, true);
      List<DoubleSupplier> tasks = new ArrayList<>();
      for (int size : sizes) {
        tasks.add(input.querying(trees, (a, b) -> Buckets.distance(a, b, size)));
      }
      table.row(input.name(), 1, Stopwatch.bestOf(10, tasks));
    }
    return table;
  }

  private static Table growth() {
    var table = new Table("Circles", "Uniform, ms", "ns ÷ n log₂ n", "Cantor, ms", "ns ÷ n log₂ n");
    for (int count = 1000; count <= 1_000_000; count *= 10) {
      double radius = 0.25 / Math.sqrt(count);
      double[] times =
          Stopwatch.bestOf(
              count < 100_000 ? 20 : 3,
              List.of(
                  large("", Distribution.UNIFORM.draw(count, 2, radius, 1))
                      .building(Variant.AUTO, true),
                  large("", Distribution.CANTOR.draw(count, 2, radius, 1))
                      .building(Variant.AUTO, true)));
      double scale = 1e6 / (count * Math.log(count) / Math.log(2));
      table.row(Table.number(count, 0), 1, times[0], times[0] * scale, times[1], times[1] * scale);
    }
    return table;
  }

  private record Input(String name, List<double[]> covers, int queriesPerTree) {
    List<BallTree> build(Variant variant, boolean enclosingLeaves) {
      return covers.stream().map(circles -> variant.build(circles, enclosingLeaves)).toList();
    }

    double area(Variant variant, boolean enclosingLeaves) {
      return covers.stream().mapToDouble(circles -> variant.area(circles, enclosingLeaves)).sum();
    }

    DoubleSupplier building(Variant variant, boolean enclosingLeaves) {
      return () -> build(variant, enclosingLeaves).size();
    }

    /** Each tree against turned copies up to four root radii away, as on the 2021 paper's grid. */
    DoubleSupplier querying(List<BallTree> trees, ToDoubleBiFunction<BallTree, BallTree> query) {
      var random = new Random(1);
      List<BallTree> copies = new ArrayList<>();
      for (BallTree tree : trees) {
        Ball root = tree.ball(tree.root());
        double reach = 4 * root.radius();
        for (int i = 0; i < queriesPerTree; i++) {
          Pose away =
              Pose.of(
                  random.nextDouble(2 * Math.PI),
                  root.x() + random.nextDouble(-reach, reach),
                  root.y() + random.nextDouble(-reach, reach));
          copies.add(tree.placed(Pose.of(0, -root.x(), -root.y()).then(away)));
        }
      }
      return () ->
          IntStream.range(0, copies.size())
              .mapToDouble(i -> query.applyAsDouble(trees.get(i / queriesPerTree), copies.get(i)))
              .sum();
    }
  }
}
