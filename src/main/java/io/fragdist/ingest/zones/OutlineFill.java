package io.fragdist.ingest.zones;

import io.fragdist.ingest.raster.Mask;
import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * Finds the pixels of a page whose centres lie in an outline. A centre on the outline counts on its
 * left and upper sides only, so two outlines with a common edge share no pixel. An outline that
 * crosses itself holds all that it winds around.
 */
public final class OutlineFill {
  private final int width;
  private final int height;
  private final double scaleX;
  private final double scaleY;

  /** Coordinates are multiplied by the scales first. */
  public OutlineFill(int width, int height, double scaleX, double scaleY) {
    this.width = width;
    this.height = height;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
  }

  /** Points and lines hold no pixel. Time is n log n in the crossings of rows and edges. */
  public Optional<Mask> pixelsIn(Geometry outline) {
    List<Polygon> polygons = new ArrayList<>();
    PolygonExtracter.getPolygons(outline, polygons);
    // A row in the upper half, then a column, and then 1 where the winding number rises.
    LongStream.Builder crossings = LongStream.builder();
    for (Polygon polygon : polygons) {
      boolean alone = polygons.size() == 1 && polygon.getNumInteriorRing() == 0;
      // Among several rings, a loop that runs the wrong way would cancel another ring.
      Geometry valid = alone || polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
      for (int part = 0; part < valid.getNumGeometries(); part++) {
        Polygon sound = (Polygon) valid.getGeometryN(part);
        cross(sound.getExteriorRing(), true, crossings);
        for (int hole = 0; hole < sound.getNumInteriorRing(); hole++) {
          cross(sound.getInteriorRingN(hole), false, crossings);
        }
      }
    }
    return between(crossings.build().toArray());
  }

  /** The same shape at the scales, by nearest neighbour. */
  public Optional<Mask> resized(Mask pixels) {
    LongStream.Builder crossings = LongStream.builder();
    for (int run = 0; run < pixels.runCount(); run++) {
      int end = firstCentre((pixels.y(run) + 1) * scaleY, height);
      for (long y = firstCentre(pixels.y(run) * scaleY, height); y < end; y++) {
        crossings.add(y << 32 | 2L * firstCentre(pixels.start(run) * scaleX, width) | 1);
        crossings.add(y << 32 | 2L * firstCentre(pixels.end(run) * scaleX, width));
      }
    }
    return between(crossings.build().toArray());
  }

  private void cross(LinearRing ring, boolean outer, LongStream.Builder crossings) {
    Parallel.stopIfInterrupted();
    Coordinate[] points = ring.getCoordinates();
    boolean forwards = points.length > 0 && Orientation.isCCW(points) == outer;
    for (int i = 1; i < points.length; i++) {
      boolean down = points[i - 1].y < points[i].y;
      Coordinate top = points[down ? i - 1 : i];
      Coordinate bottom = points[down ? i : i - 1];
      int end = firstCentre(bottom.y * scaleY, height);
      for (long y = firstCentre(top.y * scaleY, height); y < end; y++) {
        double x = top.x + ((y + 0.5) / scaleY - top.y) * (bottom.x - top.x) / (bottom.y - top.y);
        crossings.add(y << 32 | 2L * firstCentre(x * scaleX, width) | (down == forwards ? 1 : 0));
      }
    }
  }

  private static int firstCentre(double position, int limit) {
    return (int) Math.max(0, Math.min(limit, Math.ceil(position - 0.5)));
  }

  private static Optional<Mask> between(long[] crossings) {
    Arrays.sort(crossings);
    IntStream.Builder runs = IntStream.builder();
    int winding = 0;
    for (int i = 0; i < crossings.length; ) {
      long place = crossings[i] >> 1;
      boolean inside = winding != 0;
      for (; i < crossings.length && crossings[i] >> 1 == place; i++) {
        winding += 2 * (int) (crossings[i] & 1) - 1;
      }
      if (!inside && winding != 0) {
        runs.add((int) (place >> 31));
      }
      if (inside != (winding != 0)) {
        runs.add((int) place & Integer.MAX_VALUE);
      }
    }
    int[] found = runs.build().toArray();
    return found.length == 0 ? Optional.empty() : Optional.of(new Mask(found));
  }
}
