package io.fragdist.tree.internal;

/** A finished tree's leaves from left to right, so that those below each node are one run. */
public final class LeafRuns {
  private final int[] leaves;
  private final int[] starts;
  private final int[] lengths;

  LeafRuns(Nodes nodes) {
    leaves = new int[nodes.leaves];
    starts = new int[nodes.count()];
    lengths = new int[nodes.count()];
    for (int node = 0; node < lengths.length; node++) {
      lengths[node] =
          nodes.isLeaf(node) ? 1 : lengths[nodes.left(node)] + lengths[nodes.right(node)];
    }
    for (int node = nodes.root(); node >= nodes.leaves; node--) {
      starts[nodes.left(node)] = starts[node];
      starts[nodes.right(node)] = starts[node] + lengths[nodes.left(node)];
    }
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      leaves[starts[leaf]] = leaf;
    }
  }

  /** The number of leaves below a node. */
  public int length(int node) {
    return lengths[node];
  }

  /** The i-th of them. */
  public int leaf(int node, int i) {
    return leaves[starts[node] + i];
  }

  /** The number of leaves to the left of a node. */
  int start(int node) {
    return starts[node];
  }
}
