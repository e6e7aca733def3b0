package io.fragdist.app.store;

import com.fasterxml.jackson.core.JsonGenerator;
import io.fragdist.Page;
import io.fragdist.app.export.Json;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/**
 * {@code page.json}, and the part of it that a run reads back.
 *
 * @param source the input's folder below the output folder
 * @param page the page's number in the input
 * @param fragments how many fragments it has
 * @param size its size and that of its ink
 * @param warnings what a person should know about it
 * @param fingerprint the {@link Fingerprint} of the input and the settings
 * @param version the version of fragdist that measured it
 * @param files the size in bytes of each other file, by its name below the page's folder
 * @param checksums the {@link Checksum} of each of those files; version 1.0.0 recorded none
 */
public record PageRecord(
    String source,
    int page,
    int fragments,
    Size size,
    List<String> warnings,
    String fingerprint,
    String version,
    Map<String, Long> files,
    Map<String, String> checksums) {
  public static final String FILE = "page.json";

  /**
   * In pixels.
   *
   * @param area the sum of the fragments' areas; -1 on a page of version 1.1.0 or earlier
   * @param largestArea that of the largest fragment
   */
  public record Size(int width, int height, double dpi, long area, long largestArea) {
    public static Size of(Page page) {
      LongSummaryStatistics areas =
          page.fragments().stream().mapToLong(each -> (long) each.area()).summaryStatistics();
      return new Size(
          page.width(), page.height(), page.dpi(), areas.getSum(), Math.max(0, areas.getMax()));
    }
  }

  /** Fails on anything but a whole {@code page.json}. */
  public static PageRecord read(InputStream in) throws IOException {
    Map<String, List<String>> values = Json.flatten(in);
    try {
      Map<String, Long> files = new LinkedHashMap<>();
      for (Map.Entry<String, String> file : Json.fields(values, "files").entrySet()) {
        files.put(requireOwnName(file.getKey()), Long.valueOf(file.getValue()));
      }
      return new PageRecord(
          one(values, "source"),
          Integer.parseInt(one(values, "page")),
          Integer.parseInt(one(values, "fragments")),
          new Size(
              Integer.parseInt(one(values, "width")),
              Integer.parseInt(one(values, "height")),
              Double.parseDouble(one(values, "dpi")),
              values.containsKey("area") ? Long.parseLong(one(values, "area")) : -1,
              values.containsKey("area") ? Long.parseLong(one(values, "largestArea")) : -1),
          values.getOrDefault("warnings", List.of()),
          one(values, "fingerprint"),
          values.containsKey("version") ? one(values, "version") : Version.UNRECORDED,
          files,
          Json.fields(values, "checksums"));
    } catch (NumberFormatException e) {
      throw new IOException("not a record of a page", e);
    }
  }

  /** Names that are read back get deleted, so none may lead out of its folder. */
  public static String requireOwnName(String name) throws IOException {
    if (!name.matches("(\\w+/)?\\w[\\w.-]*")) {
      throw new IOException("not the name of a result: " + name);
    }
    return name;
  }

  private static String one(Map<String, List<String>> values, String path) throws IOException {
    List<String> found = values.getOrDefault(path, List.of());
    if (found.size() != 1) {
      throw new IOException("not a record of a page: it lacks " + path);
    }
    return found.get(0);
  }

  /** The page's folder below the output folder. */
  public String folder() {
    return source + "/" + Sources.pageFolder(page);
  }

  public void write(Page read, Settings settings, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", RunRecord.FORMAT_VERSION);
      json.writeStringField("source", source);
      json.writeNumberField("page", page);
      json.writeNumberField("width", read.width());
      json.writeNumberField("height", read.height());
      json.writeFieldName("dpi");
      Json.number(json, read.dpi());
      json.writeBooleanField("dpiAssumed", read.dpiAssumed());
      json.writeStringField("mode", Values.word(read.mode()));
      json.writeStringField("level", Values.word(read.level()));
      json.writeStringField("units", settings.text(Setting.UNITS));
      json.writeFieldName("tolerance");
      json.writeNumber(settings.text(Setting.TOLERANCE));
      json.writeNumberField("minArea", read.minArea());
      json.writeNumberField("fragments", fragments);
      json.writeNumberField("dropped", read.dropped());
      Json.strings(json, "warnings", warnings);
      json.writeNumberField("area", size.area);
      json.writeNumberField("largestArea", size.largestArea);
      json.writeStringField("fingerprint", fingerprint);
      json.writeStringField("version", version);
      json.writeObjectFieldStart("files");
      for (Map.Entry<String, Long> file : files.entrySet()) {
        json.writeNumberField(file.getKey(), file.getValue());
      }
      json.writeEndObject();
      Json.strings(json, "checksums", checksums);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
