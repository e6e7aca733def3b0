package io.fragdist.ingest.zones;

import io.fragdist.ingest.raster.Mask;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A glyph, word, line, region, feature or label, in its file's coordinates.
 *
 * @param kind {@code text}, {@code picture}, {@code rule} or {@code noise}; empty if not stated
 * @param outline may be empty or not valid
 * @param pixels those of a label, which has no outline
 * @param foreignInk a point on each patch of ink that is in the outline and not part of the zone
 */
public record StatedZone(
    String name,
    String text,
    String kind,
    Geometry outline,
    @Nullable Mask pixels,
    List<Coordinate> foreignInk) {

  StatedZone(String name, String text, String kind, Geometry outline) {
    this(name, text, kind, outline, null, List.of());
  }

  /** For a zone that its file does not name. */
  StatedZone orNamed(String otherwise) {
    return name.isEmpty()
        ? new StatedZone(otherwise, text, kind, outline, pixels, foreignInk)
        : this;
  }
}
