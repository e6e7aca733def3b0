package io.fragdist;

import java.io.InputStream;
import java.nio.file.Path;

/**
 * Opens PDFs, images (TIFF, JPEG, PNG, JPEG 2000, BMP and others) and indexes. A file is recognised
 * by its content, whatever its name.
 *
 * <pre>{@code
 * try (Scan scan = Fragdist.open(Path.of("scan.pdf"))) {
 *   List<Fragment> fragments = scan.page(1).fragments();
 *   double gap = fragments.get(0).distanceTo(fragments.get(1));
 * }
 * }</pre>
 */
public final class Fragdist {
  private Fragdist() {}

  /**
   * Opens a file with the default options.
   *
   * @param file a PDF, an image or an index
   * @return the open scan, which the caller closes
   * @throws ScanException if the file is missing, damaged, locked or of another kind
   */
  public static Scan open(Path file) throws ScanException {
    return open(file, ReadOptions.defaults());
  }

  /**
   * Opens a file. No page is decoded yet.
   *
   * @param file a PDF, an image or an index, on any file system
   * @param options how its pages are read
   * @return the open scan, which the caller closes
   * @throws ScanException if the file is missing, damaged, locked or of another kind
   */
  public static Scan open(Path file, ReadOptions options) throws ScanException {
    return Scan.open(file, options);
  }

  /**
   * Opens a scan that is not a file, by way of a temporary copy that closing the scan deletes.
   *
   * @param content a PDF, an image or an index; it is read to its end and left open
   * @param name what messages call the scan
   * @param options how its pages are read
   * @return the open scan, which the caller closes
   * @throws ScanException if the content cannot be copied, or is damaged, locked or of another kind
   */
  public static Scan open(InputStream content, String name, ReadOptions options)
      throws ScanException {
    return Scan.open(content, name, options);
  }
}
