package io.fragdist.app.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Extra;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.settings.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The locked output folder. Whatever appears in it is whole, and whatever is removed from it is
 * named by a record that fragdist wrote there.
 */
public final class OutputFolder implements Closeable {
  static final String WORK = ".fragdist-partial";

  private final Path root;
  private final FolderLock lock;
  private final AtomicLong stagings = new AtomicLong();

  private OutputFolder(Path root, FolderLock lock) {
    this.root = root;
    this.lock = lock;
  }

  public static OutputFolder lock(Path root, Consumer<String> warnings) throws IOException {
    if (!Files.isDirectory(root)) {
      Files.createDirectories(root);
    }
    return new OutputFolder(root, FolderLock.acquire(root, warnings));
  }

  public boolean ignoresCase() {
    return lock.ignoresCase();
  }

  /** Refuses a folder that these settings may not write to, and changes nothing. */
  public void admit(Settings settings, List<Input> inputs, Optional<EarlierRun> earlier)
      throws IOException {
    List<String> files = filesOf(earlier);
    if (settings.command() != Command.MATCH) {
      for (Input input : inputs) {
        // As when the folder is the input's own.
        if (Files.isRegularFile(root.resolve(input.source()))) {
          throw inTheWay(input.source());
        }
      }
      for (String name :
          settings.command() == Command.ALIKE ? Sources.OF_ALIKE : List.<String>of()) {
        if (holds(name) && !files.contains(name)) {
          throw inTheWay(name);
        }
      }
      if (settings.extras().contains(Extra.REPORT)
          && holds(IndexPage.FILE)
          && !files.contains(IndexPage.FILE)) {
        throw inTheWay(IndexPage.FILE);
      }
    }
    if (settings.isOn(Setting.OVERWRITE) || !holdsResults(inputs, earlier)) {
      return;
    }
    if (!settings.isOn(Setting.RESUME)) {
      throw new UsageException(
          root
              + ": it already holds results; add --resume or --overwrite, or choose another"
              + " folder");
    }
    earlier.ifPresent(record -> record.requireResumable(root.toString(), settings));
  }

  public boolean holdsResults(List<Input> inputs, Optional<EarlierRun> earlier) throws IOException {
    return earlier
            .filter(run -> run.isLost() || !List.of(PageTable.FILE).containsAll(run.files()))
            .isPresent()
        || holdsPages(inputs);
  }

  private static List<String> filesOf(Optional<EarlierRun> earlier) {
    return earlier.map(EarlierRun::files).orElse(List.of());
  }

  /** Clears away what a killed run left unfinished. */
  public void startWork() throws IOException {
    Staging.deleteTree(root.resolve(WORK));
    Files.createDirectory(root.resolve(WORK));
  }

  /** Removes an earlier run's files at the top but the {@code kept}, and on request its pages. */
  public void clear(Optional<EarlierRun> earlier, List<String> kept, boolean pagesToo)
      throws IOException {
    for (String name : filesOf(earlier)) {
      if (!kept.contains(name)) {
        Files.deleteIfExists(root.resolve(PageRecord.requireOwnName(name)));
      }
    }
    if (pagesToo) {
      List<StoredPage> pages = new ArrayList<>();
      collectPages(root, pages, Integer.MAX_VALUE);
      for (StoredPage page : pages) {
        remove(page);
      }
    }
  }

