package io.fragdist.app.spark;

import io.fragdist.app.run.Failures;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.UsageException;
import io.fragdist.app.spark.StoredPart.Entry;
import io.fragdist.app.spark.Survey.Found;
import io.fragdist.app.store.EarlierRun;
import io.fragdist.app.store.PageTable;
import io.fragdist.app.store.RunRecord;
import io.fragdist.app.store.Sources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Refuses, removes or keeps what the output folder already holds. Runs on the driver. */
final class EarlierResults {
  private final Cluster cluster;
  private final Job job;
  private final Folder output;
  private final String name;

  /** Messages call the output folder {@code name}. */
  EarlierResults(Cluster cluster, Job job, String name) throws IOException {
    this.cluster = cluster;
    this.job = job;
    this.output = job.output();
    this.name = name;
  }

  /**
   * Does as {@code --resume} and {@code --overwrite} say. A refusal changes nothing.
   *
   * @param summaries the files that this run will write beside {@code run.json}
   * @return the earlier run's record, if this run resumes it
   */
  Optional<EarlierRun> prepare(List<InputFile> inputs, List<String> summaries) throws IOException {
    List<String> usual = new ArrayList<>(summaries);
    usual.add(PageTable.FILE);
    Optional<EarlierRun> earlier = earlierRun(usual);
    List<FileStatus> entries = output.list();
    List<String> folders = names(entries, true);
    Set<String> files = Set.copyOf(names(entries, false));
    for (InputFile input : inputs) {
      if (files.contains(input.source())) {
        throw inTheWay(input.source());
      }
    }
    List<String> ours = earlier.map(EarlierRun::files).orElse(List.of());
    for (String file : summaries) {
      if (files.contains(file) && !ours.contains(file)) {
        throw inTheWay(file);
      }
    }
    List<String> parts = StoredPart.names(output);
    requireInputsSpared(inputs, ours);
    if (job.settings().isOn(Setting.OVERWRITE)) {
      if (inputs.isEmpty() && !folders.isEmpty()) {
        throw new UsageException(
            name + ": no scan was found, so the earlier results are kept; check the inputs' names");
      }
      removeAll(parts, folders);
    } else if (!parts.isEmpty() || holdsPages(folders, inputs, files.contains(RunRecord.FILE))) {
      if (!job.settings().isOn(Setting.RESUME)) {
        throw new UsageException(
            name
                + ": it already holds results; add --resume or --overwrite, or choose another"
                + " folder");
      }
      if (parts.isEmpty() == job.writesParquet()) {
        throw new UsageException(
            (name + ": its results were written " + (parts.isEmpty() ? "without" : "with"))
                + " --parquet; do the same, or start anew with --overwrite");
      }
      earlier.ifPresent(run -> run.requireResumable(name, job.settings()));
    }
    for (String file : ours) {
      if (files.contains(file)) {
        output.delete(file);
      }
    }
    return earlier.filter(run -> job.settings().isOn(Setting.RESUME));
  }

  /** An index, say, may be both an earlier result and an input. */
  private void requireInputsSpared(List<InputFile> inputs, List<String> summaries)
      throws IOException {
    String top = Listing.identity(output.path()).replaceFirst("/?$", "/");
    boolean overwrite = job.settings().isOn(Setting.OVERWRITE);
    Map<Path, String> named = new LinkedHashMap<>();
    inputs.forEach(input -> named.put(new Path(input.uri()), input.path()));
    job.settings().fragments().ifPresent(file -> named.put(new Path(file), file));
    for (Map.Entry<Path, String> input : named.entrySet()) {
      String file = Listing.identity(input.getKey());
      if (file.startsWith(top)) {
        String below = file.substring(top.length());
        boolean inAPage = Arrays.stream(below.split("/", -1)).anyMatch(Sources::isPageFolder);
        if (summaries.contains(below) || (overwrite && inAPage)) {
          throw new UsageException(
              Failures.line(
                  input.getValue(),
                  0,
                  "the run would remove this input; choose another output folder"));
        }
      }
    }
  }

