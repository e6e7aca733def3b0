package io.fragdist;

/** What is looked for on a page. */
public enum Mode {
  /** Patches of ink, whose pixels touch at a side or a corner. */
  INK,
  /** Pieces of paper on a background, whatever is printed on them. */
  PIECES
}
