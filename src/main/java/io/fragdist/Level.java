package io.fragdist;

/**
 * What counts as one fragment in {@link Mode#INK}. At every level, all ink that is kept belongs to
 * exactly one fragment: a picture or a rule is a fragment beside the text.
 */
public enum Level {
  /** A connected patch of ink. The dot of an i is one, and its stem another. */
  COMPONENT,
  /** A word. */
  WORD,
  /** A line of text within its column. */
  LINE,
  /** A paragraph, a heading or a similar run of lines. */
  BLOCK
}
