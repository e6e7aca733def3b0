package io.fragdist.tree;

import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * One run of the 2021 paper's Algorithm 1, between a tree and either a tree or a probe, which
 * counts as a lone leaf. It departs from the printed text in two places: a pair of leaves replaces
 * the best only if it is nearer, and the search stops on the queue's own key, the one bound that is
 * sure to hold for all that still wait.
 */
final class PairQueue {
  private final PriorityQueue<Pair> queue = new PriorityQueue<>();
  private final boolean byChildren;
  private final boolean thenBySpan;
  private final BallTree first;
  private final @Nullable BallTree second;
  private final @Nullable Probe probe;
  private double slack;
  private long operations;

  PairQueue(Ranking ranking, BallTree first, BallTree second) {
    this(ranking, first, second, null);
    if (!first.isEmpty() && !second.isEmpty()) {
      slack = first.slack() + second.slack();
      push(first.root(), second.root());
    }
  }

  PairQueue(Ranking ranking, BallTree tree, Probe probe) {
    this(ranking, tree, null, probe);
    if (!tree.isEmpty()) {
      slack = probe.slack(tree);
      push(tree.root(), 0);
    }
  }

  private PairQueue(
      Ranking ranking, BallTree first, @Nullable BallTree second, @Nullable Probe probe) {
    byChildren = ranking == Ranking.CHILD_GAP || ranking == Ranking.CHILD_GAP_THEN_SPAN;
    thenBySpan = ranking == Ranking.NODE_GAP_THEN_SPAN || ranking == Ranking.CHILD_GAP_THEN_SPAN;
    this.first = first;
    this.second = second;
    this.probe = probe;
  }

  long operations() {
    return operations;
  }

  Optional<LeafPair> findNearest() {
    LeafPair best = null;
    while (!queue.isEmpty()) {
      Pair pair = pop();
      if (best != null && pair.gap() >= best.distance()) {
        break;
      }
      if (areLeaves(pair.a(), pair.b())) {
        best = new LeafPair(pair.a(), pair.b(), pair.gap());
      } else {
        open(pair);
      }
    }
    return Optional.ofNullable(best);
  }

  /** As in the paper, pairs that are apart are pushed too, and discarded when they are popped. */
  Optional<LeafPair> findIntersecting() {
    while (!queue.isEmpty()) {
      Pair pair = pop();
      if (gap(pair.a(), pair.b()) > 0) {
        continue;
      }
      if (areLeaves(pair.a(), pair.b())) {
        return Optional.of(new LeafPair(pair.a(), pair.b(), 0));
      }
      open(pair);
    }
    return Optional.empty();
  }

  private Pair pop() {
    operations++;
    return queue.remove();
  }

  private void open(Pair pair) {
    for (int a : childrenOrSelf(first, pair.a())) {
      for (int b : childrenOrSelf(second, pair.b())) {
        push(a, b);
      }
    }
  }

  private void push(int a, int b) {
    double gap = Double.POSITIVE_INFINITY;
    double span = thenBySpan ? Double.POSITIVE_INFINITY : 0;
    for (int partA : byChildren ? childrenOrSelf(first, a) : new int[] {a}) {
      for (int partB : byChildren ? childrenOrSelf(second, b) : new int[] {b}) {
        gap = Math.min(gap, gap(partA, partB));
        span = Math.min(span, apart(partA, partB) + radii(partA, partB));
      }
    }
    queue.add(new Pair(a, b, gap, span, operations++));
  }

  private static int[] childrenOrSelf(@Nullable BallTree tree, int node) {
    return tree == null || tree.isLeaf(node)
        ? new int[] {node}
        : new int[] {tree.left(node), tree.right(node)};
  }

  private boolean areLeaves(int a, int b) {
    return first.isLeaf(a) && (second == null || second.isLeaf(b));
  }

  /** Exact for leaves; otherwise a lower bound for the leaves below, whatever the rounding. */
  private double gap(int a, int b) {
    return Math.max(0, apart(a, b) - radii(a, b) - (areLeaves(a, b) ? 0 : slack));
  }

  private double apart(int a, int b) {
    return second != null
        ? first.apart(a, second, b)
        : Objects.requireNonNull(probe).apart(first, a);
  }

  private double radii(int a, int b) {
    return first.radius(a) + (second != null ? second.radius(b) : 0);
  }

  /** Pairs of equal rank leave in the order in which they came. */
  private record Pair(int a, int b, double gap, double span, long arrival)
      implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      if (gap != other.gap) {
        return Double.compare(gap, other.gap);
      }
      return span != other.span
          ? Double.compare(span, other.span)
          : Long.compare(arrival, other.arrival);
    }
  }
}
