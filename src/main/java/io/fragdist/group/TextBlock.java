package io.fragdist.group;

import java.util.List;

/** Lines of like size that follow one another at an even spacing, in one column. Immutable. */
public final class TextBlock {
  private final List<TextLine> lines;

  TextBlock(List<TextLine> lines) {
    this.lines = List.copyOf(lines);
  }

  /** {@return the lines, from top to bottom when the block is held upright} */
  public List<TextLine> lines() {
    return lines;
  }

  /** {@return the ids of the block's fragments, in rising order} */
  public List<Integer> members() {
    return lines.stream().flatMap(line -> line.members().stream()).sorted().toList();
  }

  @Override
  public String toString() {
    return "TextBlock" + lines;
  }
}
