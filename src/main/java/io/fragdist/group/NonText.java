package io.fragdist.group;

import java.util.List;

/** Ink that is in no word. Immutable. */
public final class NonText {
  /** What the ink looks like. */
  public enum Kind {
    /** A photograph, drawing or ornament, with the specks and small lettering in it. */
    PICTURE,
    /** One fragment that is long and thin: a rule or a brace. */
    RULE,
    /** One fragment that runs around text: a box, a table's grid or a scan's dark border. */
    FRAME,
    /** One fragment that is none of these: a speck, a stain or a stray stroke. */
    NOISE
  }

  private final Kind kind;
  private final List<Integer> members;

  NonText(Kind kind, List<Integer> members) {
    this.kind = kind;
    this.members = members.stream().sorted().toList();
  }

  /** {@return what the ink looks like} */
  public Kind kind() {
    return kind;
  }

  /** {@return the ids of the fragments, in rising order} */
  public List<Integer> members() {
    return members;
  }

  @Override
  public String toString() {
    return kind.name() + members;
  }
}
