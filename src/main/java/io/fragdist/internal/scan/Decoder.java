package io.fragdist.internal.scan;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** An open PDF or image file. Pages count from 0. One thread uses a decoder at a time. */
interface Decoder extends Closeable {
  /** Reads no more than the list of pages. */
  static Decoder open(Path file, FileKind kind, DecodeOptions options) throws IOException {
    return kind == FileKind.PDF ? new PdfDecoder(file, options) : new ImageDecoder(file, options);
  }

  int pageCount();

  /** The pixels of the page, or of the largest image in it if that has more; decodes nothing. */
  long pixels(int page) throws IOException;

  PageImage read(int page) throws IOException;
}
