package io.fragdist.tree;

import io.fragdist.geometry.Hyperball;
import io.fragdist.internal.support.Require;
import io.fragdist.tree.internal.Balls;
import io.fragdist.tree.internal.InsertionTree;
import io.fragdist.tree.internal.IntStack;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;

/**
 * A changing set of balls in any dimension, each with a value, after Omohundro's "Five balltree
 * construction algorithms" (1989).
 *
 * <pre>{@code
 * DynamicBallTree<String> tree = DynamicBallTree.empty(3);
 * tree.insert(Hyperball.of(new double[] {0, 0, 0}, 1), "sun");
 * var moon = tree.insert(Hyperball.of(new double[] {5, 0, 0}, 1), "moon");
 * tree.nearest(Hyperball.point(4, 0, 0), 1); // moon at 0.0
 * tree.remove(moon);
 * tree.nearest(Hyperball.point(4, 0, 0), 1); // sun at 3.0
 * }</pre>
 *
 * <p>Balls are closed, so those that touch intersect. The distance of two balls is the gap between
 * them, and 0 if they intersect. Results are those of brute force, and where they tie, the entry
 * that was added first comes first. A change or a query usually takes O(log n) to O(log² n) time,
 * and visits every node at worst, as it comes to do in many dimensions. A ball of another
 * dimension, or with a value beyond 1e150, gets an {@link IllegalArgumentException}.
 *
 * <p>Any number of threads may query a tree while none changes it.
 *
 * @param <T> the values' type
 */
public final class DynamicBallTree<T> {
  private static final Comparator<Entry<?>> OLDEST_FIRST =
      Comparator.comparingLong(entry -> entry.serial);

  private final InsertionTree tree;
  private final Map<Integer, Entry<T>> entriesByLeaf = new HashMap<>();
  private long changes;

  private DynamicBallTree(InsertionTree tree) {
    this.tree = tree;
  }

  /**
   * Starts a tree without entries.
   *
   * @param <T> the values' type
   * @param dimensions the number of coordinates of every ball
   * @return the tree
   */
  public static <T> DynamicBallTree<T> empty(int dimensions) {
    return new DynamicBallTree<>(new InsertionTree(Require.atLeast("dimensions", dimensions, 1)));
  }

  /**
   * Builds a tree from values that are known at the start.
   *
   * @param <T> the values' type
   * @param dimensions the number of coordinates of every ball
   * @param values the values, which count as added in their order
   * @param ballOf gives each value's ball
   * @param builder how to group them. Outside the plane {@link TreeBuilder#AUTO} is the k-d builder
   * @return the tree
   * @throws IllegalArgumentException if the builder works only in the plane, and dimensions is not
   *     2
   */
  public static <T> DynamicBallTree<T> of(
      int dimensions,
      Collection<? extends T> values,
      Function<? super T, Hyperball> ballOf,
      TreeBuilder builder) {
    int stride = Require.atLeast("dimensions", dimensions, 1) + 1;
    double[] leaves = new double[Math.multiplyExact(values.size(), stride)];
    List<Entry<T>> entries = new ArrayList<>(values.size());
    for (T value : values) {
      Hyperball ball = ballOf.apply(value);
      int leaf = entries.size();
      System.arraycopy(flatten(ball, dimensions), 0, leaves, leaf * stride, stride);
      entries.add(new Entry<>(ball, Objects.requireNonNull(value, "value"), leaf, leaf));
    }
    TreeOptions options = TreeOptions.defaults().withBuilder(builder).withEnclosingLeaves(false);
    var built =
        new DynamicBallTree<T>(new InsertionTree(Construction.build(dimensions, leaves, options)));
    entries.forEach(built::register);
    return built;
  }

  /** {@return the number of coordinates of every ball} */
  public int dimensions() {
    return tree.dimensions;
  }

  /** {@return the number of entries} */
  public int size() {
    return entriesByLeaf.size();
  }

  /** {@return a copy of all entries, oldest first} */
  public List<Entry<T>> entries() {
    return entriesByLeaf.values().stream().sorted(OLDEST_FIRST).toList();
  }

  /**
   * Adds a ball where the tree's volume grows least, and rotates nodes on the way up so that balls
   * that come in order don't make it deep. Equal balls and values may be added again.
   *
   * @param ball the ball
   * @param value what it stands for
   * @return the entry, by which it can be removed
   */
  public Entry<T> insert(Hyperball ball, T value) {
    Objects.requireNonNull(value, "value");
    int leaf =
        tree.insert(flatten(ball, dimensions()), 0, 0, InsertionTree.Placement.BEST_THEN_ROTATE);
    var entry = new Entry<>(ball, value, leaf, changes);
    register(entry);
    return entry;
  }

  /**
   * Takes out an entry.
   *
   * @param entry an entry that an insertion or a query gave
   * @return false if it was removed before, or belongs to another tree
   */
  public boolean remove(Entry<T> entry) {
    if (!entriesByLeaf.remove(entry.leaf, entry)) {
      return false;
    }
    tree.remove(entry.leaf);
    changes++;
    return true;
  }

  /**
   * Finds the balls that hold a ball or a point.
   *
   * @param query the ball
   * @return the entries, oldest first
   */
  public List<Entry<T>> containing(Hyperball query) {
    Excess sticksOut = (apart, radius) -> apart + query.radius() - radius;
    return collect(query, sticksOut, sticksOut);
  }

  /**
   * Finds the balls that share a point with a ball.
   *
   * @param query the ball
   * @return the entries, oldest first
   */
  public List<Entry<T>> intersecting(Hyperball query) {
    return collect(query, gapTo(query), gapTo(query));
  }

