package io.fragdist.app.spark;

import io.fragdist.Fragdist;
import io.fragdist.Page;
import io.fragdist.Scan;
import io.fragdist.app.run.Failures;
import io.fragdist.app.run.GivenFragments;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.Fingerprint;
import io.fragdist.app.store.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.hadoop.fs.FileSystem;
import org.jspecify.annotations.Nullable;

/**
 * An input on the executor's own disk, since decoders need random access. An executor's tasks share
 * one open copy, and it stays until another input is wanted, so a long PDF is seldom fetched or
 * fingerprinted again.
 */
final class InputCopy implements Closeable {
  private static final Map<String, InputCopy> COPIES = new HashMap<>();

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    // The job's jar reaches an executor late, perhaps after ImageIO has looked for its readers.
    ImageIO.scanForPlugins();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> evict(true)));
  }

  /** Every page of the scan comes from the bytes that gave the fingerprint. */
  record Opened(Scan scan, @Nullable GivenFragments given, String fingerprint) {
    Page page(int number) throws IOException {
      return given == null ? scan.page(number) : given.page(scan, number);
    }
  }

  private final FileSystem system;
  private final URI uri;
  private int users; // guarded by COPIES
  private volatile @Nullable Path temporary;
  private volatile @Nullable Opened opened;

  private InputCopy(FileSystem system, URI uri) {
    this.system = system;
    this.uri = uri;
  }

  static boolean isLocal(URI uri) {
    return "file".equals(uri.getScheme());
  }

  /** Fetches nothing yet. Each call needs its own {@link #close}. */
  static InputCopy of(Job job, InputFile input) throws IOException {
    FileSystem system = FileSystem.get(input.uri(), job.hadoop());
    synchronized (COPIES) {
      InputCopy copy =
          COPIES.computeIfAbsent(
              job.id() + input.index(), key -> new InputCopy(system, input.uri()));
      copy.users++;
      evict(false);
      return copy;
    }
  }

  /** The scan stays open until this copy is closed. */
  synchronized Opened open(InputFile input, Job job) throws IOException {
    Settings settings = job.settings();
    Opened open = opened;
    if (open == null) {
      Scan scan = Fragdist.open(fetch(input), settings.readOptions(settings.threads()));
      try {
        GivenFragments given =
            settings.fragments().isEmpty()
                ? null
                : GivenFragments.of(
                    settings,
                    FragmentPlace.of(job, input),
                    new Input(input.path(), input.source()),
                    scan.pageCount());
        String ofFragments = given == null ? "" : given.fingerprint();
        open = new Opened(scan, given, Fingerprint.of(scan::transferTo, ofFragments, settings));
        opened = open;
      } finally {
        if (open == null) {
          scan.close();
        }
      }
    }
    return open;
  }

  private Path fetch(InputFile input) throws Refusal {
    if (isLocal(uri)) {
      return Path.of(uri.getPath());
    }
    try {
      Path file = temporary == null ? Files.createTempFile("fragdist-input", null) : temporary;
      temporary = file;
      try (OutputStream out = Files.newOutputStream(file)) {
        copy(input, out);
      }
      return file;
    } catch (Refusal ofTheInput) {
      throw ofTheInput;
    } catch (IOException e) {
      throw new BrokenExecutor(
          ("an executor cannot copy " + input.path() + " to its temporary folder: ")
              + (Failures.cause(e) + "; make room in " + System.getProperty("java.io.tmpdir")),
          e);
    }
  }

  /** A failure to read is a {@link Refusal}, and a failure to write is not. */
  private void copy(InputFile input, OutputStream out) throws IOException {
    boolean writing = false;
    try (InputStream in = system.open(new org.apache.hadoop.fs.Path(uri))) {
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        writing = true;
        out.write(buffer, 0, count);
        writing = false;
      }
    } catch (IOException e) {
      throw writing ? e : new Refusal(0, Failures.reading(input.path(), e), e);
    }
  }

  private static void evict(boolean evenInUse) {
    synchronized (COPIES) {
      COPIES.values().removeIf(copy -> (evenInUse || copy.users == 0) && copy.delete());
    }
  }

  /** Whether no file is left. If one is, the next eviction tries again. */
  private boolean delete() {
    Opened open = opened;
    opened = null;
    if (open != null) {
      open.scan().close();
    }
    Path file = temporary;
    return file == null || file.toFile().delete() || !Files.exists(file);
  }

  @Override
  public void close() {
    synchronized (COPIES) {
      users--;
    }
  }
}
