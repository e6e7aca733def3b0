package io.fragdist;

/** What a {@link Zone} makes a fragment of. A pixel is inside if its centre is. */
public enum Take {
  /** The ink inside the outline, or in {@link Mode#PIECES} the paper. */
  INK,
  /** All pixels inside the outline. */
  OUTLINE
}
