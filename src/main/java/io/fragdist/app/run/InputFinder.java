package io.fragdist.app.run;

import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.EarlierRun;
import io.fragdist.app.store.Fingerprint;
import io.fragdist.app.store.Input;
import io.fragdist.app.store.InputResult;
import io.fragdist.app.store.PageRecord;
import io.fragdist.app.store.RunRecord;
import io.fragdist.app.store.Sources;
import io.fragdist.app.store.Sources.Skipped;
import io.fragdist.ingest.image.FileKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns arguments into inputs on the local file system. Links are followed. What cannot be listed,
 * and a folder argument without a scan, becomes an input that has already failed.
 */
final class InputFinder {
  /** The path is kept beside its text, which loses the bytes of a name in a foreign encoding. */
  record Found(Path file, InputResult result) {
    /** Whether the file is there to be decoded. */
    boolean isScan() {
      try {
        return Files.isRegularFile(file)
            && FileKind.of(file).filter(kind -> kind != FileKind.INDEX).isPresent();
      } catch (IOException reportedLater) {
        return false;
      }
    }

    /** Opening a pipe would block, and reading it would use it up. */
    void requireRegular() throws IOException {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a regular file");
      }
    }

    String fingerprint(Settings settings) throws IOException {
      requireRegular();
      try (InputStream in = Files.newInputStream(file)) {
        return Fingerprint.of(in::transferTo, "", settings);
      }
    }
  }

  private final Path output;
  private final Sources sources;
  private final boolean resuming;
  private final List<Found> found = new ArrayList<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private final Set<Path> entered = new HashSet<>();

  /** Takes the output folder's real path, in order to keep out of it. */
  InputFinder(Path output, Sources sources, boolean resuming) {
    this.resuming = resuming;
    this.output = output;
    this.sources = sources;
  }

  List<Found> found() {
    return found;
  }

  List<Skipped> skipped() {
    return skipped;
  }

  void add(String argument) {
    Path path = Arguments.path(argument);
    Path last = path.toAbsolutePath().normalize().getFileName();
    String name = last == null ? "root" : FileNames.exact(last);
    if (!Files.isDirectory(path)) {
      addFile(path, name);
      return;
    }
    int before = found.size();
    addFolder(path, name, "");
    if (found.size() == before) {
      addFile(path, name)
          .fail(0, Failures.line(argument, 0, "the folder holds no scans; name one that does"));
    }
  }

  private InputResult addFile(Path file, String name) {
    // Version 1.0.0 stored a name that is not UTF-8 as Java spells it, and its pages are to be
    // kept.
    String lossy = FileNames.lossy(name);
    boolean stored = resuming && !lossy.equals(name) && Files.exists(output.resolve(lossy));
    String source = sources.next(stored ? lossy : FileNames.readable(name));
    InputResult result = new InputResult(new Input(text(file), source));
    found.add(new Found(file, result));
    return result;
  }

  private static String text(Path path) {
    return FileNames.readable(FileNames.exact(path));
  }

  private void addFolder(Path folder, String name, String prefix) {
    List<Path> entries = new ArrayList<>();
    Path real;
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      real = folder.toRealPath();
      listing.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      addFile(folder, name).fail(0, Failures.reading(text(folder), e));
      return;
    }
    if (!prefix.isEmpty() && real.equals(output)) {
      skipped.add(new Skipped(text(folder), "the output folder"));
    } else if (!entered.add(real)) {
      skipped.add(new Skipped(text(folder), "a link to a folder above it"));
    } else {
      entries.sort(Comparator.comparing(Path::toString).thenComparing(Comparator.naturalOrder()));
      boolean amongResults =
          Sources.isPageFolder(String.valueOf(real.getFileName()))
              && Files.exists(folder.resolve(PageRecord.FILE));
      List<String> written = writtenByARun(folder);
      for (Path entry : entries) {
        String entryName = entry.getFileName().toString();
        if (FileKind.isScanName(entryName) && written.contains(entryName)) {
          skipped.add(new Skipped(text(entry), Sources.EARLIER_RESULT));
        } else {
          addEntry(entry, prefix, amongResults);
        }
      }
      entered.remove(real);
    }
  }

  /** The files that a {@code run.json} in the folder lists. An assembly would pass for a scan. */
  private static List<String> writtenByARun(Path folder) {
    Path record = folder.resolve(RunRecord.FILE);
    if (!Files.isRegularFile(record)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(record)) {
      return EarlierRun.read(in).files();
    } catch (IOException somebodyElses) {
      return List.of();
    }
  }

  private void addEntry(Path entry, String prefix, boolean amongResults) {
    String name = FileNames.exact(entry.getFileName());
    Optional<String> reason = Sources.skipByName(name, amongResults);
    if (reason.isEmpty() && Files.isDirectory(entry)) {
      addFolder(entry, prefix + name, prefix + name + "/");
      return;
    }
    try {
      if (reason.isEmpty()) {
        // Opening a pipe would block, and a broken link has no content.
        boolean regular = Files.isRegularFile(entry);
        reason =
            Sources.skipByContent(
                name, () -> regular ? Files.newInputStream(entry) : InputStream.nullInputStream());
      }
    } catch (IOException e) {
      addFile(entry, prefix + name).fail(0, Failures.reading(text(entry), e));
      return;
    }
    if (reason.isPresent()) {
      skipped.add(new Skipped(text(entry), reason.get()));
    } else {
      addFile(entry, prefix + name);
    }
  }
}
