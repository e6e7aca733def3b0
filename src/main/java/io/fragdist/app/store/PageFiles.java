package io.fragdist.app.store;

import java.io.IOException;
import java.io.OutputStream;

/** Where one page's files go. Several may be open at once. */
@FunctionalInterface
public interface PageFiles {
  /** The name of the index. */
  String INDEX = "page.fragdist";

  /** The name of the folder of cut-outs. */
  String CUTOUTS = "cutouts";

  /** Whether a file is taken for ours, in a page's folder whose record cannot say so. */
  static boolean isResult(String name) {
    return name.matches(
        "page\\.(json|xml|png|fragdist)|fragments\\.(csv|geojson)|(pairs|circles|details)\\.csv"
            + "|distances\\.(npy|condensed\\.npy|csv)|labels\\.npy|overlay\\.png|report\\.html"
            + "|thumbnail\\.jpg|cutouts/[0-9]+\\.png");
  }

  /**
   * Starts a file, which the caller buffers and closes. A stream that is also a {@link
   * java.nio.channels.WritableByteChannel} gets arrays from direct buffers.
   *
   * @param name below the page's folder, such as {@code pairs.csv} or {@code cutouts/7.png}
   */
  OutputStream create(String name) throws IOException;

  /** The bytes that still fit, where that is known. */
  default long freeBytes() throws IOException {
    return Long.MAX_VALUE;
  }
}
