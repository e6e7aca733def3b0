package io.fragdist.tree.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree of balls in flat arrays, in any dimension.
 *
 * <p>A ball is its centre's coordinates followed by its radius. Of n leaves, leaf i is node i. The
 * inner nodes follow, each after both of its children, so the root is last and a loop upwards
 * through the numbers replaces recursion. A builder fills the arrays by calling {@link #link} n - 1
 * times; they don't change once the tree is handed out.
 */
public final class Nodes {
  public final int dimensions;
  public final int stride;
  public final int leaves;
  public final double[] balls;
  private final int[] children;
  private int count;

  /** Threads may race to make this: they make equal ones, whose fields are final. */
  private @Nullable LeafRuns runs;

  /** Starts a tree from a copy of its leaves' balls. */
  public Nodes(int dimensions, double[] leafBalls) {
    this.dimensions = dimensions;
    stride = dimensions + 1;
    leaves = leafBalls.length / stride;
    int inner = Math.max(0, leaves - 1);
    balls = Arrays.copyOf(leafBalls, Math.multiplyExact(leaves + inner, stride));
    children = new int[2 * inner];
    count = leaves;
  }

  private Nodes(Nodes shape, double[] balls) {
    dimensions = shape.dimensions;
    stride = shape.stride;
    leaves = shape.leaves;
    children = shape.children;
    count = shape.count;
    this.balls = balls;
  }

  /** The same finished tree with the first coordinate negated. */
  public Nodes mirrored() {
    double[] flipped = balls.clone();
    for (int at = 0; at < flipped.length; at += stride) {
      flipped[at] = 0.0 - flipped[at];
    }
    return new Nodes(this, flipped);
  }

  /** The leaves below each node of a finished tree. Made when first asked for. */
  public LeafRuns runs() {
    LeafRuns known = runs;
    if (known == null) {
      known = new LeafRuns(this);
      runs = known;
    }
    return known;
  }

  /** The number of nodes so far. */
  public int count() {
    return count;
  }

  /** The root of a finished tree, or -1 if it is empty. */
  public int root() {
    return count - 1;
  }

  public boolean isLeaf(int node) {
    return node < leaves;
  }

  public int left(int node) {
    return children[2 * (node - leaves)];
  }

  public int right(int node) {
    return children[2 * (node - leaves) + 1];
  }

  public double radius(int node) {
    return balls[node * stride + dimensions];
  }

  /** The radius of the smallest ball around two nodes. */
  double jointRadius(int a, int b) {
    return Balls.jointRadius(balls, a * stride, b * stride, dimensions);
  }

  /** The sum over all nodes of the radius to the power of the dimension: the papers' measure. */
  public double volume() {
    double sum = 0;
    for (int node = 0; node < count; node++) {
      sum += Balls.volume(radius(node), dimensions);
    }
    return sum;
  }

  /** Adds and returns the parent of two nodes. Its ball is the smallest around theirs. */
  public int link(int left, int right) {
    Balls.enclose(balls, left * stride, right * stride, count * stride, dimensions);
    return linkWithoutBall(left, right);
  }

  /** Adds and returns the parent of two nodes, whose ball the caller sets. */
  public int linkWithoutBall(int left, int right) {
    children[2 * (count - leaves)] = left;
    children[2 * (count - leaves) + 1] = right;
    return count++;
  }
}
