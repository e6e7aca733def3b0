package io.fragdist;

import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.zones.ZoneFiles;
import io.fragdist.ingest.zones.ZonePage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Your own fragments: PAGE XML, ALTO, hOCR, GeoJSON, or labels as {@code .npy}, PNG or TIFF. The
 * format is recognised by the content, and nothing that the file refers to is fetched. Immutable.
 *
 * <pre>{@code
 * FragmentFile words = FragmentFile.read(Path.of("scan.xml"));
 * try (Scan scan = Fragdist.open(Path.of("scan.tif"), ReadOptions.defaults().withLevel(Level.WORD))) {
 *   Page page = scan.page(1, words, 1, Take.INK);
 *   String first = page.zone(0).orElseThrow().text();
 * }
 * }</pre>
 */
public final class FragmentFile {
  private final String name;
  private final List<ZonePage> pages;

  private FragmentFile(String name, List<ZonePage> pages) {
    this.name = name;
    this.pages = pages;
  }

  /**
   * Reads all of a file.
   *
   * @param file on any file system
   * @return its content
   * @throws ScanException if the file is missing, malformed or of another kind
   */
  public static FragmentFile read(Path file) throws ScanException {
    try (InputStream content = Files.newInputStream(file)) {
      return read(content, file.toString());
    } catch (ScanException e) {
      throw e;
    } catch (IOException e) {
      throw Scan.failure(file.toString(), 0, Unreadable.ofFileSystem(e));
    }
  }

  /**
   * Reads content that is not a file.
   *
   * @param content it is left open
   * @param name what messages call it
   * @return the content
   * @throws ScanException if it cannot be read, is malformed or is of another kind
   */
  public static FragmentFile read(InputStream content, String name) throws ScanException {
    try {
      return new FragmentFile(name, ZoneFiles.read(content));
    } catch (IOException e) {
      throw Scan.failure(name, 0, e instanceof Unreadable ? e : Unreadable.ofFileSystem(e));
    }
  }

  /** {@return the number of pages, which is at least 1} */
  public int pageCount() {
    return pages.size();
  }

  /**
   * Lists a page's zones, with those that hold no ink or no area.
   *
   * @param number the file's page, counted from 1
   * @param level glyphs, words, lines or regions; GeoJSON and labels have the same at each
   * @param page the outlines are scaled to its pixels
   * @return the zones in the file's order, and labels by their values
   * @throws ScanException if the file's page has another shape than {@code page}
   * @throws IllegalArgumentException if there is no such page
   */
  public List<Zone> zones(int number, Level level, Page page) throws ScanException {
    PlacedZones placed = placed(number, page);
    return page(number).zones(Grouping.STORED_LEVELS.indexOf(level)).stream()
        .map(placed::zone)
        .toList();
  }

  PlacedZones placed(int number, Page page) throws ScanException {
    try {
      return new PlacedZones(page, page(number).scaleTo(page.width(), page.height(), page.dpi()));
    } catch (Unreadable e) {
      throw refusal(page, e);
    }
  }

  ScanException refusal(Page page, Unreadable cause) {
    return new ScanException(
        name,
        page.number(),
        "the fragments in " + name + " do not fit: " + cause.getMessage(),
        cause);
  }

  /** Whether any page has a zone of text at a level, by its place among the levels. */
  boolean hasText(int level) {
    return pages.stream()
        .anyMatch(page -> page.zones(level).stream().anyMatch(zone -> zone.kind().equals("text")));
  }

  ZonePage page(int number) {
    if (number < 1 || number > pages.size()) {
      throw new IllegalArgumentException(
          "page must be from 1 to " + pages.size() + " in " + name + ", but is " + number);
    }
    return pages.get(number - 1);
  }
}
