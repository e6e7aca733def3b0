package io.fragdist.ingest.zones;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads GeoJSON in page coordinates: a collection, a feature, a geometry, or a list or a sequence
 * of them.
 */
final class GeoJsonZones {
  private static final int MOST_PAGES = 1_000_000;

  private final List<ZonePage> pages = new ArrayList<>();
  private double width;
  private double height;

  private GeoJsonZones() {}

  static List<ZonePage> read(String text) throws IOException {
    GeoJsonZones reader = new GeoJsonZones();
    // Python writes NaN for a property that is missing.
    JsonFactory lenient =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
    try (JsonParser json = lenient.createParser(text)) {
      while (json.nextToken() != null) {
        reader.add(value(json));
      }
      reader.page(1);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNr();
      throw ZoneFiles.malformed("its JSON is broken" + line, e);
    } catch (IllegalArgumentException e) {
      int features = reader.pages.stream().mapToInt(page -> page.zones(0).size()).sum();
      throw ZoneFiles.malformed("at feature " + (features + 1) + ", " + e.getMessage(), e);
    }
    return reader.pages;
  }

  /** Maps, lists, and the text of anything else. */
  private static @Nullable Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> members = new HashMap<>();
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String name = json.currentName();
        json.nextToken();
        members.put(name, value(json));
      }
      return members;
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>(2);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    } else if (json.currentToken() == null) {
      throw new JsonParseException(json, "it ends too early");
    }
    return json.currentToken() == JsonToken.VALUE_NULL || json.isNaN() ? null : json.getText();
  }

  private void add(@Nullable Object item) {
    String type = text(item, "type");
    if (item instanceof List<?> items) {
      items.forEach(this::add);
    } else if (type.equals("FeatureCollection")) {
      width = text(item, "width").isEmpty() ? 0 : Rings.number(text(item, "width"));
      height = text(item, "height").isEmpty() ? 0 : Rings.number(text(item, "height"));
      list(member(item, "features")).forEach(this::add);
    } else {
      Object properties = member(item, "properties");
      Geometry outline = geometry(type.equals("Feature") ? member(item, "geometry") : item);
      String name =
          first(text(properties, "name"), first(text(item, "id"), text(properties, "id")));
      String page = first(text(properties, "page"), "1");
      if (!page.matches("0*[1-9][0-9]{0,5}(\\.0*)?")) {
        throw new IllegalArgumentException(
            "the page is not a number from 1 to " + (MOST_PAGES - 1));
      }
      page((int) Rings.number(page))
          .add(0, new StatedZone(name, text(properties, "text"), "", outline));
    }
  }

  private ZonePage page(int number) {
    while (pages.size() < number) {
      pages.add(new ZonePage(width, height, 0, false));
    }
    return pages.get(number - 1);
  }

  /** Points and lines have no area, and give an empty one. */
  private static Geometry geometry(@Nullable Object item) {
    GeometryFactory factory = Rings.FACTORY;
    Object coordinates = member(item, "coordinates");
    return switch (item == null ? "Point" : text(item, "type")) {
      case "Point", "MultiPoint", "LineString", "MultiLineString" -> Rings.EMPTY;
      case "Polygon" -> polygon(coordinates);
      case "MultiPolygon" ->
          factory.createMultiPolygon(
              list(coordinates).stream().map(GeoJsonZones::polygon).toArray(Polygon[]::new));
      case "GeometryCollection" ->
          factory.createGeometryCollection(
              list(member(item, "geometries")).stream()
                  .map(GeoJsonZones::geometry)
                  .toArray(Geometry[]::new));
      default -> throw new IllegalArgumentException("there is no type of GeoJSON");
    };
  }

  private static Polygon polygon(@Nullable Object coordinates) {
    List<LinearRing> rings = new ArrayList<>();
    for (Object ring : list(coordinates)) {
      rings.add(Rings.ring(list(ring).stream().map(GeoJsonZones::point).toList()));
    }
    return rings.isEmpty() || rings.get(0).isEmpty()
        ? Rings.EMPTY
        : Rings.FACTORY.createPolygon(
            rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
  }

  private static Coordinate point(@Nullable Object position) {
    List<?> numbers = list(position);
    if (numbers.size() < 2) {
      throw new IllegalArgumentException("a point lacks its y");
    }
    return new Coordinate(
        Rings.number(Objects.toString(numbers.get(0))),
        Rings.number(Objects.toString(numbers.get(1))));
  }

  private static List<?> list(@Nullable Object item) {
    if (item instanceof List<?> items) {
      return items;
    }
    throw new IllegalArgumentException("a list is missing");
  }

  private static @Nullable Object member(@Nullable Object item, String name) {
    return item instanceof Map<?, ?> members ? members.get(name) : null;
  }

  private static String text(@Nullable Object item, String name) {
    return member(item, name) instanceof String text ? text : "";
  }

  private static String first(String text, String otherwise) {
    return text.isEmpty() ? otherwise : text;
  }
}
