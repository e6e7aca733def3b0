package io.fragdist.tree.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;

/**
 * The subtrees whose centres have adjoining Voronoi cells, which are the edges of the centres'
 * Delaunay triangulation. Collinear centres neighbour those next to them on their line.
 *
 * <p>JTS triangulates in floating point, and can fail on sites that nearly coincide or are nearly
 * on one circle. So the centres are first rounded to a grid of 2²⁰ steps across their extent.
 * Subtrees that share a grid point are chained in their order, and the first of them stands for the
 * site.
 */
final class VoronoiNeighbours implements PairingRounds.Candidates {
  private static final double GRID_STEPS = 1 << 20;

  private final List<List<Integer>> neighbours = new ArrayList<>();

  VoronoiNeighbours(Nodes nodes, int[] subtrees) {
    var extent = new Envelope();
    for (int node : subtrees) {
      extent.expandToInclude(nodes.balls[3 * node], nodes.balls[3 * node + 1]);
      neighbours.add(new ArrayList<>());
    }
    double step = Math.max(extent.maxExtent() / GRID_STEPS, Double.MIN_NORMAL);
    Map<Coordinate, List<Integer>> sites = new TreeMap<>();
    for (int place = 0; place < subtrees.length; place++) {
      double x = Math.rint((nodes.balls[3 * subtrees[place]] - extent.getMinX()) / step);
      double y = Math.rint((nodes.balls[3 * subtrees[place] + 1] - extent.getMinY()) / step);
      List<Integer> sharing =
          sites.computeIfAbsent(new Coordinate(x, y), site -> new ArrayList<>());
      if (!sharing.isEmpty()) {
        connect(sharing.get(sharing.size() - 1), place);
      }
      sharing.add(place);
    }
    if (sites.size() > 1) {
      connectSites(sites);
    }
  }

  @Override
  public int[] of(int place) {
    return neighbours.get(place).stream().mapToInt(Integer::intValue).sorted().toArray();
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
    neighbours.get(a).add(b);
    neighbours.get(b).add(a);
  }
}
