package io.fragdist.app.export;

import com.fasterxml.jackson.core.JsonGenerator;
import io.fragdist.Page;
import io.fragdist.Zone;
import io.fragdist.fragment.Fragment;
import io.fragdist.internal.support.Parallel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * {@code fragments.geojson}: each fragment's outline along its pixels' edges, in page coordinates.
 * As RFC 7946 asks, outer rings have a positive signed area and holes a negative one.
 */
public final class GeoJson {
  private GeoJson() {}

  public static void write(Page page, OutputStream out) throws IOException {
    List<Fragment> fragments = page.fragments();
    try (JsonGenerator json = Json.compact(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeNumberField("width", page.width());
      json.writeNumberField("height", page.height());
      json.writeArrayFieldStart("features");
      for (int id = 0; id < fragments.size(); id++) {
        Parallel.stopIfInterrupted();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeNumberField("id", id);
        json.writeObjectFieldStart("properties");
        json.writeNumberField("id", id);
        json.writeNumberField("area", (long) fragments.get(id).area());
        json.writeBooleanField("cut", page.isCut(id));
        Optional<Zone> zone = page.zone(id);
        if (zone.isPresent()) {
          json.writeStringField("name", zone.get().name());
          json.writeStringField("text", zone.get().text());
        }
        json.writeEndObject();
        geometry(json, fragments.get(id).outline());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void geometry(JsonGenerator json, Geometry outline) throws IOException {
    int parts = outline.getNumGeometries();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", parts == 1 ? "Polygon" : "MultiPolygon");
    json.writeArrayFieldStart("coordinates");
    for (int part = 0; part < parts; part++) {
      if (parts > 1) {
        json.writeStartArray();
      }
      Polygon polygon = (Polygon) outline.getGeometryN(part);
      ring(json, polygon.getExteriorRing(), true);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        ring(json, polygon.getInteriorRingN(hole), false);
      }
      if (parts > 1) {
        json.writeEndArray();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void ring(JsonGenerator json, LinearRing ring, boolean outer) throws IOException {
    CoordinateSequence points = ring.getCoordinateSequence();
    boolean forwards = Orientation.isCCW(points) == outer;
    json.writeStartArray();
    for (int i = 0; i < points.size(); i++) {
      int at = forwards ? i : points.size() - 1 - i;
      json.writeStartArray();
      Json.number(json, points.getX(at));
      Json.number(json, points.getY(at));
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
