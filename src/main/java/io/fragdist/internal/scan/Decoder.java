package io.fragdist.internal.scan;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** An open PDF or image file. Pages count from 0. One thread uses a decoder at a time. */
interface Decoder extends Closeable {
  /** Reads no more than the list of pages. */
  static Decoder open(Path file, FileKind kind, DecodeOptions options) throws IOException {
    if (kind == FileKind.PDF) {
      return PdfDecoder.open(file, options);
    }
    ChannelInput in = new ChannelInput(file);
    try {
      return kind == FileKind.TIFF
          ? new TiffDecoder(in, options)
          : new SingleImageDecoder(in, kind, options);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  int pageCount();

  /** The pixels of the page, or of the largest image in it if that has more; decodes nothing. */
  long pixels(int page) throws IOException;

  PageImage read(int page) throws IOException;
}
