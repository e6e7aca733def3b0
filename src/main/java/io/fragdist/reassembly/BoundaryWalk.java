package io.fragdist.reassembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Walks along the moved outline of a pair and collects its {@link Contact} with the fixed one.
 *
 * <p>Nodes that are too far away are skipped whole. At a leaf, the fixed segments that can be
 * nearest to any of its points are gathered once. The leaf is then sampled. Distance changes no
 * faster than one walks, so most steps between samples are wholly in or out; the rest are clipped
 * exactly against the gathered segments.
 */
final class BoundaryWalk {
  private static final int SAMPLES_PER_LONGEST_SEGMENT = 8;

  private final BoundaryPair pair;
  private final Boundary fixed;
  private final Boundary moved;
  private final BoundaryProbe probe;
  private final double slack;
  private final double maxGap;
  private final List<double[]> stretches = new ArrayList<>();

  /** The stretch that is still growing, as triples (x, y, gap) in common coordinates. */
  private double[] open = new double[192];

  private int openSize;

  private int ring;
  private boolean atRingStart;

  /** The latest stretch that began at a ring's first vertex, and that ring. */
  private int ringOpener;

  private int openerRing = -1;

  BoundaryWalk(BoundaryPair pair, double maxGap) {
    this.pair = pair;
    this.fixed = pair.fixed;
    this.moved = pair.moved;
    this.probe = new BoundaryProbe(fixed);
    this.slack = fixed.slack + moved.slack;
    this.maxGap = maxGap + slack;
  }

  List<Contact.Stretch> stretches() {
    walk(0);
    close();
    // Widening the gap turns a single point of contact into a stretch, which this drops again.
    double shortest = 4 * Math.sqrt(slack * maxGap) + 100 * slack;
    return stretches.stream()
        .map(Contact.Stretch::new)
        .filter(stretch -> stretch.length() > shortest)
        .toList();
  }

  private void walk(int node) {
    double x = pair.centreX(node);
    double y = pair.centreY(node);
    double radius = moved.tree.radius(node);
    if (moved.tree.isLeaf(node)) {
      walkLeaf(node, x, y, radius);
    } else if (probe.allWithin(x, y, radius + maxGap, segment -> false)) {
      close();
    } else {
      walk(node + 1);
      walk(moved.tree.secondChild(node));
    }
  }

  private void walkLeaf(int leaf, double centreX, double centreY, double radius) {
    // No point of the leaf is farther from the outline than the centre is, plus the radius.
    double farthest = maxGap <= radius ? maxGap : probe.distance(centreX, centreY) + radius;
    boolean isNear = probe.focus(centreX, centreY, radius + Math.min(maxGap, farthest));
    int first = moved.tree.first(leaf);
    ring = moved.ringOf(first);
    atRingStart = first == moved.rings[ring];
    if (atRingStart || !isNear) {
      close();
    }
    if (isNear) {
      sample(leaf);
    }
    probe.unfocus();
  }

  private void sample(int leaf) {
    int first = moved.tree.first(leaf);
    double x = pair.movedX(first);
    double y = pair.movedY(first);
    double gap = gapAt(x, y);
    double spacing = moved.longestSegment / SAMPLES_PER_LONGEST_SEGMENT;
    for (int segment = first; segment < moved.tree.end(leaf); segment++) {
      double length = moved.length(segment);
      int steps = (int) Math.ceil(length / spacing);
      double endX = pair.movedX(segment + 1);
      double endY = pair.movedY(segment + 1);
      for (int left = steps; left > 0; left--) {
        double nextX = x + (endX - x) / left;
        double nextY = y + (endY - y) / left;
        double nextGap = gapAt(nextX, nextY);
        step(x, y, gap, nextX, nextY, nextGap, length / steps);
        atRingStart = false;
        x = nextX;
        y = nextY;
        gap = nextGap;
      }
    }
    if (moved.tree.end(leaf) == moved.last(ring)) {
      closeRing();
    }
  }

  /** The signed gap. Beyond the limit it is only the distance to the gathered segments. */
  private double gapAt(double x, double y) {
    double distance = probe.distance(x, y);
    return distance <= maxGap + slack && probe.isInside(probe.segment(), x, y)
        ? 0 - distance
        : distance;
  }

  private void step(
      double x0, double y0, double gap0, double x1, double y1, double gap1, double length) {
    double sum = Math.abs(gap0) + Math.abs(gap1);
    if (sum - length > 2 * maxGap) {
      close();
    } else if (sum + length <= 2 * maxGap || nearestHolds(x0, y0, gap1)) {
      begin(x0, y0, gap0, true);
      add(x1, y1, gap1);
    } else {
      clip(x0, y0, x1 - x0, y1 - y0, length);
    }
  }

