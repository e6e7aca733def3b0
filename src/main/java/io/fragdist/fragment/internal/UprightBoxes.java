package io.fragdist.fragment.internal;

/**
 * The boxes of a {@link SegmentTree}'s nodes and segments, for a shape of pixels. Each is a
 * quadruple (left, top, right, bottom), numbered as in the tree. Immutable.
 */
final class UprightBoxes {
  final SegmentTree tree;
  final int[] ofNodes;
  final int[] ofSegments;

  UprightBoxes(SegmentTree tree) {
    this.tree = tree;
    double[] segments = tree.segments;
    ofSegments = new int[segments.length];
    for (int at = 0; at < segments.length; at += 4) {
      for (int axis = at; axis < at + 2; axis++) {
        ofSegments[axis] = Math.min((int) segments[axis], (int) segments[axis + 2]);
        ofSegments[axis + 2] = Math.max((int) segments[axis], (int) segments[axis + 2]);
      }
    }
    ofNodes = new int[4 * tree.nodeCount()];
    // Children come after their parents.
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      int child = tree.child(node);
      if (child == 0) {
        enclose(node, ofSegments, tree.first(node), tree.end(node));
      } else {
        enclose(node, ofNodes, 4 * child, 4 * child + 8);
      }
    }
  }

  private void enclose(int node, int[] boxes, int first, int end) {
    for (int axis = 0; axis < 2; axis++) {
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int at = first + axis; at < end; at += 4) {
        least = Math.min(least, boxes[at]);
        most = Math.max(most, boxes[at + 2]);
      }
      ofNodes[4 * node + axis] = least;
      ofNodes[4 * node + axis + 2] = most;
    }
  }
}
