package io.fragdist.fragment.internal;

import io.fragdist.geometry.Ball;
import io.fragdist.tree.BallTree;
import java.util.Arrays;

/**
 * A shape's ball tree, laid out for searching its outline. Immutable.
 *
 * <p>Node 0 is the root. A node holds the segments from {@link #first} to {@link #end}, whole,
 * inside its ball, which is widened a little for rounding. It is a bucket, or has the two children
 * {@link #child} and {@code child + 1}. Circles that own no outline are left out, subtrees with few
 * segments become one bucket, and a circle with many is split further.
 */
public final class SegmentTree {
  /** The most segments in a bucket. */
  static final int BUCKET = 8;

  /** Balls grow by this share of their coordinates: thousands of times any rounding error. */
  private static final double WIDENING = 1e-12;

  final double[] balls;
  final int[] links;
  final double[] segments;

  /** For each leaf of the ball tree, its first segment and its end. */
  private final int[] leafRanges;

  private SegmentTree(double[] balls, int[] links, double[] segments, int[] leafRanges) {
    this.balls = balls;
    this.links = links;
    this.segments = segments;
    this.leafRanges = leafRanges;
  }

  /** Takes time in proportion to the nodes and segments, at any depth of {@code tree}. */
  static SegmentTree of(BallTree tree, double[] segments, int[] firstSegment) {
    return new Builder(tree, segments, firstSegment).build();
  }

  public double x(int node) {
    return balls[3 * node];
  }

  public double y(int node) {
    return balls[3 * node + 1];
  }

  public double radius(int node) {
    return balls[3 * node + 2];
  }

  /** The first of the node's two children, or 0 for a bucket. */
  public int child(int node) {
    return links[3 * node];
  }

  /** The offset in {@link #segments} of the node's first segment. */
  public int first(int node) {
    return links[3 * node + 1];
  }

  /** The offset in {@link #segments} past the node's last segment. */
  public int end(int node) {
    return links[3 * node + 2];
  }

  /**
   * A quadruple (x0, y0, x1, y1) for each segment; not a copy. With y down the shape lies to a
   * segment's right, so its outward normal is (y1 - y0, x0 - x1). Every vertex starts a segment.
   */
  public double[] segments() {
    return segments;
  }

  int nodeCount() {
    return links.length / 3;
  }

  int firstOfLeaf(int leaf) {
    return leafRanges[2 * leaf];
  }

  int endOfLeaf(int leaf) {
    return leafRanges[2 * leaf + 1];
  }

  private static final class Builder {
    private final BallTree tree;
    private final double[] segments;
    private final int[] leafRanges;

    /** By position in pre-order: the tree's node, its right child's position, its first offset. */
    private final int[] nodeAt;

    private final int[] rightAt;
    private final int[] firstAt;

    private double[] balls;
    private int[] links;
    private int size;

    Builder(BallTree tree, double[] byLeaf, int[] firstSegment) {
      int nodes = 2 * tree.size() - 1;
      this.tree = tree;
      this.segments = new double[byLeaf.length];
      this.leafRanges = new int[2 * tree.size()];
      this.nodeAt = new int[nodes];
      this.rightAt = new int[nodes];
      this.firstAt = new int[nodes];
      this.balls = new double[3 * (nodes + 2)];
      this.links = new int[3 * (nodes + 2)];
      copyInPreOrder(byLeaf, firstSegment);
    }

    private void copyInPreOrder(double[] byLeaf, int[] firstSegment) {
      int[] awaitingRight = new int[tree.size()];
      int depth = 0;
      int offset = 0;
      int node = tree.root();
      for (int position = 0; position < nodeAt.length; position++) {
        nodeAt[position] = node;
        firstAt[position] = offset;
        if (!tree.isLeaf(node)) {
          awaitingRight[depth++] = position;
          node = tree.left(node);
          continue;
        }
        int leaf = tree.leafIndex(node);
        int length = 4 * (firstSegment[leaf + 1] - firstSegment[leaf]);
        System.arraycopy(byLeaf, 4 * firstSegment[leaf], segments, offset, length);
        leafRanges[2 * leaf] = offset;
        offset += length;
        leafRanges[2 * leaf + 1] = offset;
        if (depth > 0) {
          int parent = awaitingRight[--depth];
          rightAt[parent] = position + 1;
          node = tree.right(nodeAt[parent]);
        }
      }
    }

    /** Breadth first. Until a node is opened, its child link holds its position, or -1. */
    SegmentTree build() {
      addSubtree(0, 0, segments.length);
      for (int node = 0; node < size; node++) {
        int position = links[3 * node];
        int first = links[3 * node + 1];
        int end = links[3 * node + 2];
        if (end - first <= 4 * BUCKET) {
          links[3 * node] = 0;
          continue;
        }
        links[3 * node] = size;
        if (position >= 0) {
          int middle = firstAt[rightAt[position]];
          addSubtree(position + 1, first, middle);
          addSubtree(rightAt[position], middle, end);
        } else {
          int middle = Segments.halve(segments, first, end);
          add(Segments.ballAround(segments, first, middle), -1, first, middle);
          add(Segments.ballAround(segments, middle, end), -1, middle, end);
        }
      }
      return new SegmentTree(
          Arrays.copyOf(balls, 3 * size), Arrays.copyOf(links, 3 * size), segments, leafRanges);
    }

    private void addSubtree(int top, int first, int end) {
      int position = top;
      while (rightAt[position] != 0) {
        int middle = firstAt[rightAt[position]];
        if (middle != first && middle != end) {
          break;
        }
        position = middle == first ? rightAt[position] : position + 1;
      }
      add(tree.ball(nodeAt[position]), rightAt[position] == 0 ? -1 : position, first, end);
    }

    private void add(Ball ball, int position, int first, int end) {
      if (3 * size == links.length) {
        balls = Arrays.copyOf(balls, 6 * size);
        links = Arrays.copyOf(links, 6 * size);
      }
      double scale = Math.abs(ball.x()) + Math.abs(ball.y()) + ball.radius();
      balls[3 * size] = ball.x();
      balls[3 * size + 1] = ball.y();
      balls[3 * size + 2] = ball.radius() + WIDENING * scale;
      links[3 * size] = position;
      links[3 * size + 1] = first;
      links[3 * size + 2] = end;
      size++;
    }
  }
}