  /** The points within the gap of one segment are a convex set, so both ends decide for all. */
  private boolean nearestHolds(double x0, double y0, double gap1) {
    return Math.abs(gap1) <= maxGap
        && fixed.squaredDistanceToSegment(probe.segment(), x0, y0) <= maxGap * maxGap;
  }

  private void clip(double x, double y, double dx, double dy, double length) {
    List<double[]> parts = new ArrayList<>();
    probe.allWithin(
        x + dx / 2,
        y + dy / 2,
        maxGap + length / 2,
        segment -> parts.add(partWithinGap(segment, x, y, dx, dy)));
    parts.removeIf(part -> !(part[0] < part[1]));
    parts.sort(Comparator.comparingDouble(part -> part[0]));
    double reached = 0;
    for (int i = 0; i < parts.size(); ) {
      double from = parts.get(i)[0];
      for (reached = from; i < parts.size() && parts.get(i)[0] <= reached; i++) {
        reached = Math.max(reached, parts.get(i)[1]);
      }
      if (from > 0) {
        close();
      }
      if (openSize == 0) {
        begin(x + from * dx, y + from * dy, gapAt(x + from * dx, y + from * dy), from == 0);
      }
      add(x + reached * dx, y + reached * dy, gapAt(x + reached * dx, y + reached * dy));
    }
    if (reached < 1) {
      close();
    }
  }

  /** The shares of a step between which it is within the gap of a segment; empty if not rising. */
  private double[] partWithinGap(int segment, double x, double y, double dx, double dy) {
    double length = fixed.length(segment);
    double unitX = fixed.dx(segment) / length;
    double unitY = fixed.dy(segment) / length;
    double along = (x - fixed.xs[segment]) * unitX + (y - fixed.ys[segment]) * unitY;
    double across = fixed.side(segment, x, y) / length;
    double alongRate = dx * unitX + dy * unitY;
    double acrossRate = dy * unitX - dx * unitY;
    double[] part = {0, 1};
    narrow(part, along, alongRate, 0, length);
    narrow(part, across, acrossRate, -maxGap, maxGap);
    double from = part[0] <= part[1] ? part[0] : 1;
    double to = part[0] <= part[1] ? part[1] : 0;
    // The discs at the segment's ends complete a convex set, which meets the step in one interval.
    double squared = dx * dx + dy * dy;
    for (int end = 0; end < 2; end++) {
      double offset = along - end * length;
      double middle = -(offset * alongRate + across * acrossRate) / squared;
      double miss = offset * acrossRate - across * alongRate;
      double half = Math.sqrt(maxGap * maxGap * squared - miss * miss) / squared;
      if (middle + half >= 0 && middle - half <= 1) {
        from = Math.min(from, Math.max(0, middle - half));
        to = Math.max(to, Math.min(1, middle + half));
      }
    }
    part[0] = from;
    part[1] = to;
    return part;
  }

  /** Keeps the shares t for which value + t rate lies between two limits. */
  private static void narrow(double[] part, double value, double rate, double least, double most) {
    if (rate != 0) {
      part[0] = Math.max(part[0], ((rate > 0 ? least : most) - value) / rate);
      part[1] = Math.min(part[1], ((rate > 0 ? most : least) - value) / rate);
    } else if (value < least || value > most) {
      part[1] = -1;
    }
  }

  private void begin(double x, double y, double gap, boolean atStepStart) {
    if (openSize == 0) {
      if (atRingStart && atStepStart) {
        ringOpener = stretches.size();
        openerRing = ring;
      }
      add(x, y, gap);
    }
  }

  private void add(double x, double y, double gap) {
    if (openSize == open.length) {
      open = Arrays.copyOf(open, 2 * openSize);
    }
    open[openSize++] = pair.toCommon.applyX(x, y);
    open[openSize++] = pair.toCommon.applyY(x, y);
    open[openSize++] = gap;
  }

  private void close() {
    if (openSize > 0) {
      stretches.add(Arrays.copyOf(open, openSize));
      openSize = 0;
    }
  }

  /** A stretch that reaches the ring's end goes on in the one that began at its start. */
  private void closeRing() {
    if (openSize > 0 && ring == openerRing && ringOpener < stretches.size()) {
      double[] rest = stretches.get(ringOpener);
      double[] whole = Arrays.copyOf(open, openSize + rest.length - 3);
      System.arraycopy(rest, 3, whole, openSize, rest.length - 3);
      stretches.set(ringOpener, whole);
      openSize = 0;
    }
    close();
  }
}
