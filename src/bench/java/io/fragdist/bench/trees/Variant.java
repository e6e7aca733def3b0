package io.fragdist.bench.trees;

import io.fragdist.geometry.Ball;
import io.fragdist.tree.BallTree;
import io.fragdist.tree.TreeBuilder;
import io.fragdist.tree.TreeOptions;
import java.util.List;

/** The 2021 paper's builders in the order of its tables, and the default. */
enum Variant {
  BOTTOM_UP("Bottom-up", TreeBuilder.BOTTOM_UP, 1),
  KD("k-d", TreeBuilder.KD, 1),
  ONLINE("On-line", TreeBuilder.ONLINE, 1),
  Q_FIFTH("Q(0.2)", TreeBuilder.Q, 0.2),
  Q_HALF("Q(0.5)", TreeBuilder.Q, 0.5),
  V0("V0", TreeBuilder.V0, 1),
  V1("V1", TreeBuilder.V1, 1),
  AUTO("Auto", TreeBuilder.AUTO, 1);

  static final List<Variant> ALL = List.of(values());
  static final List<String> LABELS = ALL.stream().map(variant -> variant.label).toList();

  final String label;
  private final TreeOptions options;

  Variant(String label, TreeBuilder builder, double alpha) {
    this.label = label;
    options = TreeOptions.defaults().withBuilder(builder).withQAlpha(alpha);
  }

  BallTree build(double[] circles, boolean enclosingLeaves) {
    return BallTree.of(circles, options.withEnclosingLeaves(enclosingLeaves));
  }

  /** The area of all balls of the tree, leaves included. */
  double area(double[] circles, boolean enclosingLeaves) {
    BallTree tree = build(circles, enclosingLeaves);
    double area = 0;
    for (int node = 0; node <= tree.root(); node++) {
      Ball ball = tree.ball(node);
      area += Math.PI * ball.radius() * ball.radius();
    }
    return area;
  }
}
