package io.fragdist.fragment.internal;

import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Box;
import io.fragdist.geometry.Point;

/** Arithmetic on segments stored as quadruples (x0, y0, x1, y1). Ranges are array offsets. */
public final class Segments {
  private Segments() {}

  /** Where along the segment at {@code at} the point nearest to (x, y) lies, from 0 to 1. */
  public static double foot(double[] segments, int at, double x, double y) {
    double dx = segments[at + 2] - segments[at];
    double dy = segments[at + 3] - segments[at + 1];
    double along = (x - segments[at]) * dx + (y - segments[at + 1]) * dy;
    double squared = dx * dx + dy * dy;
    return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  }

  public static double xAt(double[] segments, int at, double share) {
    return segments[at] + share * (segments[at + 2] - segments[at]);
  }

  public static double yAt(double[] segments, int at, double share) {
    return segments[at + 1] + share * (segments[at + 3] - segments[at + 1]);
  }

  /** Exactly 0 for a point of a segment that runs along an axis. */
  public static double squaredDistance(double[] segments, int at, double x, double y) {
    double dx = segments[at + 2] - segments[at];
    double dy = segments[at + 3] - segments[at + 1];
    double fromX = x - segments[at];
    double fromY = y - segments[at + 1];
    double along = fromX * dx + fromY * dy;
    if (along <= 0) {
      return fromX * fromX + fromY * fromY;
    }
    double squared = dx * dx + dy * dy;
    if (along >= squared) {
      double pastX = x - segments[at + 2];
      double pastY = y - segments[at + 3];
      return pastX * pastX + pastY * pastY;
    }
    double across = dx * fromY - dy * fromX;
    return across * across / squared;
  }

  /** The segment's point nearest to (x, y); without rounding if the segment runs along an axis. */
  static Point nearestPoint(double[] segments, int at, double x, double y) {
    double share = foot(segments, at, x, y);
    boolean inside = share > 0 && share < 1;
    return new Point(
        inside && segments[at + 1] == segments[at + 3] ? x : xAt(segments, at, share),
        inside && segments[at] == segments[at + 2] ? y : yAt(segments, at, share));
  }

  /** Positive if (x, y) lies on the shape's side of the segment's line. */
  public static double side(double[] segments, int at, double x, double y) {
    return (segments[at + 2] - segments[at]) * (y - segments[at + 1])
        - (segments[at + 3] - segments[at + 1]) * (x - segments[at]);
  }

  /**
   * Whether each segment has the other's ends strictly on both sides. The boxes must meet too,
   * since for distant segments on one line the sides are rounding noise.
   */
  static boolean cross(double[] p, int i, double[] q, int j) {
    return side(p, i, q[j], q[j + 1]) * side(p, i, q[j + 2], q[j + 3]) < 0
        && side(q, j, p[i], p[i + 1]) * side(q, j, p[i + 2], p[i + 3]) < 0
        && overlap(p[i], p[i + 2], q[j], q[j + 2])
        && overlap(p[i + 1], p[i + 3], q[j + 1], q[j + 3]);
  }

  private static boolean overlap(double p0, double p1, double q0, double q1) {
    return Math.max(p0, p1) >= Math.min(q0, q1) && Math.max(q0, q1) >= Math.min(p0, p1);
  }

  /** The box around a run of (x, y) pairs. */
  static Box boxAround(double[] points, int first, int end) {
    double left = points[first];
    double right = left;
    double top = points[first + 1];
    double bottom = top;
    for (int at = first + 2; at < end; at += 2) {
      left = Math.min(left, points[at]);
      right = Math.max(right, points[at]);
      top = Math.min(top, points[at + 1]);
      bottom = Math.max(bottom, points[at + 1]);
    }
    return new Box(left, top, right - left, bottom - top);
  }

  /** A ball that holds the segments, on the centre of their box. */
  static Ball ballAround(double[] segments, int first, int end) {
    Box box = boxAround(segments, first, end);
    double x = box.x() + box.width() / 2;
    double y = box.y() + box.height() / 2;
    double squared = 0;
    for (int at = first; at < end; at += 2) {
      double dx = segments[at] - x;
      double dy = segments[at + 1] - y;
      squared = Math.max(squared, dx * dx + dy * dy);
    }
    return new Ball(x, y, Math.sqrt(squared));
  }

  /** Reorders two or more segments across their box's longer side; returns the split's offset. */
  static int halve(double[] segments, int first, int end) {
    Box box = boxAround(segments, first, end);
    int axis = box.width() >= box.height() ? 0 : 1;
    double twiceMiddle = axis == 0 ? 2 * box.x() + box.width() : 2 * box.y() + box.height();
    int split = first;
    for (int at = first; at < end; at += 4) {
      if (segments[at + axis] + segments[at + axis + 2] < twiceMiddle) {
        for (int i = 0; i < 4; i++) {
          double held = segments[split + i];
          segments[split + i] = segments[at + i];
          segments[at + i] = held;
        }
        split += 4;
      }
    }
    return split == first || split == end ? first + (end - first) / 8 * 4 : split;
  }
}
