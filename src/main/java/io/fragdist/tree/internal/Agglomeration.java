package io.fragdist.tree.internal;

/**
 * Bottom-up joining for a few hundred subtrees of the plane at most, by plain scans: O(m²) steps,
 * each cheaper than any step of an index.
 *
 * <p>A pair costs the distance of its far sides, which is its joint ball's diameter unless one
 * holds the other. Each subtree keeps an offer: a mate, and what they cost. Of any two subtrees,
 * one has an offer that is no dearer than their pair. Joining keeps that true, as a parent costs no
 * less than its children. So the cheapest offer is the best pair if its mate is still single, and
 * is renewed if not.
 *
 * <p>An offer is a long with the upper half of the cost's bits above the mate's number. That
 * compares costs to a millionth, gives ties to the older mate, and finds a minimum without a
 * branch.
 */
final class Agglomeration {
  private static final long COST_BITS = 0xFFFFFFFF00000000L;
  private static final int JOINED = -1;

  private final Nodes nodes;

  /** Each single subtree's place in the arrays below. */
  private final int[] places;

  private final int[] members;
  private final double[] balls;
  private final long[] offers;
  private int size;

  Agglomeration(Nodes nodes, int mostSubtrees) {
    this.nodes = nodes;
    places = new int[2 * nodes.leaves - 1];
    members = new int[mostSubtrees];
    balls = new double[3 * mostSubtrees];
    offers = new long[mostSubtrees];
  }

  /** Joins all leaves of a small tree. */
  static void linkAll(Nodes nodes) {
    new Agglomeration(nodes, nodes.leaves)
        .reduce(Ordering.natural(nodes.leaves), 0, nodes.leaves, 1);
  }

  /**
   * Joins the {@code count} subtrees that start at {@code from} until {@code target} or fewer are
   * left, which it writes to the same place and counts.
   */
  int reduce(int[] subtrees, int from, int count, int target) {
    size = 0;
    for (int i = 0; i < count; i++) {
      add(subtrees[from + i]);
    }
    while (size > target) {
      joinOrRenew(cheapest());
    }
    System.arraycopy(members, 0, subtrees, from, size);
    return size;
  }

  private void joinOrRenew(int place) {
    int node = members[place];
    int mate = (int) offers[place];
    remove(node);
    if (places[mate] == JOINED) {
      add(node);
    } else {
      remove(mate);
      add(nodes.link(node, mate));
    }
  }

  private void add(int node) {
    double x = nodes.balls[3 * node];
    double y = nodes.balls[3 * node + 1];
    double radius = nodes.balls[3 * node + 2];
    long offer = Long.MAX_VALUE;
    for (int place = 0, at = 0; place < size; place++, at += 3) {
      double dx = balls[at] - x;
      double dy = balls[at + 1] - y;
      double cost = Math.sqrt(dx * dx + dy * dy) + (balls[at + 2] + radius);
      offer = lesser(offer, (Double.doubleToRawLongBits(cost) & COST_BITS) | members[place]);
    }
    put(size++, node, x, y, radius, offer);
  }

  private void remove(int node) {
    int last = --size;
    put(
        places[node],
        members[last],
        balls[3 * last],
        balls[3 * last + 1],
        balls[3 * last + 2],
        offers[last]);
    places[node] = JOINED;
  }

  private void put(int place, int node, double x, double y, double radius, long offer) {
    places[node] = place;
    members[place] = node;
    balls[3 * place] = x;
    balls[3 * place + 1] = y;
    balls[3 * place + 2] = radius;
    offers[place] = offer;
  }

  private int cheapest() {
    long least = Long.MAX_VALUE;
    for (int place = 0; place < size; place++) {
      least = lesser(least, (offers[place] & COST_BITS) | place);
    }
    return (int) least;
  }

  /** For values that are not negative. */
  private static long lesser(long a, long b) {
    long difference = b - a;
    return a + (difference & (difference >> 63));
  }
}
