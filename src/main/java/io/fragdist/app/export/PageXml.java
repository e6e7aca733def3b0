package io.fragdist.app.export;

import io.fragdist.Page;
import io.fragdist.fragment.internal.outline.Polygons;
import io.fragdist.group.NonText;
import io.fragdist.group.TextBlock;
import io.fragdist.group.TextLayout;
import io.fragdist.group.TextLine;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.zones.OutlineFill;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes a page's layout as PAGE 2019-07-15. As the schema's notes ask, no outline crosses itself,
 * and each lies within its parent's and within the image.
 */
public final class PageXml {
  private static final String NAMESPACE =
      "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15";

  /** The schema demands two times. They are fixed, so that every run gives the same bytes. */
  private static final String NO_TIME = "1970-01-01T00:00:00Z";

  /**
   * A block's outline bridges the bays narrower than this many letter heights: those between lines.
   */
  private static final double BLOCK_SPAN = 6;

  private final Page page;
  private final XMLStreamWriter xml;
  private final LayoutIds ids;
  private int depth;

  private PageXml(Page page, XMLStreamWriter xml) {
    this.page = page;
    this.xml = xml;
    this.ids = new LayoutIds(page);
  }

  /** Flushes {@code out}, and leaves it open. */
  public static void write(Page page, String imageName, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new PageXml(page, xml).document(imageName);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    text.write('\n');
    text.flush();
  }

  private void document(String imageName) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("PcGts");
    xml.writeDefaultNamespace(NAMESPACE);
    open("Metadata");
    textElement("Creator", "fragdist");
    textElement("Created", NO_TIME);
    textElement("LastChange", NO_TIME);
    close();
    open("Page");
    xml.writeAttribute("imageFilename", legal(imageName));
    xml.writeAttribute("imageWidth", Integer.toString(page.width()));
    xml.writeAttribute("imageHeight", Integer.toString(page.height()));
    if (!page.dpiAssumed()) {
      xml.writeAttribute("imageXResolution", hundredths(Math.round(100 * page.dpi())));
      xml.writeAttribute("imageYResolution", hundredths(Math.round(100 * page.dpi())));
      xml.writeAttribute("imageResolutionUnit", "PPI");
    }
    TextLayout layout = page.textLayout();
    for (TextBlock block : layout.blocks()) {
      textRegion(block);
    }
    for (NonText other : layout.nonText()) {
      if (LayoutIds.isRegion(other)) {
        open(other.kind() == NonText.Kind.PICTURE ? "ImageRegion" : "SeparatorRegion");
        List<int[]> hulls = LineOutline.hulls(other.members(), page.components());
        outline(
            ids.block, other.members(), Silhouette.around(hulls, true, Double.POSITIVE_INFINITY));
        close();
      }
    }
    close();
    close();
    xml.writeEndDocument();
  }

  private void textRegion(TextBlock block) throws XMLStreamException {
    List<LineOutline> lines =
        block.lines().stream()
            .map(line -> new LineOutline(line, page.components(), page.width(), page.height()))
            .toList();
    TextLine longest =
        block.lines().stream()
            .max(Comparator.comparingInt(line -> line.baseline().size()))
            .orElseThrow();
    open("TextRegion");
    long correction = Math.round(-100 * Math.toDegrees(longest.angle()));
    xml.writeAttribute("orientation", hundredths(correction == -18_000 ? 18_000 : correction));
    List<int[]> parts = lines.stream().map(outlines -> outlines.line).toList();
    outline(
        ids.block,
        block.members(),
        parts.size() == 1
            ? parts.get(0)
            : Silhouette.around(
                parts, !LineOutline.isLevel(longest), BLOCK_SPAN * longest.height()));
    for (int line = 0; line < lines.size(); line++) {
      TextLine text = block.lines().get(line);
      open("TextLine");
      outline(ids.line, text.members(), lines.get(line).line);
      points("Baseline", lines.get(line).baseline);
      for (int word = 0; word < text.words().size(); word++) {
        open("Word");
        outline(ids.word, text.words().get(word).members(), lines.get(line).words.get(word));
        close();
      }
      close();
    }
    close();
  }

  /**
   * Writes an element's id and outline. Where that also holds ink of others, as where letters are
   * kerned, a pixel of each such patch is listed, so that reading gives the same fragment.
   */
  private void outline(String[] idOfComponent, List<Integer> members, int[] points)
      throws XMLStreamException {
    String id = idOfComponent[members.get(0)];
    xml.writeAttribute("id", id);
    Coordinate[] ring = new Coordinate[points.length / 2 + 1];
    Arrays.setAll(
        ring,
        i -> new Coordinate(points[2 * i % points.length], points[(2 * i + 1) % points.length]));
    StringJoiner foreign = new StringJoiner(" ", "fragdist {without:", ";}").setEmptyValue("");
    Optional<Mask> area =
        new OutlineFill(page.width(), page.height(), 1, 1)
            .pixelsIn(Polygons.FACTORY.createPolygon(ring));
    area.map(ids.runs::under)
        .orElseGet(TreeMap::new)
        .forEach(
            (component, part) -> {
              if (!idOfComponent[component].equals(id)) {
                foreign.add(part.start(0) + "," + part.y(0));
              }
            });
    if (foreign.length() > 0) {
      xml.writeAttribute("custom", foreign.toString());
    }
    points("Coords", points);
  }

  private void points(String element, int[] points) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < points.length; i += 2) {
      text.append(i == 0 ? "" : " ").append(points[i]).append(',').append(points[i + 1]);
    }
    newLine();
    xml.writeEmptyElement(element);
    xml.writeAttribute("points", text.toString());
  }

  private void textElement(String name, String text) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  private void open(String name) throws XMLStreamException {
    newLine();
    xml.writeStartElement(name);
    depth++;
  }

  private void close() throws XMLStreamException {
    depth--;
    newLine();
    xml.writeEndElement();
  }

  private void newLine() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private static String hundredths(long count) {
    return BigDecimal.valueOf(count, 2).stripTrailingZeros().toPlainString();
  }

  /** Replaces the characters that an XML 1.0 attribute can't hold. */
  private static String legal(String text) {
    return text.replaceAll(
        "[^\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
  }
}