  /**
   * Finds the balls that lie wholly inside a ball.
   *
   * @param query the ball
   * @return the entries, oldest first
   */
  public List<Entry<T>> inside(Hyperball query) {
    return collect(query, gapTo(query), (apart, radius) -> apart + radius - query.radius());
  }

  /**
   * Finds the balls nearest to a ball or a point.
   *
   * @param query the ball
   * @param count how many to find
   * @return that many entries, or all if there are fewer, nearest first
   * @throws IllegalArgumentException if the count is negative
   */
  public List<Nearby<Entry<T>>> nearest(Hyperball query, int count) {
    Require.atLeast("count", count, 0);
    List<Nearby<Entry<T>>> found = new ArrayList<>();
    var search = new NearestFirst(flatten(query, dimensions()));
    while (found.size() < count && search.hasNext()) {
      found.add(search.next());
    }
    return List.copyOf(found);
  }

  /**
   * Goes through all entries, nearest first, and does only the work for those that are asked for.
   * When the balls stand for shapes inside them, the nearest shape is known as soon as the next
   * ball is farther than the best shape so far.
   *
   * @param query the ball
   * @return the entries with their distances; an iterator fails once the tree has changed
   */
  public Iterable<Nearby<Entry<T>>> nearestFirst(Hyperball query) {
    double[] flat = flatten(query, dimensions());
    return () -> new NearestFirst(flat);
  }

  InsertionTree structure() {
    return tree;
  }

  private void register(Entry<T> entry) {
    entriesByLeaf.put(entry.leaf, entry);
    changes++;
  }

  private Entry<T> entryAt(int leaf) {
    return Objects.requireNonNull(entriesByLeaf.get(leaf));
  }

  private static Excess gapTo(Hyperball query) {
    return (apart, radius) -> apart - (radius + query.radius());
  }

  private List<Entry<T>> collect(Hyperball query, Excess ofInnerNode, Excess ofLeaf) {
    double[] flat = flatten(query, dimensions());
    if (size() == 0) {
      return List.of();
    }
    double slack = tree.slack(flat);
    List<Entry<T>> found = new ArrayList<>();
    var stack = new IntStack();
    stack.push(tree.root());
    while (!stack.isEmpty()) {
      int node = stack.pop();
      double apart = tree.apart(node, flat, 0);
      if (tree.isLeaf(node)) {
        if (ofLeaf.of(apart, tree.radius(node)) <= 0) {
          found.add(entryAt(node));
        }
      } else if (ofInnerNode.of(apart, tree.radius(node)) <= slack) {
        stack.push(tree.left(node));
        stack.push(tree.right(node));
      }
    }
    found.sort(OLDEST_FIRST);
    return List.copyOf(found);
  }

  private static double[] flatten(Hyperball ball, int dimensions) {
    if (ball.dimensions() != dimensions) {
      throw new IllegalArgumentException(
          "the tree has " + dimensions + " dimensions, but " + ball + " has " + ball.dimensions());
    }
    double[] flat = new double[dimensions + 1];
    for (int axis = 0; axis < dimensions; axis++) {
      flat[axis] = Balls.requireInRange("a coordinate", ball.coordinate(axis));
    }
    flat[dimensions] = Balls.requireInRange("radius", ball.radius());
    return flat;
  }

  /**
   * A ball of a tree and its value. An entry equals only itself.
   *
   * @param <T> the value's type
   */
  public static final class Entry<T> {
    private final Hyperball ball;
    private final T value;
    private final int leaf;
    private final long serial;

    private Entry(Hyperball ball, T value, int leaf, long serial) {
      this.ball = ball;
      this.value = value;
      this.leaf = leaf;
      this.serial = serial;
    }

    /** {@return the ball} */
    public Hyperball ball() {
      return ball;
    }

    /** {@return the value} */
    public T value() {
      return value;
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** By how much a node misses a condition, from its centre's distance to the query's. */
  private interface Excess {
    double of(double apart, double radius);
  }

  /** An inner node's serial is -1, so it is opened before any leaf that one of its own may tie. */
  private record Candidate(double distance, long serial, int node)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int order = Double.compare(distance, other.distance);
      return order != 0 ? order : Long.compare(serial, other.serial);
    }
  }

  /** A node's gap bounds those of its leaves, so a leaf at the head of the queue is the next. */
  private final class NearestFirst implements Iterator<Nearby<Entry<T>>> {
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
    private final long changesAtStart = changes;
    private final double[] query;
    private final double slack;

    NearestFirst(double[] query) {
      this.query = query;
      slack = size() == 0 ? 0 : tree.slack(query);
      if (size() > 0) {
        add(tree.root());
      }
    }

    @Override
    public boolean hasNext() {
      return !queue.isEmpty();
    }

    @Override
    public Nearby<Entry<T>> next() {
      if (changes != changesAtStart) {
        throw new ConcurrentModificationException("the tree changed during a search");
      }
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Candidate head = queue.remove();
      while (!tree.isLeaf(head.node())) {
        add(tree.left(head.node()));
        add(tree.right(head.node()));
        head = queue.remove();
      }
      return new Nearby<>(entryAt(head.node()), head.distance());
    }

    private void add(int node) {
      double gap = tree.apart(node, query, 0) - (tree.radius(node) + query[dimensions()]);
      queue.add(
          tree.isLeaf(node)
              ? new Candidate(Math.max(0, gap), entryAt(node).serial, node)
              : new Candidate(gap - slack, -1, node));
    }
  }
}
