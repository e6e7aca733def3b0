package io.fragdist.app.store;

import com.fasterxml.jackson.core.JsonGenerator;
import io.fragdist.app.export.Json;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.Sources.Skipped;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;

/** {@code run.json}: the settings in force and what became of each input. Never the password. */
public final class RunRecord {
  public static final String FILE = "run.json";
  static final int FORMAT_VERSION = 1;

  private final Settings settings;
  private final List<InputResult> inputs;
  private final List<Skipped> skipped;
  private final Map<String, String> checksums = new TreeMap<>();
  private final Map<String, Double> figures = new TreeMap<>();
  private final Set<String> keptVersions = new ConcurrentSkipListSet<>();
  private final long started = System.currentTimeMillis();

  /** Starts the clock. The inputs' results are read anew at each {@link #write}. */
  public RunRecord(Settings settings, List<InputResult> inputs, List<Skipped> skipped) {
    this.settings = settings;
    this.inputs = inputs;
    this.skipped = skipped;
  }

  public double seconds() {
    return (System.currentTimeMillis() - started) / 1000.0;
  }

  /** Notes a figure that the run chose itself. */
  public void note(String name, double figure) {
    figures.put(name, figure);
  }

  /** Notes the {@link Checksum} of a file beside this one. */
  public void vouchFor(String name, String checksum) {
    checksums.put(name, checksum);
  }

  /**
   * Notes that a version's results are kept, and gives the warning if that is news. Thread-safe.
   */
  public Optional<String> keepResultsOf(String version) {
    return version.equals(Version.get()) || !keptVersions.add(version)
        ? Optional.empty()
        : Optional.of(
            ("results of version " + version + " are kept, so versions are mixed: " + Version.get())
                + " may read a page differently; --overwrite does all again");
  }

  /**
   * Writes the state of the run.
   *
   * @param status {@code running}, {@code stopped}, {@code failed} or {@code ok}
   * @param files what the run has written beside this file, by name
   */
  public void write(String status, List<String> files, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("version", Version.get());
      Json.strings(json, "keptVersions", List.copyOf(keptVersions));
      json.writeStringField("command", settings.command().word());
      json.writeStringField("status", status);
      json.writeStringField("started", Instant.ofEpochSecond(started / 1000).toString());
      json.writeNumberField("seconds", seconds());
      writeSettings(json);
      for (Map.Entry<String, Double> figure : figures.entrySet()) {
        json.writeNumberField(figure.getKey(), figure.getValue());
      }
      Json.strings(json, "files", files);
      Json.strings(json, "checksums", checksums);
      json.writeArrayFieldStart("inputs");
      for (InputResult input : inputs) {
        writeInput(json, input);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("skipped");
      for (Skipped file : skipped) {
        json.writeStartObject();
        json.writeStringField("path", file.path());
        json.writeStringField("reason", file.reason());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void writeSettings(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("settings");
    for (Setting setting : settings.command().settings()) {
      // The inputs are listed one by one, and a list may be gone by the next run.
      if (setting == Setting.PASSWORD || setting == Setting.FILES_FROM) {
        continue;
      }
      String text = settings.text(setting);
      json.writeFieldName(setting.key());
      if (setting.isSwitch()) {
        json.writeBoolean(settings.isOn(setting));
      } else if (setting == Setting.THREADS) {
        json.writeNumber(settings.threads());
      } else if (setting == Setting.QUERY) {
        String[] queries =
            settings.queries().stream().map(FileNames::readable).toArray(String[]::new);
        json.writeArray(queries, 0, queries.length);
      } else if (setting.isPath()) {
        json.writeString(FileNames.readable(text));
      } else if (setting != Setting.PAGES
          && setting != Setting.REGION
          && Character.isDigit(text.charAt(0))) {
        json.writeNumber(text);
      } else {
        json.writeString(text);
      }
    }
    json.writeEndObject();
  }

  private static void writeInput(JsonGenerator json, InputResult result) throws IOException {
    SortedMap<Integer, String> errors = result.errors();
    json.writeStartObject();
    json.writeStringField("path", result.input().path());
    json.writeStringField("source", result.input().source());
    json.writeStringField("status", result.status());
    json.writeStringField("error", errors.isEmpty() ? null : errors.get(errors.firstKey()));
    json.writeNumberField("pages", result.pages());
    json.writeStringField("fingerprint", result.fingerprint());
    json.writeArrayFieldStart("failedPages");
    for (Map.Entry<Integer, String> error : errors.tailMap(1).entrySet()) {
      json.writeStartObject();
      json.writeNumberField("page", error.getKey());
      json.writeStringField("error", error.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
