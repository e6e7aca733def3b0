package io.fragdist.ingest.zones;

import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.internal.support.Parallel;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.util.GeometricShapeFactory;

/**
 * Reads PAGE and ALTO. Elements go by their local names, which all versions of each share, and
 * which do not clash.
 */
final class XmlZones {
  /** In PAGE's {@code custom} attribute; {@code PageXml} writes it. */
  private static final Pattern FOREIGN_INK = Pattern.compile("fragdist \\{without:([^;}]*)");

  /** A zone whose end tag is still to come. */
  private static final class Open {
    final List<Coordinate> corners = new ArrayList<>();
    final StringBuilder textOfParts = new StringBuilder();
    int level;
    int place;
    int depth;
    String name = "";
    String kind = "";
    String text = "";
    double rank = Double.POSITIVE_INFINITY;
    Geometry outline = Rings.EMPTY;
    List<Coordinate> foreignInk = List.of();
  }

  private final XMLStreamReader xml;
  private final List<ZonePage> pages = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Deque<String> path = new ArrayDeque<>();

  /** ALTO's default is tenths of a millimetre. */
  private double unitsPerInch;

  private double rank;

  private XmlZones(XMLStreamReader xml) {
    this.xml = xml;
  }

  static List<ZonePage> read(String text) throws Unreadable {
    List<String> warnings = new ArrayList<>();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setXMLResolver(
        (publicId, systemId, base, namespace) -> {
          warnings.add("The file of fragments refers to another file, which was not read.");
          return InputStream.nullInputStream();
        });
    try {
      XmlZones reader = new XmlZones(factory.createXMLStreamReader(new StringReader(text)));
      reader.readAll();
      reader.pages.forEach(page -> page.warnings.addAll(warnings.stream().limit(1).toList()));
      return reader.pages;
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNumber();
      String why = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw ZoneFiles.malformed("its XML is broken" + line + " (" + why.strip() + ")", e);
    }
  }

