package io.fragdist.alike.internal;

import io.fragdist.alike.Superposition;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import java.util.Arrays;
import java.util.Comparator;

/** Lays one contour on another, by iterating closest points (Besl and McKay, 1992) both ways. */
public final class Registration {
  private static final int SAMPLES = 400;
  private static final int ROUNDS = 40;

  private Registration() {}

  public static Superposition best(ShapeOutline fixed, ShapeOutline moved, Invariance ignored) {
    int view = ShapeCode.of(moved, 1, ignored).bestView(ShapeCode.of(fixed, 1, ignored));
    double scale = ignored.size() ? fixed.radius() / moved.radius() : 1;
    Superposition alignment = ofCentres(fixed, moved, ignored, view, scale);
    Point[] targets = samples(fixed);
    Point[] sources = samples(moved);
    for (int round = 0; round < ROUNDS; round++) {
      alignment = improved(alignment, targets, sources, ignored);
    }
    return alignment;
  }

  /** Puts centre on centre, and a view of the moved shape along the fixed one. */
  static Superposition ofCentres(
      ShapeOutline fixed, ShapeOutline moved, Invariance ignored, int view, double scale) {
    boolean mirrored = ignored.isMirrored(view);
    double own = mirrored ? -moved.axis() : moved.axis();
    double angle = ignored.turn() ? fixed.axis() + ignored.angle(view) - own : 0;
    Point centre = new Point(moved.centreX, moved.centreY);
    return shifted(mirrored, scale, angle, centre, new Point(fixed.centreX, fixed.centreY));
  }

  private static Superposition shifted(
      boolean mirrored, double scale, double angle, Point from, Point to) {
    Point turned = new Superposition(mirrored, scale, Pose.of(angle, 0, 0)).apply(from);
    return new Superposition(
        mirrored, scale, Pose.of(angle, to.x() - turned.x(), to.y() - turned.y()));
  }

  /** Evenly spaced along the outline. */
  private static Point[] samples(ShapeOutline contour) {
    double[] edges = contour.edges;
    double[] ends = new double[edges.length / 4 + 1];
    for (int at = 0; at < edges.length; at += 4) {
      double length = StrictMath.hypot(edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);
      ends[at / 4 + 1] = ends[at / 4] + length;
    }
    Point[] samples = new Point[SAMPLES];
    for (int i = 0, edge = 0; i < SAMPLES; i++) {
      double along = (i + 0.5) / SAMPLES * ends[ends.length - 1];
      while (ends[edge + 1] < along) {
        edge++;
      }
      double share = (along - ends[edge]) / (ends[edge + 1] - ends[edge]);
      int at = 4 * edge;
      samples[i] =
          new Point(
              contour.centreX + edges[at] + share * (edges[at + 2] - edges[at]),
              contour.centreY + edges[at + 1] + share * (edges[at + 3] - edges[at + 1]));
    }
    return samples;
  }

  /** The least-squares motion between the closest points, without the farthest tenth of them. */
  private static Superposition improved(
      Superposition now, Point[] targets, Point[] sources, Invariance ignored) {
    Point[] placed = Arrays.stream(sources).map(now::apply).toArray(Point[]::new);
    int[][] all = new int[2 * SAMPLES][];
    for (int i = 0; i < SAMPLES; i++) {
      all[2 * i] = new int[] {i, closest(targets, placed[i])};
      all[2 * i + 1] = new int[] {closest(placed, targets[i]), i};
    }
    Arrays.sort(
        all, Comparator.comparingDouble(pair -> placed[pair[0]].distanceTo(targets[pair[1]])));
    int[][] pairs = Arrays.copyOf(all, all.length * 9 / 10);
    Point from = mean(sources, pairs, 0);
    Point to = mean(targets, pairs, 1);
    double dot = 0;
    double cross = 0;
    double squares = 0;
    for (int[] pair : pairs) {
      double x = (now.mirrored() ? -1 : 1) * (sources[pair[0]].x() - from.x());
      double y = sources[pair[0]].y() - from.y();
      dot += x * (targets[pair[1]].x() - to.x()) + y * (targets[pair[1]].y() - to.y());
      cross += x * (targets[pair[1]].y() - to.y()) - y * (targets[pair[1]].x() - to.x());
      squares += x * x + y * y;
    }
    double angle = ignored.turn() ? StrictMath.atan2(cross, dot) : 0;
    double scale = (dot * StrictMath.cos(angle) + cross * StrictMath.sin(angle)) / squares;
    return shifted(
        now.mirrored(), ignored.size() && scale > 0 ? scale : now.scale(), angle, from, to);
  }

  private static Point mean(Point[] points, int[][] pairs, int side) {
    return new Point(
        Arrays.stream(pairs).mapToDouble(pair -> points[pair[side]].x()).sum() / pairs.length,
        Arrays.stream(pairs).mapToDouble(pair -> points[pair[side]].y()).sum() / pairs.length);
  }

  private static int closest(Point[] points, Point to) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      double dx = points[i].x() - to.x();
      double dy = points[i].y() - to.y();
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        best = i;
      }
    }
    return best;
  }
}
