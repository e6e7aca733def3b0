package io.fragdist;

import io.fragdist.fragment.internal.outline.MaskTracer;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.zones.OutlineFill;
import io.fragdist.ingest.zones.StatedZone;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Takes zones from their file's coordinates to the pixels of a page. */
final class PlacedZones {
  /** Outlines often overshoot the page a little. Beyond this share of it, the unit is in doubt. */
  private static final double OVERSHOOT = 0.01;

  final double scaleX;
  final double scaleY;
  private final OutlineFill fill;
  private final Envelope around;

  PlacedZones(Page page, double[] scales) {
    scaleX = scales[0];
    scaleY = scales[1];
    fill = new OutlineFill(page.width(), page.height(), scaleX, scaleY);
    around = new Envelope(0, page.width() / scaleX, 0, page.height() / scaleY);
    around.expandBy(OVERSHOOT * around.getWidth(), OVERSHOOT * around.getHeight());
  }

  Optional<Mask> pixels(StatedZone zone) {
    Mask label = zone.pixels();
    if (label == null) {
      return fill.pixelsIn(zone.outline());
    }
    return scaleX == 1 && scaleY == 1 ? Optional.of(label) : fill.resized(label);
  }

  boolean leavesPage(StatedZone zone) {
    return !zone.outline().isEmpty() && !around.covers(zone.outline().getEnvelopeInternal());
  }

  Zone zone(StatedZone stated) {
    Supplier<Geometry> outline =
        () ->
            stated.pixels() != null
                ? pixels(stated).map(MaskTracer::trace).orElse(stated.outline().copy())
                : GeometryFixer.fix(
                    AffineTransformation.scaleInstance(scaleX, scaleY).transform(stated.outline()));
    return new Zone(stated.name(), stated.text(), stated.kind(), outline);
  }
}
