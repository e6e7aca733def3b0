package io.fragdist.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;

/** Reads image files through ImageIO. */
final class ImageDecoder implements Decoder {
  private final FileImageInputStream in;
  private final ImageReader reader;
  private final DecodeOptions options;
  private final int pages;

  ImageDecoder(Path file, DecodeOptions options) throws IOException {
    this.options = options;
    in = new FileImageInputStream(file.toFile());
    Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
    if (!readers.hasNext()) {
      in.close();
      throw Unreadable.damaged("no reader knows it");
    }
    reader = readers.next();
    reader.setInput(in);
    pages = reader.getFormatName().startsWith("tif") ? reader.getNumImages(true) : 1;
  }

  @Override
  public int pageCount() {
    return pages;
  }

  @Override
  public long pixels(int page) throws IOException {
    return (long) reader.getWidth(page) * reader.getHeight(page);
  }

  @Override
  public PageImage read(int page) throws IOException {
    options.requireWithinLimit("the page", reader.getWidth(page), reader.getHeight(page));
    return new PageImage(Rasters.of(reader.read(page)), options.assumedDpi(), true, List.of());
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    in.close();
  }
}
