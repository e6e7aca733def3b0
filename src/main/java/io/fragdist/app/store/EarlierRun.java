package io.fragdist.app.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.fragdist.app.export.Json;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an earlier run recorded in its {@code run.json}. */
public final class EarlierRun {
  private static final byte[] OPENING = "{\n  \"formatVersion\"".getBytes(US_ASCII);

  private final Map<String, List<String>> values;

  private EarlierRun(Map<String, List<String>> values) {
    this.values = values;
  }

  /** Fails on anything but a whole {@code run.json} of fragdist's. */
  public static EarlierRun read(InputStream in) throws IOException {
    EarlierRun earlier = new EarlierRun(Json.flatten(in));
    if (earlier.isLost() || earlier.text("settings/mode").isEmpty()) {
      throw new IOException("not a record of a run");
    }
    return earlier;
  }

  /**
   * Also takes a record that a crash cut short or filled with zeros, which then {@link #isLost}.
   *
   * @param files what this run will write beside its record, as that one will have done
   * @return nothing if the file is somebody else's
   */
  public static Optional<EarlierRun> recover(Sources.Content record, List<String> files)
      throws IOException {
    try (InputStream in = record.open()) {
      return Optional.of(read(in));
    } catch (IOException damaged) {
      try (InputStream in = record.open()) {
        byte[] start = in.readNBytes(OPENING.length);
        for (int i = 0; i < start.length; i++) {
          if (start[i] != OPENING[i] && start[i] != 0) {
            return Optional.empty();
          }
        }
      }
      return Optional.of(new EarlierRun(Map.of("files", files)));
    }
  }

  /** Whether the record tells nothing. Pages prove themselves without it. */
  public boolean isLost() {
    return text("formatVersion").isEmpty();
  }

  /** Whether the run came to its end, and all went well. */
  public boolean succeeded() {
    return text("status").equals("ok");
  }

  /** The pages of each input, if that run read just these inputs and pages without a failure. */
  public Optional<List<Integer>> pagesDone(Settings settings, List<InputResult> inputs) {
    boolean same =
        all("inputs/status").stream().allMatch("ok"::equals)
            && setting(Setting.PAGES).equals(settings.text(Setting.PAGES))
            && all("inputs/source").equals(inputs.stream().map(i -> i.input().source()).toList())
            && all("inputs/fingerprint")
                .equals(inputs.stream().map(InputResult::fingerprint).toList());
    return same
        ? Optional.of(all("inputs/pages").stream().map(Integer::valueOf).toList())
        : Optional.empty();
  }

  /** Whether that run left pages of an input that is not among these. */
  public boolean hasPagesBeyond(List<InputResult> inputs) {
    Set<String> named = new HashSet<>();
    inputs.forEach(input -> named.add(input.input().source()));
    List<String> sources = all("inputs/source");
    List<String> pages = all("inputs/pages");
    for (int i = 0; i < Math.min(sources.size(), pages.size()); i++) {
      if (!named.contains(sources.get(i)) && !pages.get(i).equals("0")) {
        return true;
      }
    }
    return false;
  }

  /** The version that ran, and those whose results it kept. */
  public List<String> versions() {
    List<String> versions = new ArrayList<>(all("version"));
    versions.addAll(all("keptVersions"));
    return versions;
  }

  /** The names of the files that it wrote beside {@code run.json}. */
  public List<String> files() {
    return all("files");
  }

  /** The {@link Checksum} of each of those that it finished; version 1.0.0 recorded none. */
  public Map<String, String> checksums() {
    return Json.fields(values, "checksums");
  }

  /** A setting that the run's version did not have yet was at its default. */
  public String setting(Setting setting) {
    String text = text("settings/" + setting.key());
    return text.isEmpty() ? setting.standard() : text;
  }

  /** Throws a {@link UsageException} unless these settings would continue that run. */
  public void requireResumable(String folder, Settings settings) {
    if (isLost()) {
      return;
    }
    if (!text("formatVersion").equals(Integer.toString(RunRecord.FORMAT_VERSION))) {
      throw new UsageException(
          folder + ": its results are in another version's format; start anew with --overwrite");
    }
    if (!text("command").equals(settings.command().word())) {
      throw new UsageException(
          folder + ": it holds results of " + text("command") + "; choose another folder");
    }
    if (settings.command() == Command.MATCH) {
      return; // It keeps all or nothing, so it cannot mix settings.
    }
    List<String> changes = new ArrayList<>();
    for (Setting setting : settings.command().settings()) {
      String before = setting(setting);
      // A file may have moved. Each page's fingerprint tells whether its content has changed.
      boolean same =
          setting.isPath()
              ? before.equals(setting.standard()) != settings.isChanged(setting)
              : before.equals(settings.text(setting));
      if (setting.shapesResults(settings.command()) && !same) {
        changes.add(setting.flag() + " was " + before + " and is now " + settings.text(setting));
      }
    }
    if (!changes.isEmpty()) {
      throw new UsageException(
          folder
              + ": cannot resume with other settings ("
              + String.join(", ", changes)
              + "); use the earlier ones, or start anew with --overwrite");
    }
  }

  private String text(String path) {
    return String.join(",", all(path));
  }

  private List<String> all(String path) {
    return values.getOrDefault(path, List.of());
  }
}
