package io.fragdist.tree.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The 2021 paper's builders on inputs where their rules show. */
class PairingTest {
  /** On a line: a small ball far off, then a close pair, then another far off. */
  private static final double[] ROW = {0, 0, 0.1, 10, 0, 0.2, 11, 0, 0.3, 30, 0, 0.4};

  @Test
  void qLetsTheSmallestChooseAndKeepsOnlyItsShareOfPairs() {
    assertThat(joins(new QBuilder(1))).containsExactly(List.of(0, 1), List.of(2, 3), List.of(4, 5));
    assertThat(joins(new QBuilder(0.5)))
        .containsExactly(List.of(0, 1), List.of(2, 4), List.of(3, 5));
  }

  @Test
  void v0LetsAParentBeChosenAtOnce() {
    assertThat(joins(new V0Builder())).containsExactly(List.of(0, 1), List.of(2, 4), List.of(3, 5));
  }

  @Test
  void collinearAndCoincidentCentresAreChained() {
    var nodes = new Nodes(2, new double[] {0, 0, 1, 4, 2, 1, 2, 1, 1, 2, 1, 1, 2, 1, 1});
    var diagram = new VoronoiNeighbours(nodes, Ordering.natural(5));
    assertThat(diagram.of(0)).containsExactly(2);
    assertThat(diagram.of(2)).containsExactly(0, 1, 3);
    assertThat(diagram.of(4)).containsExactly(3);
  }

  @Test
  void inheritedNeighboursServeAsWellAsANewDiagramAfterEachJoin() {
    double[] leaves = new Random(10).doubles(3 * 300).toArray();
    for (int at = 2; at < leaves.length; at += 3) {
      leaves[at] *= 0.01;
    }
    var literal = new Nodes(2, leaves);
    VoronoiPairing.link(literal, Comparator.comparingDouble(literal::radius), 0);
    var quick = new Nodes(2, leaves);
    new V0Builder().link(quick);
    assertThat(quick.volume() / literal.volume()).isBetween(0.99, 1.01);
  }

  private static List<List<Integer>> joins(Builder builder) {
    var nodes = new Nodes(2, ROW);
    builder.link(nodes);
    return List.of(4, 5, 6).stream()
        .map(node -> List.of(nodes.left(node), nodes.right(node)))
        .toList();
  }
}