  private static List<String> names(List<FileStatus> entries, boolean folders) {
    return entries.stream()
        .filter(entry -> entry.isDirectory() == folders)
        .map(entry -> entry.getPath().getName())
        .toList();
  }

  private Optional<EarlierRun> earlierRun(List<String> summaries) throws IOException {
    return output.holds(RunRecord.FILE)
        ? Optional.of(
            EarlierRun.recover(() -> output.open(RunRecord.FILE), summaries)
                .orElseThrow(() -> inTheWay(RunRecord.FILE)))
        : Optional.empty();
  }

  /** Without a record of a run, only the inputs' own places count: the folder may be vast. */
  private boolean holdsPages(List<String> folders, List<InputFile> inputs, boolean recorded)
      throws IOException {
    Set<String> present = Set.copyOf(folders);
    List<String> places =
        recorded
            ? folders
            : inputs.stream()
                .map(InputFile::source)
                .filter(source -> present.contains(source.split("/", 2)[0]))
                .toList();
    PageFolders pages = new PageFolders(job);
    for (String place : places) {
      if (pages.holdsAny(place)) {
        return true;
      }
    }
    return false;
  }

  private UsageException inTheWay(String file) {
    return new UsageException(
        name + ": results would replace the " + file + " that is there; choose another folder");
  }

  @SuppressWarnings("serial") // The lambda goes only to this job's own executors.
  private void removeAll(List<String> parts, List<String> folders) throws IOException {
    removeParts(parts);
    cluster.map(folders, (job, folder) -> new PageFolders(job).removeAll(folder));
    for (Table table : Part.TABLES) {
      output.below(table.fileName()).deleteIfEmpty();
    }
  }

  private void removeParts(List<String> parts) {
    cluster.map(
        parts,
        (job, part) -> {
          StoredPart.remove(job.output(), part);
          return part;
        });
  }

  /**
   * Marks the pages of finished Parquet parts as finished. A part goes whole if it is unfinished or
   * has a page of an input that has changed; its other pages are then measured again.
   *
   * @param inputs the surveyed inputs, by source
   * @param outcome hears of changed inputs, and of the versions that wrote what is kept
   * @return the number for this run's parts
   */
  int keepFinishedParts(Map<String, Found> inputs, Outcome outcome) throws IOException {
    List<String> names = StoredPart.names(output);
    List<String> stale = new ArrayList<>();
    Set<String> changed = new LinkedHashSet<>();
    for (StoredPart part : cluster.map(names, StoredPart::read)) {
      List<Entry> outOfDate = part.pages().stream().filter(p -> isOutOfDate(p, inputs)).toList();
      outOfDate.forEach(page -> changed.add(page.source()));
      if (part.pages().isEmpty() || !outOfDate.isEmpty()) {
        stale.add(part.name());
      } else {
        outcome.keepResultsOf(part.version());
      }
      for (Entry page : part.pages()) {
        Found input = inputs.get(page.source());
        if (outOfDate.isEmpty() && input != null) {
          input.finished().set(page.first(), page.last() + 1);
        } else if (!outOfDate.isEmpty() && !isOutOfDate(page, inputs)) {
          int lost = input == null ? page.first() : input.selected().nextClearBit(page.first());
          if (lost <= page.last()) {
            throw new UsageException(
                (name + ": " + outOfDate.get(0).source() + " has changed, and shares its tables")
                    + (" with " + page.source() + ", page " + lost)
                    + ", which this run would not measure again; include it, or use --overwrite");
          }
        }
      }
    }
    changed.forEach(source -> outcome.warn(Failures.changed(source)));
    removeParts(stale);
    return 1 + names.stream().mapToInt(StoredPart::run).max().orElse(0);
  }

  private static boolean isOutOfDate(Entry page, Map<String, Found> inputs) {
    Found input = inputs.get(page.source());
    return input != null && !input.fingerprint().equals(page.fingerprint());
  }
}
