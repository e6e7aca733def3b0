package io.fragdist.tree.internal;

/** A way of grouping leaves into a tree. The same leaves always give the same tree. */
public interface Builder {
  /** Links two or more leaves into one tree, in which each parent's ball holds its children's. */
  void link(Nodes nodes);
}
