package io.fragdist.alike.internal;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The nearest points so far, as far as they are within a limit. One thread's. */
final class Nearest {
  private final PriorityQueue<Long> farthestFirst = new PriorityQueue<>(Comparator.reverseOrder());
  private final int count;
  private float bound;

  /** The count is at least 1. */
  Nearest(int count, float limit) {
    this.count = count;
    bound = limit;
  }

  /** No point that is farther than this will be taken. */
  float bound() {
    return bound;
  }

  /** Tells whether the point is taken. */
  boolean offer(float distance, int point) {
    long ranked = Ranked.of(distance, point);
    if (distance > bound || (farthestFirst.size() == count && ranked > farthestFirst.element())) {
      return false;
    }
    farthestFirst.add(ranked);
    if (farthestFirst.size() > count) {
      farthestFirst.remove();
    }
    if (farthestFirst.size() == count) {
      bound = Ranked.distance(farthestFirst.element());
    }
    return true;
  }

  /** As {@link Ranked} numbers. */
  long[] sorted() {
    return farthestFirst.stream().mapToLong(Long::longValue).sorted().toArray();
  }
}