  /** Whether {@link #clear} would remove this file, by whatever path it is named. */
  public boolean wouldClear(Path file, Optional<EarlierRun> earlier, boolean pagesToo)
      throws IOException {
    List<String> files = filesOf(earlier);
    if ((files.isEmpty() && !pagesToo) || !Files.isRegularFile(file)) {
      return false;
    }
    Path top = root.toRealPath();
    Path real = file.toRealPath();
    for (Path above = real.getParent();
        above != null && above.startsWith(top);
        above = above.getParent()) {
      String name = above.relativize(real).toString().replace('\\', '/');
      if (above.equals(top)) {
        return files.contains(name);
      }
      if (pagesToo
          && StoredPage.at(top, above)
              .filter(page -> page.record().files().containsKey(name))
              .isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Nothing if there is no {@code run.json}. Refuses the folder if that is somebody else's. */
  public Optional<EarlierRun> earlierRun(Settings settings) throws IOException {
    Path file = root.resolve(RunRecord.FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    List<String> files = new ArrayList<>();
    if (settings.command() != Command.MATCH) {
      files.add(PageTable.FILE);
    }
    if (settings.command() == Command.ALIKE) {
      files.addAll(Sources.OF_ALIKE);
    }
    if (settings.extras().contains(Extra.REPORT)) {
      files.add(IndexPage.FILE);
    }
    return Optional.of(
        EarlierRun.recover(() -> Files.newInputStream(file), files)
            .orElseThrow(() -> inTheWay(RunRecord.FILE)));
  }

  /** An earlier run's file at the top, if it still has the content that it was written with. */
  public Optional<Path> intact(String name, EarlierRun earlier) throws IOException {
    Path file = root.resolve(PageRecord.requireOwnName(name));
    return StoredPage.isIntact(file, earlier.checksums().get(name))
        ? Optional.of(file)
        : Optional.empty();
  }

  /** Without a record of a run, only the inputs' own places count: the folder may be vast. */
  private boolean holdsPages(List<Input> inputs) throws IOException {
    List<StoredPage> pages = new ArrayList<>();
    if (Files.exists(root.resolve(RunRecord.FILE))) {
      collectPages(root, pages, 1);
    } else {
      for (Input input : inputs) {
        collectPages(root.resolve(input.source()), pages, 1);
      }
    }
    return !pages.isEmpty();
  }

  private void collectPages(Path folder, List<StoredPage> pages, int limit) throws IOException {
    for (Path child : subfolders(folder)) {
      if (pages.size() >= limit) {
        return;
      }
      Optional<StoredPage> page = StoredPage.at(root, child);
      if (page.isPresent()) {
        pages.add(page.get());
      } else {
        collectPages(child, pages, limit);
      }
    }
  }

  private static List<Path> subfolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> Files.isDirectory(entry, NOFOLLOW_LINKS)).toList();
    } catch (AccessDeniedException e) {
      // Such as lost+found, where no run could have written.
      return List.of();
    }
  }

  /** The folder as {@link PageTable} reads it. */
  public PageTable.Store asStore() {
    return new PageTable.Store() {
      @Override
      public List<String> subfolders(String place) throws IOException {
        return OutputFolder.subfolders(root.resolve(place)).stream()
            .map(folder -> String.valueOf(folder.getFileName()))
            .sorted()
            .toList();
      }

      @Override
      public Optional<byte[]> read(String name) throws IOException {
        Path file = root.resolve(name);
        return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
      }
    };
  }

  public long freeBytes() throws IOException {
    try (Staging staging = stage()) {
      return staging.freeBytes();
    }
  }

  public boolean holds(String name) {
    return Files.exists(root.resolve(name), NOFOLLOW_LINKS);
  }

  private UsageException inTheWay(String name) {
    return new UsageException(
        root + ": results would replace the " + name + " that is there; choose another folder");
  }

  /** The pages stored for one input. */
  public List<StoredPage> pagesOf(Input input) throws IOException {
    List<StoredPage> pages = new ArrayList<>();
    for (Path folder : subfolders(root.resolve(input.source()))) {
      StoredPage.at(root, folder).ifPresent(pages::add);
    }
    return pages;
  }

  /** Removes a page, and the folders above it that this leaves empty. */
  public void remove(StoredPage page) throws IOException {
    try (Staging bin = stage()) {
      page.remove(bin);
    }
    synchronized (this) {
      Path folder = page.folder().getParent();
      while (folder != null && !folder.equals(root) && StoredPage.deleteIfEmpty(folder)) {
        folder = folder.getParent();
      }
    }
  }

  public Staging stage() throws IOException {
    return new Staging(root.resolve(WORK).resolve(Long.toString(stagings.incrementAndGet())));
  }

  /** Synchronized so that {@link #remove} takes away no folder that has just been made. */
  public synchronized void publish(Staging staged, PageRecord record) throws IOException {
    staged.publishAs(root.resolve(record.folder()), record);
  }

  /** Moves staged files to the top, each in one step. */
  public void publish(Staging staged, Collection<String> names) throws IOException {
    for (String name : names) {
      staged.move(name, root);
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      Staging.deleteTree(root.resolve(WORK));
    }
  }
}
