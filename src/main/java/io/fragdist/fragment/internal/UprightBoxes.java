package io.fragdist.fragment.internal;

/**
 * Packs the {@link SegmentTree} of a shape of pixels into one array of integers, since a search
 * between glyphs waits mostly for memory.
 *
 * <p>The nodes come first, the root at 0, and then the segments. Each starts with its box (left,
 * top, right, bottom). A node then has two offsets: of its first child and 0, or, for a bucket, of
 * its first segment and its end.
 */
final class UprightBoxes {
  static final int NODE = 6;
  static final int FIRST = 4;
  static final int END = 5;

  private UprightBoxes() {}

  static int[] of(SegmentTree tree) {
    double[] segments = tree.segments;
    int base = NODE * tree.nodeCount();
    int[] boxes = new int[base + segments.length];
    for (int at = 0; at < segments.length; at += 4) {
      for (int axis = at; axis < at + 2; axis++) {
        boxes[base + axis] = Math.min((int) segments[axis], (int) segments[axis + 2]);
        boxes[base + axis + 2] = Math.max((int) segments[axis], (int) segments[axis + 2]);
      }
    }
    // Children come after their parents.
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      int at = NODE * node;
      if (tree.child(node) == 0) {
        boxes[at + FIRST] = base + tree.first(node);
        boxes[at + END] = base + tree.end(node);
        enclose(boxes, at, boxes[at + END], 4);
      } else {
        boxes[at + FIRST] = NODE * tree.child(node);
        enclose(boxes, at, boxes[at + FIRST] + 2 * NODE, NODE);
      }
    }
    return boxes;
  }

  /** Half the perimeter. */
  static int size(int[] boxes, int at) {
    return boxes[at + 2] - boxes[at] + (boxes[at + 3] - boxes[at + 1]);
  }

  static long squaredGap(int[] p, int i, int[] q, int j) {
    long dx = (long) positive(p[i] - q[j + 2]) + positive(q[j] - p[i + 2]);
    long dy = (long) positive(p[i + 1] - q[j + 3]) + positive(q[j + 1] - p[i + 3]);
    return dx * dx + dy * dy;
  }

  private static int positive(int value) {
    return value & ~(value >> 31);
  }

  private static void enclose(int[] boxes, int node, int end, int step) {
    for (int axis = 0; axis < 2; axis++) {
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int at = boxes[node + FIRST] + axis; at < end; at += step) {
        least = Math.min(least, boxes[at]);
        most = Math.max(most, boxes[at + 2]);
      }
      boxes[node + axis] = least;
      boxes[node + axis + 2] = most;
    }
  }
}
