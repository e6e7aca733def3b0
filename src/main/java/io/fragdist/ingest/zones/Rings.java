package io.fragdist.ingest.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes polygons of the numbers in a file. What is no number is a NumberFormatException. */
final class Rings {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final Polygon EMPTY = FACTORY.createPolygon();

  /** No page is this large in any unit, and products of such numbers are still precise. */
  private static final double LARGEST = 1e12;

  private Rings() {}

  static double number(String text) {
    try {
      double value = Double.parseDouble(text);
      if (Math.abs(value) <= LARGEST) {
        return value;
      }
    } catch (NumberFormatException e) {
      // It is worded below.
    }
    String shown = text.length() > 30 ? text.substring(0, 30) + "..." : text;
    throw new NumberFormatException("'" + shown + "' is not a coordinate");
  }

  /** The numbers between blanks, commas and brackets. */
  static double[] numbers(String text) {
    double[] numbers = new double[text.length() / 2 + 1];
    int count = 0;
    for (int at = 0, start = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) <= ' ' || ",()".indexOf(text.charAt(at)) >= 0) {
        if (at > start) {
          numbers[count++] = number(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  static List<Coordinate> points(String text) {
    double[] numbers = numbers(text);
    if (numbers.length % 2 != 0) {
      throw new NumberFormatException("a point lacks its y");
    }
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += 2) {
      points.add(new Coordinate(numbers[i], numbers[i + 1]));
    }
    return points;
  }

  /** Closes it if need be. Fewer than three points give an empty ring. */
  static LinearRing ring(List<Coordinate> points) {
    CoordinateList closed = new CoordinateList(points.toArray(Coordinate[]::new), false);
    closed.closeRing();
    return FACTORY.createLinearRing(
        closed.size() < 4 ? new Coordinate[0] : closed.toCoordinateArray());
  }

  static Polygon polygon(List<Coordinate> points) {
    return FACTORY.createPolygon(ring(points));
  }

  static Polygon box(double left, double top, double right, double bottom) {
    return polygon(
        List.of(
            new Coordinate(left, top),
            new Coordinate(right, top),
            new Coordinate(right, bottom),
            new Coordinate(left, bottom)));
  }
}
