package io.fragdist.group;

import io.fragdist.geometry.Point;
import java.util.List;

/** One line of writing, straight or curved, within one column or cell. Immutable. */
public final class TextLine {
  private final List<Word> words;
  private final List<Point> baseline;
  private final double height;

  TextLine(List<Word> words, List<Point> baseline, double height) {
    this.words = List.copyOf(words);
    this.baseline = List.copyOf(baseline);
    this.height = height;
  }

  /** {@return the words, from left to right when the line is held upright} */
  public List<Word> words() {
    return words;
  }

  /** {@return the ids of the line's fragments, in rising order} */
  public List<Integer> members() {
    return words.stream().flatMap(word -> word.members().stream()).sorted().toList();
  }

  /** {@return two or more points on which the letters stand, in the order of the words} */
  public List<Point> baseline() {
    return baseline;
  }

  /**
   * {@return the direction from the baseline's first point to its last, in radians} It is 0 for
   * upright text, and positive where the text is turned clockwise.
   */
  public double angle() {
    Point first = baseline.get(0);
    Point last = baseline.get(baseline.size() - 1);
    return StrictMath.atan2(last.y() - first.y(), last.x() - first.x());
  }

  /** {@return the height of the letters without ascenders and descenders, in pixels} */
  public double height() {
    return height;
  }

  @Override
  public String toString() {
    return "TextLine" + words;
  }
}
