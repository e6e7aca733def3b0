package io.fragdist;

import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.ingest.codec.WatchedFile;
import io.fragdist.ingest.file.DecoderPool;
import io.fragdist.ingest.file.TemporaryCopy;
import io.fragdist.ingest.image.FileKind;
import io.fragdist.ingest.index.IndexContent;
import io.fragdist.ingest.index.IndexReader;
import io.fragdist.ingest.pixels.PageCost;
import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.internal.support.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An open PDF, image or index, from {@link Fragdist#open}. Several threads may read pages at once.
 * A page that fails leaves the others readable, and pages stay usable after the scan is closed.
 *
 * <p>All threads read through one open file. If it is cut short, extended, overwritten or replaced
 * meanwhile, all pages from then on fail with that cause.
 */
public final class Scan implements AutoCloseable {
  private interface Reading<T> {
    T run() throws IOException;
  }

  private static final int BYTES_BETWEEN_CHECKS = 1 << 20;

  private final String name;
  private final ReadOptions options;
  private final WatchedFile file;
  private final @Nullable DecoderPool decoder;
  private final @Nullable IndexReader index;
  private final @Nullable Path temporary;
  private boolean closed;

  /** Readings in progress. The last one releases the file of a scan that was closed meanwhile. */
  private int readings;

  private Scan(Path path, String name, ReadOptions options, boolean temporary) throws IOException {
    this.name = name;
    this.options = Objects.requireNonNull(options, "options");
    this.temporary = temporary ? path : null;
    file = new WatchedFile(path);
    boolean opened = false;
    try {
      FileKind kind = vouched(() -> FileKind.require(file));
      boolean isIndex = kind == FileKind.INDEX;
      index = isIndex ? vouched(() -> new IndexReader(file)) : null;
      decoder = isIndex ? null : vouched(() -> new DecoderPool(file, kind, options.decoding()));
      opened = true;
    } finally {
      if (!opened) {
        file.close();
      }
    }
  }

  static Scan open(Path file, ReadOptions options) throws ScanException {
    try {
      if (file.getFileSystem().equals(FileSystems.getDefault())) {
        return new Scan(file, file.toString(), options, false);
      }
      try (InputStream content = Files.newInputStream(file)) {
        return open(content, file.toString(), options);
      }
    } catch (ScanException e) {
      throw e;
    } catch (IOException e) {
      throw failure(file.toString(), 0, e);
    }
  }

  static Scan open(InputStream content, String name, ReadOptions options) throws ScanException {
    Path copy = null;
    try {
      copy = TemporaryCopy.of(content);
      Scan scan = new Scan(copy, name, options, true);
      copy = null;
      return scan;
    } catch (IOException e) {
      throw failure(name, 0, e);
    } finally {
      if (copy != null) {
        TemporaryCopy.delete(copy);
      }
    }
  }

  /** {@return the number of pages, which is at least 1; an index has one} */
  public int pageCount() {
    return decoder == null ? 1 : decoder.pageCount();
  }

  /**
   * Tells a page's size from the headers alone, for those who budget memory.
   *
   * @param number the page, counted from 1
   * @return the pixels of the page, or of the largest image in it if that has more
   * @throws ScanException if the page's headers are damaged
   * @throws IllegalArgumentException if there is no such page
   * @throws IllegalStateException if the scan is closed
   */
  public long pixels(int number) throws ScanException {
    return cost(number).pixels();
  }

  /**
   * Estimates from the headers the most memory that decoding a page takes, on the heap and off it.
   * Of that, only the image remains when the search for fragments starts.
   *
   * @param number the page, counted from 1
   * @return bytes, on the high side; 0 for an index
   * @throws ScanException if the page's headers are damaged
   * @throws IllegalArgumentException if there is no such page
   * @throws IllegalStateException if the scan is closed
   */
  public long decodingBytes(int number) throws ScanException {
    return cost(number).bytes();
  }

  /**
   * Writes out the file's bytes, for a digest or a copy. Every page that this scan gives, before or
   * after, comes from just these bytes, even where a change leaves the file's size and times as
   * they were.
   *
   * @param out where the bytes go; it is left open
   * @throws ScanException if the file cannot be read or has changed
   * @throws IOException if writing fails
   * @throws IllegalStateException if the scan is closed
   */
  public void transferTo(OutputStream out) throws IOException {
    InputStream content = file.stream();
    byte[] part = new byte[(int) Math.min(file.length(), BYTES_BETWEEN_CHECKS)];
    for (long done = 0; done < file.length(); ) {
      int count = read(0, () -> content.read(part));
      out.write(part, 0, count);
      done += count;
    }
  }

  /**
   * Reads a page and finds its fragments. Nothing is cached: each call does the work again.
   *
   * @param number the page, counted from 1
   * @return the page; a blank one has no fragments
   * @throws ScanException if the page, or an image in it, is damaged or too large, or the file has
   *     changed
   * @throws IllegalArgumentException if there is no such page
   * @throws IllegalStateException if the scan is closed
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Page page(int number) throws ScanException {
    requirePage(number);
    DecoderPool pages = decoder;
    return inRegion(
        pages != null
            ? Pages.find(number, read(number, () -> pages.read(number - 1)), options)
            : read(number, () -> IndexedPages.restore(stored(), options)));
  }

  /**
   * Reads a page with your own fragments. The options' level picks the file's glyphs, words, lines
   * or regions; without one, the finest that it has are taken. A zone that gives no fragment is
   * named in a warning.
   *
   * @param number the page, counted from 1
   * @param fragments the file, whose outlines are scaled to the page
   * @param filePage the file's page that describes this one, counted from 1
   * @param take what each zone's fragment is made of
   * @return the page, whose fragments are in the file's order
   * @throws ScanException as {@link #page(int)} does, and if the file's page has another shape, or
   *     the file has text but none at the level
   * @throws IllegalArgumentException if the scan or the file has no such page
   * @throws IllegalStateException if the scan is closed
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Page page(int number, FragmentFile fragments, int filePage, Take take)
      throws ScanException {
    requirePage(number);
    Objects.requireNonNull(take, "take");
    DecoderPool pages = decoder;
    List<Mask> specks = new ArrayList<>();
    ReadOptions ungrouped = options.withLevel(Level.COMPONENT).withJoinWithin(0);
    Page own =
        pages != null
            ? Pages.find(
                number,
                read(number, () -> pages.read(number - 1)),
                ungrouped,
                take == Take.INK,
                specks)
            : read(number, () -> IndexedPages.restore(stored().withoutZones(), ungrouped));
    List<Mask> spare = options.minArea().isPresent() ? List.of() : specks;
    return inRegion(
        new ZoneFragments(own, fragments, filePage, options)
            .take(take, FragmentAccess.coverLater(spare, options.treeOptions())));
  }

  private IndexContent stored() throws IOException {
    return Objects.requireNonNull(index).read(options.decoding());
  }

  private Page inRegion(Page page) {
    return options.region().map(page::within).orElse(page);
  }

  /**
   * Releases the file, once the pages that are being decoded are done. Closing again does nothing.
   */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      releaseIfUnused();
    }
  }

  private PageCost cost(int number) throws ScanException {
    requirePage(number);
    return read(
        number,
        () ->
            decoder == null
                ? new PageCost(Objects.requireNonNull(index).pixels(), 0)
                : decoder.cost(number - 1));
  }

  private <T> T read(int page, Reading<T> reading) throws ScanException {
    synchronized (this) {
      requireOpen();
      readings++;
    }
    try {
      return vouched(reading);
    } catch (IOException e) {
      throw failure(name, page, e);
    } finally {
      synchronized (this) {
        readings--;
        releaseIfUnused();
      }
    }
  }

  /** A change of the file outranks both a result and the damage that the change looks like. */
  private <T> T vouched(Reading<T> reading) throws IOException {
    T result;
    try {
      result = reading.run();
    } catch (IOException e) {
      file.requireUnchanged();
      throw e;
    }
    Parallel.stopIfInterrupted(); // A library may have swallowed the read that this broke.
    file.requireUnchanged();
    return result;
  }

  private void releaseIfUnused() {
    if (closed && readings == 0) {
      if (decoder != null) {
        decoder.close();
      }
      file.close();
      if (temporary != null) {
        TemporaryCopy.delete(temporary);
      }
    }
  }

  private synchronized void requireOpen() {
    if (closed) {
      throw new IllegalStateException(name + " is closed");
    }
  }

  private void requirePage(int number) {
    requireOpen();
    if (number < 1 || number > pageCount()) {
      throw new IllegalArgumentException(
          "page must be from 1 to " + pageCount() + " in " + name + ", but is " + number);
    }
  }

  static ScanException failure(String name, int page, IOException cause) {
    Parallel.stopIfInterrupted(); // An interrupt breaks reads, but the file is not to blame.
    String reason = Objects.requireNonNull(Unreadable.of(cause).getMessage());
    return new ScanException(name, page, reason, cause);
  }
}
