package io.fragdist.tree;

import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Pose;
import io.fragdist.internal.support.Require;
import io.fragdist.tree.internal.Balls;
import io.fragdist.tree.internal.Nodes;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;

/**
 * A binary tree over circles of the plane, in a pose. Immutable and thread-safe.
 *
 * <p>Leaves keep the numbers that they had in the input. Nodes are numbered from 0 to 2 {@link
 * #size} - 2, each after its children. A node's ball holds all leaves below it, up to rounding, but
 * need not hold its children's balls. A tree may be as deep as it has leaves: walk it with a stack
 * or by the nodes' numbers, not by recursion.
 */
public final class BallTree {
  private final Nodes nodes;
  private final Pose pose;

  private BallTree(Nodes nodes, Pose pose) {
    this.nodes = nodes;
    this.pose = pose;
  }

  /**
   * Builds a tree with the default options.
   *
   * @param leaves the circles; there may be none
   * @return the tree
   */
  public static BallTree of(List<Ball> leaves) {
    return of(leaves, TreeOptions.defaults());
  }

  /**
   * Builds a tree.
   *
   * @param leaves the circles; there may be none
   * @param options how to build it
   * @return the tree
   */
  public static BallTree of(List<Ball> leaves, TreeOptions options) {
    double[] xyr = new double[3 * leaves.size()];
    int at = 0;
    for (Ball leaf : leaves) {
      xyr[at++] = leaf.x();
      xyr[at++] = leaf.y();
      xyr[at++] = leaf.radius();
    }
    return of(xyr, options);
  }

  /**
   * Builds a tree without an object for each circle.
   *
   * @param xyr the x, y and radius of each circle in turn; copied
   * @param options how to build it
   * @return the tree
   * @throws IllegalArgumentException if the length is no multiple of 3, a value is NaN or beyond
   *     1e150, or a radius is negative
   */
  public static BallTree of(double[] xyr, TreeOptions options) {
    if (xyr.length % 3 != 0) {
      throw new IllegalArgumentException("xyr must hold triples, but its length is " + xyr.length);
    }
    for (int at = 0; at < xyr.length; at += 3) {
      Balls.requireInRange("x", xyr[at]);
      Balls.requireInRange("y", xyr[at + 1]);
      Require.notNegative("radius", Balls.requireInRange("radius", xyr[at + 2]));
    }
    return new BallTree(Construction.build(2, xyr, options), Pose.IDENTITY);
  }

  /**
   * Joins trees under a common root without regrouping their leaves.
   *
   * @param trees the members, each taken in its pose
   * @return a tree in the identity pose, whose leaves are the members' in order
   */
  public static BallTree join(List<BallTree> trees) {
    return new BallTree(TreeJoin.of(trees), Pose.IDENTITY);
  }

  /** {@return the motion from the coordinates that the tree was built in to its present place} */
  public Pose pose() {
    return pose;
  }

  /**
   * Puts the tree in another pose. The nodes are shared, so this takes constant time.
   *
   * @param pose the pose, which replaces the present one
   * @return the placed tree
   */
  public BallTree placed(Pose pose) {
    return new BallTree(nodes, Objects.requireNonNull(pose, "pose"));
  }

  /** {@return the tree with x turned into -x in its own coordinates, in the same pose} */
  public BallTree mirrored() {
    return new BallTree(nodes.mirrored(), pose);
  }

  /** {@return the number of leaves} */
  public int size() {
    return nodes.leaves;
  }

  /** {@return whether the tree has no leaves} */
  public boolean isEmpty() {
    return nodes.leaves == 0;
  }

  /**
   * Gives a leaf.
   *
   * @param index its place in the input
   * @return its ball, with the pose applied
   */
  public Ball leaf(int index) {
    return ball(Objects.checkIndex(index, nodes.leaves));
  }

  /**
   * Gives the top node.
   *
   * @return its number
   * @throws NoSuchElementException if the tree is empty
   */
  public int root() {
    if (isEmpty()) {
      throw new NoSuchElementException("an empty tree has no root");
    }
    return nodes.root();
  }

  /**
   * Tells a leaf from an inner node.
   *
   * @param node a node
   * @return whether it has no children
   */
  public boolean isLeaf(int node) {
    return nodes.isLeaf(Objects.checkIndex(node, nodes.count()));
  }

  /**
   * Steps down.
   *
   * @param node an inner node
   * @return its first child
   */
  public int left(int node) {
    return nodes.left(requireInner(node));
  }

  /**
   * Steps down.
   *
   * @param node an inner node
   * @return its second child
   */
  public int right(int node) {
    return nodes.right(requireInner(node));
  }

  /**
   * Identifies a leaf.
   *
   * @param node a leaf node
   * @return its place in the input
   */
  public int leafIndex(int node) {
    if (!isLeaf(node)) {
      throw new IllegalArgumentException("node " + node + " is not a leaf");
    }
    return node;
  }

  /**
   * Gives a node's ball.
   *
   * @param node a node
   * @return its ball, with the pose applied
   */
  public Ball ball(int node) {
    int at = 3 * Objects.checkIndex(node, nodes.count());
    double x = nodes.balls[at];
    double y = nodes.balls[at + 1];
    return new Ball(pose.applyX(x, y), pose.applyY(x, y), nodes.balls[at + 2]);
  }

  Nodes nodes() {
    return nodes;
  }

  private int requireInner(int node) {
    if (isLeaf(node)) {
      throw new IllegalArgumentException("node " + node + " is a leaf and has no children");
    }
    return node;
  }
}