  private void readAll() throws XMLStreamException, Unreadable {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          Parallel.stopIfInterrupted();
          start(xml.getLocalName());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          end();
        }
      }
    } catch (NumberFormatException e) {
      throw ZoneFiles.malformed(
          "in line " + xml.getLocation().getLineNumber() + ", " + e.getMessage(), e);
    }
  }

  private void start(String element) throws XMLStreamException, Unreadable {
    Open zone = open.peek();
    int below = zone == null ? 0 : path.size() - zone.depth;
    int level = levelOf(element);
    if (element.equals("MeasurementUnit")) {
      unitsPerInch = unitsPerInch(xml.getElementText().strip());
      return;
    } else if (element.equals("Unicode") || element.equals("PlainText")) {
      String text = xml.getElementText();
      double own = rank + (element.equals("Unicode") ? 0 : 0.5);
      if (zone != null && below == 2 && own < zone.rank && !text.isEmpty()) {
        zone.text = text;
        zone.rank = own;
      }
      return;
    } else if (element.equals("alto")) {
      unitsPerInch = unitsPerInch("mm10");
    } else if (element.equals("Page")) {
      double width = number("imageWidth") + number("WIDTH");
      pages.add(new ZonePage(width, number("imageHeight") + number("HEIGHT"), unitsPerInch, true));
    } else if (level >= 0 && !pages.isEmpty()) {
      open(element, level);
    } else if (zone != null && below <= 2) {
      describe(zone, element, below == 1 ? "" : path.element());
    }
    path.push(element);
  }

  private static int levelOf(String element) {
    return switch (element) {
      case "Glyph" -> ZonePage.GLYPH;
      case "Word", "String" -> ZonePage.WORD;
      case "TextLine" -> ZonePage.LINE;
      case "TextBlock", "Illustration", "GraphicalElement", "TableCell" -> ZonePage.REGION;
      default -> element.endsWith("Region") ? ZonePage.REGION : -1;
    };
  }

  private static String kindOf(String element) {
    return switch (element) {
      case "Illustration", "ImageRegion", "GraphicRegion", "LineDrawingRegion" -> "picture";
      case "ChartRegion", "MapRegion" -> "picture";
      case "GraphicalElement", "SeparatorRegion" -> "rule";
      case "NoiseRegion" -> "noise";
      case "FrameRegion" -> "frame";
      default -> element.endsWith("Region") && !element.equals("TextRegion") ? "" : "text";
    };
  }

  private static double unitsPerInch(String unit) throws Unreadable {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "pixel" -> 0;
      case "mm10" -> 254;
      case "inch1200" -> 1200;
      default -> throw ZoneFiles.malformed("its unit is not pixel, mm10 or inch1200", null);
    };
  }

  private void open(String element, int level) {
    Open zone = new Open();
    zone.level = level;
    zone.place = pages.get(pages.size() - 1).reserve(level);
    zone.depth = path.size();
    zone.name = text("id") + text("ID");
    zone.kind = kindOf(element);
    zone.text = text("CONTENT");
    if (attribute("HPOS") != null && attribute("VPOS") != null) {
      double left = number("HPOS");
      double top = number("VPOS");
      zone.outline = Rings.box(left, top, left + number("WIDTH"), top + number("HEIGHT"));
    }
    Matcher foreign = FOREIGN_INK.matcher(text("custom"));
    zone.foreignInk = foreign.find() ? Rings.points(foreign.group(1)) : List.of();
    open.push(zone);
  }

  /** Takes in a child of a zone, whose {@code parent} is empty, or a grandchild. */
  private void describe(Open zone, String element, String parent) {
    switch (parent + "/" + element) {
      case "/Coords" -> zone.corners.addAll(Rings.points(text("points")));
      case "Coords/Point" -> zone.corners.add(new Coordinate(number("x"), number("y")));
      case "Shape/Polygon" -> zone.corners.addAll(Rings.points(text("POINTS")));
      case "Shape/Circle" -> zone.outline = ellipse(2 * number("RADIUS"), 2 * number("RADIUS"));
      case "Shape/Ellipse" -> zone.outline = ellipse(number("HLENGTH"), number("VLENGTH"));
      case "/TextEquiv" -> rank = number("index");
      case "/HYP" -> zone.textOfParts.append(text("CONTENT"));
      default -> {}
    }
  }

  private Geometry ellipse(double width, double height) {
    GeometricShapeFactory shape = new GeometricShapeFactory(Rings.FACTORY);
    shape.setCentre(new Coordinate(number("HPOS"), number("VPOS")));
    shape.setWidth(width);
    shape.setHeight(height);
    shape.setRotation(-Math.toRadians(number("ROTATION"))); // ALTO turns against the clock.
    return shape.createEllipse();
  }

  private void end() {
    path.pop();
    if (open.isEmpty() || open.element().depth != path.size()) {
      return;
    }
    Open zone = open.pop();
    String text = zone.text.isEmpty() ? zone.textOfParts.toString() : zone.text;
    Geometry outline = zone.corners.size() < 3 ? zone.outline : Rings.polygon(zone.corners);
    StatedZone whole = new StatedZone(zone.name, text, zone.kind, outline, null, zone.foreignInk);
    pages.get(pages.size() - 1).set(zone.level, zone.place, whole);
    if (!open.isEmpty() && !text.isEmpty()) {
      StringBuilder above = open.element().textOfParts;
      String between = zone.level == ZonePage.GLYPH ? "" : zone.level == ZonePage.WORD ? " " : "\n";
      above.append(above.length() == 0 ? "" : between).append(text);
    }
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private String text(String name) {
    String value = attribute(name);
    return value == null ? "" : value;
  }

  /** 0 if it is missing. */
  private double number(String name) {
    return text(name).isBlank() ? 0 : Rings.number(text(name));
  }
}
