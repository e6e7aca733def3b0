package io.fragdist.tree;

/**
 * The ways of grouping leaves into a tree. The choice changes how long building and searching take,
 * and never a distance. Each gives the same tree for the same input.
 */
public enum TreeBuilder {
  /** The default: trees about as tight as {@link #BOTTOM_UP}'s, in O(n log n) time. */
  AUTO,

  /** Omohundro's median split. The quickest, O(n log n), and balanced, but blind to clusters. */
  KD,

  /**
   * Omohundro's split of least volume along any axis. Quadratic and deep where leaves fill an area
   * evenly.
   */
  TOP_DOWN,

  /** Omohundro's insertion at the place that adds least volume. Sorted input makes it deep. */
  ONLINE,

  /** Omohundro's insertion along one greedy path: quicker than {@link #ONLINE}, and looser. */
  CHEAP_ONLINE,

  /** Omohundro's repeated joining of the pair with the smallest ball. Tight, and slow. */
  BOTTOM_UP,

  /**
   * Retondaro and Esperança's rounds of pairing, of which the best share {@linkplain
   * TreeOptions#withQAlpha alpha} is kept. O(n²). Only in the plane.
   */
  Q,

  /** Retondaro and Esperança's pairing of Voronoi neighbours, smallest first. Only in the plane. */
  V0,

  /** The same as {@link #V0}, but in a shuffled order. Only in the plane. */
  V1
}
