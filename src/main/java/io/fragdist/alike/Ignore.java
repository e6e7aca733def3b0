package io.fragdist.alike;

/** A difference between two shapes that a {@link Likeness} may leave out. */
public enum Ignore {
  /** How large they are on paper. */
  SIZE,
  /** How wide they are for their height; with {@link #TURN}, how long for their width. */
  ASPECT,
  /** Any rotation. */
  TURN,
  /** A reflection from left to right; with {@link #TURN}, any reflection. */
  MIRROR
}
