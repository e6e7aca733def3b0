package io.fragdist.fragment.internal;

import io.fragdist.geometry.Line;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import java.util.ArrayDeque;
import java.util.Deque;

/** The distance from a shape to a line, which cannot enter a bounded shape but by its outline. */
public final class LineSearch {
  private final Point normal;
  private final Point origin;

  private LineSearch(Line line, Pose pose) {
    Point n = line.normal();
    this.normal =
        new Point(n.x() * pose.cos() + n.y() * pose.sin(), n.y() * pose.cos() - n.x() * pose.sin());
    this.origin = pose.inverse().apply(line.a());
  }

  /** The exact distance if it is at most {@code limit}, and else infinity. */
  public static double distance(Shape shape, Pose pose, Line line, double limit) {
    return new LineSearch(line, pose).descend(shape.segmentTree(), limit);
  }

  private double descend(SegmentTree tree, double limit) {
    double[] segments = tree.segments;
    double best = Double.POSITIVE_INFINITY;
    Deque<Integer> pending = new ArrayDeque<>();
    pending.push(0);
    while (!pending.isEmpty() && best > 0) {
      int node = pending.pop();
      int child = tree.child(node);
      if (gap(tree, node) > Math.min(best, limit)) {
        continue;
      }
      if (child != 0) {
        int nearer = gap(tree, child) <= gap(tree, child + 1) ? 0 : 1;
        pending.push(child + 1 - nearer);
        pending.push(child + nearer);
        continue;
      }
      for (int at = tree.first(node); at < tree.end(node); at += 4) {
        double from = offset(segments[at], segments[at + 1]);
        double to = offset(segments[at + 2], segments[at + 3]);
        best = Math.min(best, from * to <= 0 ? 0 : Math.abs(from));
      }
    }
    return best <= limit ? best : Double.POSITIVE_INFINITY;
  }

  private double gap(SegmentTree tree, int node) {
    return Math.abs(offset(tree.x(node), tree.y(node))) - tree.radius(node);
  }

  private double offset(double x, double y) {
    return (x - origin.x()) * normal.x() + (y - origin.y()) * normal.y();
  }
}
