package io.fragdist.tree.internal;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * What Retondaro and Esperança's V0 and V1 share: the first subtree of a list is joined with the
 * Voronoi neighbour that makes the smallest ball with it, and their parent enters the list.
 *
 * <p>The paper draws the diagram anew after each join, which takes O(n² log n) time. Here that is
 * done whenever the list has shrunk by an eighth, and in between a parent inherits its children's
 * neighbours. So all diagrams together cost about eight times the first.
 */
final class VoronoiPairing {
  /** The share of the list that may be joined on one diagram. */
  static final double REDRAW_AFTER = 0.125;

  private VoronoiPairing() {}

  /**
   * Links all leaves. With a {@code redrawAfter} of 0 this is the paper's algorithm to the letter.
   */
  static void link(Nodes nodes, Comparator<Integer> listOrder, double redrawAfter) {
    var list = new PriorityQueue<Integer>(listOrder.thenComparingInt(node -> node));
    for (int leaf = 0; leaf < nodes.leaves; leaf++) {
      list.add(leaf);
    }
    while (list.size() > 1) {
      var diagram =
          new VoronoiNeighbours(nodes, list.stream().mapToInt(node -> node).sorted().toArray());
      int joins = Math.max(1, (int) (redrawAfter * list.size()));
      while (joins > 0) {
        int node = list.remove();
        if (diagram.has(node)) {
          int mate = bestMate(nodes, node, diagram.of(node));
          int parent = nodes.link(node, mate);
          diagram.merge(node, mate, parent);
          list.add(parent);
          joins--;
        }
      }
      list.removeIf(node -> !diagram.has(node));
    }
  }

  private static int bestMate(Nodes nodes, int node, Iterable<Integer> neighbours) {
    int best = -1;
    for (int other : neighbours) {
      if (best < 0 || nodes.jointRadius(node, other) < nodes.jointRadius(node, best)) {
        best = other;
      }
    }
    return best;
  }
}
