package io.fragdist.fragment.internal;

import io.fragdist.geometry.Pose;

/** The motion from one shape's coordinates to another's, set in place so that nothing allocates. */
final class RelativePose {
  private double cos = 1;
  private double sin;
  private double tx;
  private double ty;

  /** Equal poses give the identity exactly. */
  void set(Pose from, Pose to) {
    boolean sameTurn = from.cos() == to.cos() && from.sin() == to.sin();
    double dx = from.tx() - to.tx();
    double dy = from.ty() - to.ty();
    cos = sameTurn ? 1 : from.cos() * to.cos() + from.sin() * to.sin();
    sin = sameTurn ? 0 : from.sin() * to.cos() - from.cos() * to.sin();
    tx = dx * to.cos() + dy * to.sin();
    ty = dy * to.cos() - dx * to.sin();
  }

  double x(double x, double y) {
    return x * cos - y * sin + tx;
  }

  double y(double x, double y) {
    return x * sin + y * cos + ty;
  }

  /** Copies one segment and moves it. */
  void move(double[] source, int from, double[] target, int to) {
    for (int end = 0; end < 4; end += 2) {
      target[to + end] = x(source[from + end], source[from + end + 1]);
      target[to + end + 1] = y(source[from + end], source[from + end + 1]);
    }
  }

  double backX(double x, double y) {
    return (x - tx) * cos + (y - ty) * sin;
  }

  double backY(double x, double y) {
    return (y - ty) * cos - (x - tx) * sin;
  }
}
