package io.fragdist.tree.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;

/**
 * Which subtrees' centres have adjoining Voronoi cells: the edges of their Delaunay triangulation.
 * Collinear centres neighbour those next to them on their line.
 *
 * <p>JTS triangulates in floating point, and can fail on sites that nearly coincide. So the centres
 * are first rounded to a grid of 2²⁰ steps across their extent, on which its orientation tests are
 * exact. Subtrees that share a grid point are chained in their order, and the first of them stands
 * for the site.
 */
final class VoronoiNeighbours {
  private static final double GRID_STEPS = 1 << 20;

  private final Map<Integer, Set<Integer>> neighbours = new HashMap<>();

  VoronoiNeighbours(Nodes nodes, int[] subtrees) {
    var extent = new Envelope();
    for (int node : subtrees) {
      extent.expandToInclude(nodes.balls[3 * node], nodes.balls[3 * node + 1]);
      neighbours.put(node, new TreeSet<>());
    }
    double step = Math.max(extent.maxExtent() / GRID_STEPS, Double.MIN_NORMAL);
    Map<Coordinate, List<Integer>> sites = new TreeMap<>();
    for (int node : subtrees) {
      double x = Math.rint((nodes.balls[3 * node] - extent.getMinX()) / step);
      double y = Math.rint((nodes.balls[3 * node + 1] - extent.getMinY()) / step);
      List<Integer> sharing =
          sites.computeIfAbsent(new Coordinate(x, y), site -> new ArrayList<>());
      if (!sharing.isEmpty()) {
        connect(sharing.get(sharing.size() - 1), node);
      }
      sharing.add(node);
    }
    if (sites.size() > 1) {
      connectSites(sites);
    }
  }

  /** False once the subtree has been merged. */
  boolean has(int node) {
    return neighbours.containsKey(node);
  }

  /** In rising order. */
  Set<Integer> of(int node) {
    return Objects.requireNonNull(neighbours.get(node));
  }

  /** Replaces two subtrees by their parent, which inherits their neighbours. */
  void merge(int a, int b, int parent) {
    neighbours.put(parent, new TreeSet<>());
    for (int child : new int[] {a, b}) {
      for (int other : of(child)) {
        if (other != a && other != b) {
          of(other).remove(child);
          connect(other, parent);
        }
      }
      neighbours.remove(child);
    }
  }

  private void connectSites(Map<Coordinate, List<Integer>> sites) {
    var triangulation = new DelaunayTriangulationBuilder();
    triangulation.setSites(sites.keySet());
    for (Object item : triangulation.getSubdivision().getEdges()) {
      QuadEdge edge = (QuadEdge) item;
      List<Integer> from = sites.get(edge.orig().getCoordinate());
      List<Integer> to = sites.get(edge.dest().getCoordinate());
      // The corners of JTS's surrounding frame are no sites.
      if (from != null && to != null) {
        connect(from.get(0), to.get(0));
      }
    }
  }

  private void connect(int a, int b) {
    of(a).add(b);
    of(b).add(a);
  }
}
