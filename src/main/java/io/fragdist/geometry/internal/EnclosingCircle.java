package io.fragdist.geometry.internal;

/**
 * Finds the smallest circle around circles, which are (x, y, radius) triples of one array and are
 * named by their offsets in it. Reusable, allocation-free and not thread-safe.
 *
 * <p>Welzl's recursion is wrong for circles of circles (Fischer and Gärtner), so this is a pivoting
 * method: it keeps the at most three circles that fix the answer so far, and takes in the one that
 * sticks out farthest until none does. A round costs one pass, and three or four are usual. The
 * last pass sets the radius to the farthest reach of any input, so the answer holds every input
 * even when rounding, or the limit on rounds, ends the search.
 */
public class EnclosingCircle {
  private static final int MAX_ROUNDS = 64;

  /** A circle may stick out by this share of the radius and count as inside. */
  private static final double RELATIVE_SLACK = 1e-13;

  /** The same for the centre's coordinates, which are rounded to a few units in the last place. */
  private static final double COORDINATE_SLACK = 1e-15;

  private final double[] circles;
  private double x;
  private double y;
  private double radius;

  // The basis. With fewer than three members, the last is repeated.
  private int first;
  private int second;
  private int third;

  // The basis before the current pivot, and the least reach of the pivot's candidates so far.
  private int oldFirst;
  private int oldSecond;
  private int oldThird;
  private double leastReach;

  private int farthest;
  private double farthestReach;

  public EnclosingCircle(double[] circles) {
    this.circles = circles;
  }

  public final double x() {
    return x;
  }

  public final double y() {
    return y;
  }

  public final double radius() {
    return radius;
  }

  /** Encloses the circles at the offsets from {@code from} up to {@code to}; there must be one. */
  public final void enclose(int from, int to) {
    first = from;
    second = from;
    third = from;
    x = circles[from];
    y = circles[from + 1];
    radius = circles[from + 2];
    for (int round = 0; ; round++) {
      farthest = -1;
      farthestReach = radius + slack();
      double reach = findFarthest(from, to);
      boolean inBasis = farthest == first || farthest == second || farthest == third;
      if (farthest < 0 || inBasis || round == MAX_ROUNDS) {
        radius = reach;
        return;
      }
      pivot(farthest);
    }
  }

  /**
   * Passes over the circles and returns how far from the centre they reach. A subclass may {@link
   * #scan} only those that could reach beyond {@link #reachToBeat}, and bound the others.
   */
  protected double findFarthest(int from, int to) {
    return scan(from, to);
  }

  protected final double reachToBeat() {
    return farthestReach;
  }

  /** Notes the circle of a range that sticks out farthest, and returns the range's reach. */
  protected final double scan(int from, int to) {
    double most = -1;
    int mostAt = from;
    for (int at = from; at < to; at += 3) {
      double reach = reach(x, y, at);
      if (reach > most) {
        most = reach;
        mostAt = at;
      }
    }
    if (most > farthestReach) {
      farthestReach = most;
      farthest = mostAt;
    }
    return most;
  }

  private double slack() {
    return RELATIVE_SLACK * radius + COORDINATE_SLACK * (Math.abs(x) + Math.abs(y));
  }

  private double reach(double fromX, double fromY, int at) {
    double dx = circles[at] - fromX;
    double dy = circles[at + 1] - fromY;
    return Math.sqrt(dx * dx + dy * dy) + circles[at + 2];
  }

  /**
   * Solves for the basis and one more circle, which must touch the answer. Of the few centres that
   * it defines with members of the basis, the one with the least reach is right; choosing so needs
   * no test that rounding could fail.
   */
  private void pivot(int added) {
    int a = first;
    int b = second;
    int c = third;
    oldFirst = a;
    oldSecond = b;
    oldThird = c;
    leastReach = Double.POSITIVE_INFINITY;
    if (tryPair(added, a) || (b != a && tryPair(added, b)) || (c != b && tryPair(added, c))) {
      return;
    }
    if (b != a) {
      tryTriple(added, a, b);
    }
    if (c != b) {
      tryTriple(added, a, c);
      tryTriple(added, b, c);
    }
  }

  private boolean tryPair(int p, int q) {
    double dx = circles[q] - circles[p];
    double dy = circles[q + 1] - circles[p + 1];
    double apart = Math.sqrt(dx * dx + dy * dy);
    double rp = circles[p + 2];
    double rq = circles[q + 2];
    if (apart + rq <= rp) {
      return consider(circles[p], circles[p + 1], rp, p, p, p);
    }
    if (apart + rp <= rq) {
      return false;
    }
    double share = 0.5 + 0.5 * (rq - rp) / apart;
    return consider(
        circles[p] + share * dx, circles[p + 1] + share * dy, 0.5 * (apart + rp + rq), p, q, q);
  }

  /**
   * Apollonius' problem. With p's centre as the origin and t the distance of the answer's centre
   * from it, touching q and s are two linear equations, which give the centre as e + t f; then |e +
   * t f| = t is a quadratic. Collinear centres give NaN or infinity, which no comparison accepts.
   */
  private void tryTriple(int p, int q, int s) {
    double qx = circles[q] - circles[p];
    double qy = circles[q + 1] - circles[p + 1];
    double qr = circles[q + 2] - circles[p + 2];
    double sx = circles[s] - circles[p];
    double sy = circles[s + 1] - circles[p + 1];
    double sr = circles[s + 2] - circles[p + 2];
    double inverse = 1 / (qx * sy - qy * sx);
    double qPower = 0.5 * (qx * qx + qy * qy - qr * qr);
    double sPower = 0.5 * (sx * sx + sy * sy - sr * sr);
    double ex = (qPower * sy - sPower * qy) * inverse;
    double ey = (sPower * qx - qPower * sx) * inverse;
    double fx = (qr * sy - sr * qy) * inverse;
    double fy = (sr * qx - qr * sx) * inverse;
    double half = ex * fx + ey * fy;
    double constant = ex * ex + ey * ey;
    double root = Math.sqrt(Math.max(0, half * half - (fx * fx + fy * fy - 1) * constant));
    double t = constant / (root - half);
    if (t >= 0) {
      consider(
          circles[p] + (ex + t * fx), circles[p + 1] + (ey + t * fy), t + circles[p + 2], p, q, s);
    }
  }

  /** Keeps a candidate if it is the best so far, and tells whether it is surely the answer. */
  private boolean consider(double cx, double cy, double touching, int p, int q, int s) {
    double reach = larger(touching, reach(cx, cy, oldFirst));
    if (oldSecond != oldFirst) {
      reach = larger(reach, larger(reach(cx, cy, oldSecond), reach(cx, cy, oldThird)));
    }
    if (q != s) {
      reach = larger(reach, reach(cx, cy, p));
    }
    if (!(reach < leastReach)) {
      return false;
    }
    leastReach = reach;
    x = cx;
    y = cy;
    radius = touching;
    first = p;
    second = q;
    third = s;
    // No circle around a pair is smaller than the pair's own. A triple's may be: an obtuse one.
    return q == s && reach <= touching + slack();
  }

  private static double larger(double a, double b) {
    return a > b ? a : b;
  }
}
