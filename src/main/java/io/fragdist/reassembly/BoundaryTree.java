package io.fragdist.reassembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * A balanced ball tree over the rings of a {@link Boundary}. Immutable.
 *
 * <p>A fragment's own tree holds its inside, with balls as large as the piece. Queries along a seam
 * need small balls and the order of the outline, so each leaf here holds a few consecutive
 * segments, and a walk that takes first children first meets each ring's segments in order. Node 0
 * is the root; a node's first child is the next node. The depth is logarithmic, so walks recurse.
 */
final class BoundaryTree {
  /** The most segments in a leaf. */
  static final int LEAF = 8;

  private final double[] balls;
  private final int[] links;

  /** Every ball is widened by {@code slack}. */
  BoundaryTree(double[] xs, double[] ys, int[] rings, double slack) {
    Builder builder = new Builder(xs, ys, rings, slack);
    balls = Arrays.copyOf(builder.balls, 3 * builder.size);
    links = Arrays.copyOf(builder.links, 3 * builder.size);
  }

  double x(int node) {
    return balls[3 * node];
  }

  double y(int node) {
    return balls[3 * node + 1];
  }

  double radius(int node) {
    return balls[3 * node + 2];
  }

  boolean isLeaf(int node) {
    return links[3 * node] == 0;
  }

  int secondChild(int node) {
    return links[3 * node];
  }

  /** A leaf's first segment. */
  int first(int leaf) {
    return links[3 * leaf + 1];
  }

  /** The vertex at which a leaf's last segment ends. */
  int end(int leaf) {
    return links[3 * leaf + 2];
  }

  double squaredDistanceToCentre(int node, double x, double y) {
    double dx = x - x(node);
    double dy = y - y(node);
    return dx * dx + dy * dy;
  }

  /** Whether a node's ball comes within {@code reach} of a point. */
  boolean reaches(int node, double x, double y, double reach) {
    double limit = radius(node) + reach;
    return squaredDistanceToCentre(node, x, y) <= limit * limit;
  }

  private static final class Builder {
    private final double[] xs;
    private final double[] ys;
    private final int[] rings;
    private final double slack;
    private final double[] balls;
    private final int[] links;
    private int size;

    Builder(double[] xs, double[] ys, int[] rings, double slack) {
      this.xs = xs;
      this.ys = ys;
      this.rings = rings;
      this.slack = slack;
      int mostNodes = 2 * (xs.length / (LEAF / 2) + rings.length);
      balls = new double[3 * mostNodes];
      links = new int[3 * mostNodes];
      addRings(IntStream.range(0, rings.length - 1).boxed().toArray(Integer[]::new));
    }

    /** Splits the rings by their first vertices, across the longer side of their box. */
    private void addRings(Integer[] members) {
      if (members.length == 1) {
        addChain(rings[members[0]], rings[members[0] + 1] - 1);
        return;
      }
      int node = size++;
      Envelope box = new Envelope();
      for (int ring : members) {
        include(box, rings[ring], rings[ring + 1] - 1);
      }
      for (int ring : members) {
        enclose(node, box, rings[ring], rings[ring + 1] - 1);
      }
      double[] axis = box.getWidth() >= box.getHeight() ? xs : ys;
      Arrays.sort(members, Comparator.comparingDouble(ring -> axis[rings[ring]]));
      addRings(Arrays.copyOfRange(members, 0, members.length / 2));
      links[3 * node] = size;
      addRings(Arrays.copyOfRange(members, members.length / 2, members.length));
    }

    private void addChain(int first, int end) {
      int node = size++;
      Envelope box = new Envelope();
      include(box, first, end);
      enclose(node, box, first, end);
      links[3 * node + 1] = first;
      links[3 * node + 2] = end;
      if (end - first > LEAF) {
        int middle = (first + end) >>> 1;
        addChain(first, middle);
        links[3 * node] = size;
        addChain(middle, end);
      }
    }

    private void include(Envelope box, int first, int last) {
      for (int vertex = first; vertex <= last; vertex++) {
        box.expandToInclude(xs[vertex], ys[vertex]);
      }
    }

    /** Centres a node's ball on a box and grows it around some vertices. */
    private void enclose(int node, Envelope box, int first, int last) {
      double x = (box.getMinX() + box.getMaxX()) / 2;
      double y = (box.getMinY() + box.getMaxY()) / 2;
      double squared = 0;
      for (int vertex = first; vertex <= last; vertex++) {
        double dx = xs[vertex] - x;
        double dy = ys[vertex] - y;
        squared = Math.max(squared, dx * dx + dy * dy);
      }
      balls[3 * node] = x;
      balls[3 * node + 1] = y;
      balls[3 * node + 2] = Math.max(balls[3 * node + 2], Math.sqrt(squared) + slack);
    }
  }
}
