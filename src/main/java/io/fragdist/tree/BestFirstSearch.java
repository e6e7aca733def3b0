package io.fragdist.tree;

import io.fragdist.geometry.Line;
import io.fragdist.geometry.Point;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * {@link BallTree}'s six queries as Retondaro and Esperança answer them in "Optimized 2D ball
 * trees" (2021): pairs of nodes wait in a priority queue, and both nodes of the first pair are
 * opened. Each answer comes with the number of pushes and pops, the paper's measure of a tree's
 * quality.
 *
 * <p>This is for comparing trees. The tree's own methods give the same distances sooner. Immutable
 * and thread-safe.
 */
public final class BestFirstSearch {
  private final Ranking ranking;

  private BestFirstSearch(Ranking ranking) {
    this.ranking = ranking;
  }

  /**
   * Prepares searches.
   *
   * @param ranking the order of the queue
   * @return the searches
   */
  public static BestFirstSearch of(Ranking ranking) {
    return new BestFirstSearch(Objects.requireNonNull(ranking, "ranking"));
  }

  /**
   * Finds the distance of two trees.
   *
   * @param a one tree
   * @param b another
   * @return the nearest leaves; none if a tree is empty
   */
  public Counted<Optional<LeafPair>> nearestLeaves(BallTree a, BallTree b) {
    return run(new PairQueue(ranking, a, b), false, found -> found);
  }

  /**
   * Tests two trees for intersection.
   *
   * @param a one tree
   * @param b another
   * @return two leaves that touch or overlap, if there are any
   */
  public Counted<Optional<LeafPair>> intersectingLeaves(BallTree a, BallTree b) {
    return run(new PairQueue(ranking, a, b), true, found -> found);
  }

  /**
   * Finds the distance to a point.
   *
   * @param tree the tree
   * @param point the point
   * @return the index of the nearest leaf; none if the tree is empty
   */
  public Counted<Optional<Nearby<Integer>>> nearestLeaf(BallTree tree, Point point) {
    return run(new PairQueue(ranking, tree, Probe.of(point)), false, BallTree::nearbyLeaf);
  }

  /**
   * Finds the distance to a line.
   *
   * @param tree the tree
   * @param line the line
   * @return the index of the nearest leaf; none if the tree is empty
   */
  public Counted<Optional<Nearby<Integer>>> nearestLeaf(BallTree tree, Line line) {
    return run(new PairQueue(ranking, tree, Probe.of(line)), false, BallTree::nearbyLeaf);
  }

  /**
   * Tests a point.
   *
   * @param tree the tree
   * @param point the point
   * @return the index of a leaf that holds it, if there is one
   */
  public Counted<OptionalInt> leafContaining(BallTree tree, Point point) {
    return run(new PairQueue(ranking, tree, Probe.of(point)), true, BallTree::firstLeaf);
  }

  /**
   * Tests a line.
   *
   * @param tree the tree
   * @param line the line
   * @return the index of a leaf that it touches or crosses, if there is one
   */
  public Counted<OptionalInt> leafIntersecting(BallTree tree, Line line) {
    return run(new PairQueue(ranking, tree, Probe.of(line)), true, BallTree::firstLeaf);
  }

  private static <T> Counted<T> run(
      PairQueue queue, boolean intersection, Function<Optional<LeafPair>, T> answerOf) {
    Optional<LeafPair> found = intersection ? queue.findIntersecting() : queue.findNearest();
    return new Counted<>(answerOf.apply(found), queue.operations());
  }

  /**
   * An answer and what it cost. Immutable.
   *
   * @param <T> the answer's type
   */
  public static final class Counted<T> {
    private final T answer;
    private final long queueOperations;

    private Counted(T answer, long queueOperations) {
      this.answer = answer;
      this.queueOperations = queueOperations;
    }

    /** {@return the answer} */
    public T answer() {
      return answer;
    }

    /** {@return the number of pushes plus the number of pops} */
    public long queueOperations() {
      return queueOperations;
    }

    @Override
    public String toString() {
      return answer + " after " + queueOperations + " queue operations";
    }
  }
}
