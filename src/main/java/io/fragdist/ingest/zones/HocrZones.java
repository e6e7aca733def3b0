package io.fragdist.ingest.zones;

import io.fragdist.ingest.pixels.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.locationtech.jts.geom.Geometry;

/** Reads hOCR, as HTML or XHTML. */
final class HocrZones {
  private static final Pattern CLOSED = Pattern.compile("(?i)</(html|body)\\s*>");
  private static final Pattern OPENED = Pattern.compile("(?i)<(html|body)\\b");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  private static final Map<String, String> REGION_KINDS =
      Map.of(
          "ocr_carea", "text",
          "ocrx_block", "text",
          "ocr_photo", "picture",
          "ocr_image", "picture",
          "ocr_linedrawing", "picture",
          "ocr_separator", "rule",
          "ocr_noise", "noise",
          "ocr_table", "");

  private HocrZones() {}

  static List<ZonePage> read(String text) throws Unreadable {
    // An HTML parser takes any part of a document for a whole one.
    if (OPENED.matcher(text).find() && !CLOSED.matcher(text).find()) {
      throw ZoneFiles.malformed("it ends too early", null);
    }
    List<ZonePage> pages = new ArrayList<>();
    for (Element sheet : Jsoup.parse(text).getElementsByClass("ocr_page")) {
      Element at = sheet;
      try {
        double[] box = Rings.numbers(property(sheet, "bbox"));
        ZonePage page =
            new ZonePage(box.length < 4 ? 0 : box[2], box.length < 4 ? 0 : box[3], 0, true);
        for (Element element : sheet.getAllElements()) {
          at = element;
          add(element, page);
        }
        pages.add(page);
      } catch (NumberFormatException e) {
        throw ZoneFiles.malformed(
            "in " + at.className() + " " + at.id() + ", " + e.getMessage(), e);
      }
    }
    return pages;
  }

  private static void add(Element element, ZonePage page) {
    for (String name : element.classNames()) {
      int level = levelOf(name, element);
      if (level == ZonePage.GLYPH && !property(element, "x_bboxes").isEmpty()) {
        addCharacters(element, page);
      } else if (level >= 0) {
        String kind = REGION_KINDS.getOrDefault(name, "text");
        page.add(level, new StatedZone(element.id(), textOf(element), kind, outline(element)));
        return;
      }
    }
  }

  private static int levelOf(String name, Element element) {
    return switch (name) {
      case "ocrx_cinfo", "ocr_cinfo", "ocr_glyph" ->
          // Tesseract also lists a letter's alternatives so, without a place.
          element.attr("title").matches("(?s).*(bbox|poly).*") ? ZonePage.GLYPH : -1;
      case "ocrx_word", "ocr_word" -> ZonePage.WORD;
      case "ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat" ->
          element.select(":root .ocr_line, :root .ocrx_line").isEmpty() ? ZonePage.LINE : -1;
      case "ocr_par" -> element.closest(".ocr_carea, .ocrx_block") == null ? ZonePage.REGION : -1;
      default -> REGION_KINDS.containsKey(name) ? ZonePage.REGION : -1;
    };
  }

  /** One element may give a box for each of its letters. */
  private static void addCharacters(Element element, ZonePage page) {
    double[] boxes = Rings.numbers(property(element, "x_bboxes"));
    int[] letters = element.text().codePoints().toArray();
    for (int at = 0; at < boxes.length; at += 4) {
      boolean alone = boxes.length == 4;
      String own = 4 * letters.length == boxes.length ? Character.toString(letters[at / 4]) : "";
      page.add(
          ZonePage.GLYPH,
          new StatedZone(
              alone ? element.id() : "", alone ? element.text() : own, "text", box(boxes, at)));
    }
  }

  /** The blanks between a word's letters, and its alternatives, are only markup. */
  private static String textOf(Element element) {
    List<Element> words = element.getElementsByClass("ocrx_word");
    return words.isEmpty()
        ? element.text()
        : words.stream().map(HocrZones::textOfWord).collect(Collectors.joining(" "));
  }

  private static String textOfWord(Element word) {
    if (word.childrenSize() == 0 || word.getElementsByClass("ocrx_cinfo").isEmpty()) {
      return word.text();
    }
    return word.ownText()
        + word.select("[title*=x_bboxes]").stream()
            .map(Element::text)
            .collect(Collectors.joining());
  }

  private static Geometry outline(Element element) {
    String polygon = property(element, "poly");
    if (!polygon.isEmpty()) {
      return Rings.polygon(Rings.points(polygon));
    }
    double[] box = Rings.numbers(property(element, "bbox"));
    return box.length == 0 ? Rings.EMPTY : box(box, 0);
  }

  private static Geometry box(double[] numbers, int at) {
    if (numbers.length % 4 != 0) {
      throw new NumberFormatException("a box does not have four numbers");
    }
    return Rings.box(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
  }

  /** What follows a key in the element's title, or nothing. */
  private static String property(Element element, String key) {
    for (String part : QUOTED.matcher(element.attr("title")).replaceAll("").split(";", -1)) {
      String property = part.strip();
      if (property.length() > key.length()
          && property.startsWith(key)
          && Character.isWhitespace(property.charAt(key.length()))) {
        return property.substring(key.length());
      }
    }
    return "";
  }
}
