package io.fragdist.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a {@link BallTree} is built. Immutable. No option changes a distance. */
public final class TreeOptions {
  private static final TreeOptions DEFAULTS = new TreeOptions(TreeBuilder.AUTO, 0.5, true);

  private final TreeBuilder builder;
  private final double qAlpha;
  private final boolean enclosingLeaves;

  private TreeOptions(TreeBuilder builder, double qAlpha, boolean enclosingLeaves) {
    this.builder = builder;
    this.qAlpha = qAlpha;
    this.enclosingLeaves = enclosingLeaves;
  }

  /** {@return the {@link TreeBuilder#AUTO} builder with enclosing leaves, and an alpha of 0.5} */
  public static TreeOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Chooses the builder.
   *
   * @param builder the builder
   * @return the changed options
   */
  public TreeOptions withBuilder(TreeBuilder builder) {
    return new TreeOptions(Objects.requireNonNull(builder, "builder"), qAlpha, enclosingLeaves);
  }

  /**
   * Sets the share of each round's pairs that {@link TreeBuilder#Q} keeps. A smaller share gives a
   * slightly tighter tree and takes longer.
   *
   * @param qAlpha more than 0 and at most 1
   * @return the changed options
   * @throws IllegalArgumentException if the share is out of range
   */
  public TreeOptions withQAlpha(double qAlpha) {
    if (!(qAlpha > 0 && qAlpha <= 1)) {
      throw new IllegalArgumentException(
          "qAlpha must be more than 0 and at most 1, but is " + qAlpha);
    }
    return new TreeOptions(builder, qAlpha, enclosingLeaves);
  }

  /**
   * Chooses what an inner node's ball encloses.
   *
   * @param enclosingLeaves true for the smallest circle around its leaves; false for the smallest
   *     around its two children, which is quicker to find and larger
   * @return the changed options
   */
  public TreeOptions withEnclosingLeaves(boolean enclosingLeaves) {
    return new TreeOptions(builder, qAlpha, enclosingLeaves);
  }

  /** {@return the builder} */
  public TreeBuilder builder() {
    return builder;
  }

  /** {@return the share of pairs that {@link TreeBuilder#Q} keeps in a round} */
  public double qAlpha() {
    return qAlpha;
  }

  /** {@return whether each inner ball is the smallest around its leaves} */
  public boolean enclosingLeaves() {
    return enclosingLeaves;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeOptions options
        && builder == options.builder
        && qAlpha == options.qAlpha
        && enclosingLeaves == options.enclosingLeaves;
  }

  @Override
  public int hashCode() {
    return Objects.hash(builder.name(), qAlpha, enclosingLeaves);
  }

  @Override
  public String toString() {
    return "TreeOptions[builder="
        + builder
        + ", qAlpha="
        + qAlpha
        + ", enclosingLeaves="
        + enclosingLeaves
        + "]";
  }
}
