package io.fragdist.reassembly;

import io.fragdist.geometry.Point;

/** One ring of a {@link Boundary}. Positions count from 0 and wrap around, in both directions. */
record Ring(Boundary boundary, int number) {
  int size() {
    return boundary.last(number) - boundary.rings[number];
  }

  int vertex(int position) {
    return boundary.rings[number] + Math.floorMod(position, size());
  }

  double x(int position) {
    return boundary.xs[vertex(position)];
  }

  double y(int position) {
    return boundary.ys[vertex(position)];
  }

  Point point(int position) {
    return new Point(x(position), y(position));
  }

  double squaredDistance(int from, int to) {
    int end = vertex(to);
    return boundary.squaredDistance(vertex(from), boundary.xs[end], boundary.ys[end]);
  }
}
