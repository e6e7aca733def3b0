package io.fragdist;

import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/** A glyph, word, line, region, feature or label of a {@link FragmentFile}. Immutable. */
public final class Zone {
  private final String name;
  private final String text;
  private final String kind;
  private final Supplier<Geometry> outline;

  Zone(String name, String text, String kind, Supplier<Geometry> outline) {
    this.name = name;
    this.text = text;
    this.kind = kind;
    this.outline = outline;
  }

  /** {@return its id in the file, its label, or else its place there, as in {@code word 17}} */
  public String name() {
    return name;
  }

  /** {@return its transcription, which is empty if the file has none} */
  public String text() {
    return text;
  }

  /**
   * {@return {@code text}, {@code picture}, {@code rule}, {@code frame} or {@code noise}} It is
   * empty if the file does not say one of these.
   */
  public String kind() {
    return kind;
  }

  /**
   * {@return a new, valid JTS geometry in the page's pixels} It may be empty, or reach beyond the
   * page. For a label, and on a page from an index, it follows the pixels' edges.
   */
  public Geometry outline() {
    return outline.get();
  }

  @Override
  public String toString() {
    return "Zone[" + name + "]";
  }
}
