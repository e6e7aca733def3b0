package io.fragdist.group;

import java.util.List;

/** The fragments of one word, with its dots, accents and punctuation. Immutable. */
public final class Word {
  private final List<Integer> members;

  Word(List<Integer> members) {
    this.members = members.stream().sorted().toList();
  }

  /** {@return the ids of the word's fragments, in rising order} */
  public List<Integer> members() {
    return members;
  }

  @Override
  public String toString() {
    return "Word" + members;
  }
}
