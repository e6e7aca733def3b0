package io.fragdist.tree;

/**
 * The four orders of a {@link BestFirstSearch}'s queue. Each ranks a pair of nodes by a lower bound
 * on the distance of their leaves. That bound is 0 for all pairs that overlap, so two of them break
 * ties by an upper bound: the distance of the balls' far sides.
 */
public enum Ranking {
  /** By the gap between the two nodes' balls. */
  NODE_GAP,

  /** By the gap between the two nodes' balls, then by the distance of their far sides. */
  NODE_GAP_THEN_SPAN,

  /** By the least gap among the up to four pairs of the nodes' children. */
  CHILD_GAP,

  /** By that least gap, then by the least distance of far sides. The paper's choice. */
  CHILD_GAP_THEN_SPAN
}
