package io.fragdist.matrix.internal;

import io.fragdist.geometry.Box;
import java.util.Arrays;
import java.util.List;

/**
 * A balanced tree over boxes, split at the median of the wider axis. Boxes bound upright glyphs and
 * ruled lines far more tightly than balls do. Immutable.
 *
 * <p>Node i is box i for i below n; inner nodes follow.
 */
public final class BoxTree {
  /** Boxes grow by this share of their coordinates, which covers the rounding of poses. */
  private static final double WIDENING = 1e-12;

  private final int count;

  /** For each node: left, top, right, bottom. */
  private final double[] edges;

  private final int[] children;
  private final int root;
  private int nodes;

  public BoxTree(List<Box> boxes) {
    count = boxes.size();
    edges = new double[8 * count];
    children = new int[2 * count];
    nodes = count;
    for (int i = 0; i < count; i++) {
      Box box = boxes.get(i);
      double margin =
          WIDENING * (Math.abs(box.x()) + Math.abs(box.y()) + box.width() + box.height());
      edges[4 * i] = box.x() - margin;
      edges[4 * i + 1] = box.y() - margin;
      edges[4 * i + 2] = box.x() + box.width() + margin;
      edges[4 * i + 3] = box.y() + box.height() + margin;
    }
    root =
        count == 0
            ? -1
            : build(sortedAlong(0), sortedAlong(1), 0, count, new boolean[count], new int[count]);
  }

  /** Starts to list all boxes by their gap from box {@code from}. */
  public Walk walkFrom(int from) {
    return new Walk(from);
  }

  private double twiceCentre(int box, int axis) {
    return edges[4 * box + axis] + edges[4 * box + axis + 2];
  }

  /** Floats are precise enough for a split, and sort as integers beside the box's number. */
  private int[] sortedAlong(int axis) {
    long[] keys = new long[count];
    for (int box = 0; box < count; box++) {
      int bits = Float.floatToIntBits((float) twiceCentre(box, axis));
      keys[box] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | box;
    }
    Arrays.sort(keys);
    int[] order = new int[count];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Both orders hold the same boxes from {@code first} to {@code end}, and stay sorted. */
  private int build(int[] byX, int[] byY, int first, int end, boolean[] isLow, int[] spare) {
    if (end - first == 1) {
      return byX[first];
    }
    boolean wide =
        twiceCentre(byX[end - 1], 0) - twiceCentre(byX[first], 0)
            >= twiceCentre(byY[end - 1], 1) - twiceCentre(byY[first], 1);
    int[] split = wide ? byX : byY;
    int[] other = wide ? byY : byX;
    int middle = (first + end) >>> 1;
    for (int i = first; i < end; i++) {
      isLow[split[i]] = i < middle;
    }
    for (int i = first, low = first, high = middle; i < end; i++) {
      spare[isLow[other[i]] ? low++ : high++] = other[i];
    }
    System.arraycopy(spare, first, other, first, end - first);
    return join(
        build(byX, byY, first, middle, isLow, spare), build(byX, byY, middle, end, isLow, spare));
  }

  private int join(int low, int high) {
    children[2 * (nodes - count)] = low;
    children[2 * (nodes - count) + 1] = high;
    for (int axis = 0; axis < 2; axis++) {
      edges[4 * nodes + axis] = Math.min(edges[4 * low + axis], edges[4 * high + axis]);
      edges[4 * nodes + axis + 2] = Math.max(edges[4 * low + axis + 2], edges[4 * high + axis + 2]);
    }
    return nodes++;
  }

  /** A best-first search, for one thread. */
  public final class Walk {
    private final int from;

    /**
     * A binary heap. An entry is the squared gap, as the bits of a float below it, and the node.
     */
    private long[] heap = new long[48];

    private int size;

    private Walk(int from) {
      this.from = from;
      heap[size++] = root;
    }

    /** The next box, or -1 if no other is within {@code limit}. The limit must not grow. */
    public int next(double limit) {
      long cutoff =
          (long) Float.floatToRawIntBits(Math.nextUp((float) (limit * limit))) << 32
              | Integer.MAX_VALUE;
      while (size > 0 && heap[0] <= cutoff) {
        long entry = pop();
        while ((int) entry >= count) {
          long low = entry(children[2 * ((int) entry - count)]);
          long high = entry(children[2 * ((int) entry - count) + 1]);
          entry = Math.min(low, high);
          if (Math.max(low, high) <= cutoff) {
            push(Math.max(low, high));
          }
          if (entry > cutoff || (size > 0 && entry >>> 32 > heap[0] >>> 32)) {
            push(entry);
            entry = -1;
          }
        }
        if (entry >= 0) {
          return (int) entry;
        }
      }
      return -1;
    }

    private long entry(int node) {
      double dx = gap(node, 0);
      double dy = gap(node, 1);
      return (long) Math.max(0, Float.floatToRawIntBits((float) (dx * dx + dy * dy)) - 1) << 32
          | node;
    }

    /** At most one of the two differences is positive; x + |x| is twice x if so, and else 0. */
    private double gap(int node, int axis) {
      double before = edges[4 * node + axis] - edges[4 * from + axis + 2];
      double after = edges[4 * from + axis] - edges[4 * node + axis + 2];
      return 0.5 * ((before + Math.abs(before)) + (after + Math.abs(after)));
    }

    private void push(long entry) {
      if (size == heap.length) {
        heap = Arrays.copyOf(heap, 2 * size);
      }
      int at = size++;
      for (; at > 0 && heap[(at - 1) >> 1] > entry; at = (at - 1) >> 1) {
        heap[at] = heap[(at - 1) >> 1];
      }
      heap[at] = entry;
    }

    private long pop() {
      long least = heap[0];
      long last = heap[--size];
      int at = 0;
      for (int child = 1; child < size; child = 2 * at + 1) {
        child += (int) ((heap[child + 1] - heap[child]) >>> 63);
        if (heap[child] >= last) {
          break;
        }
        heap[at] = heap[child];
        at = child;
      }
      heap[at] = last;
      return least;
    }
  }
}
