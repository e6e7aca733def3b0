package io.fragdist.ingest.codec;

import io.fragdist.ingest.pixels.Samples;
import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.raster.Raster;
import java.io.IOException;
import java.util.List;
import javax.imageio.stream.ImageInputStream;

/** One JPEG image, in a file of its own or in a PDF. */
public final class Jpeg {
  /** libjpeg's limit. A sheet feeder that does not know the height yet states 0, or more. */
  private static final int MOST_ROWS = 65_500;

  private final ImageInputStream in;
  private final JpegSegments segments;
  private int height;
  private boolean counted;

  /** Reads the segments, and decodes nothing. */
  public Jpeg(ImageInputStream in) throws IOException {
    this.in = in;
    segments = new JpegSegments(in);
    height = segments.lateHeight > 0 ? segments.lateHeight : segments.height;
  }

  /** The most memory that decoding takes for each pixel; two bytes a sample are off the heap. */
  public static int bytesAPixel(int channels) {
    return 3 * channels + 1;
  }

  /** Takes the height that a PDF states, where the JPEG's own is unknown or a placeholder. */
  public void expect(int statedWidth, int statedHeight) {
    if (height == 0 || (segments.width == statedWidth && height > statedHeight)) {
      height = Math.min(statedHeight, 0xFFFF);
    }
  }

  public int channels() {
    return segments.channels;
  }

  /** The height in the frame header, which the image may fall short of. */
  public int announcedHeight() {
    return segments.height;
  }

  /** Decodes only if nothing states the height. The image may still turn out to have fewer rows. */
  public ImageHeader header() throws IOException {
    ImageHeader header = ImageHeader.of(segments.width, rows()).withResolution(segments.resolution);
    return TiffDirectory.withExif(header.withBytesAPixel(bytesAPixel(channels())), segments.exif);
  }

  /** The picture of a file of its own. Those with four channels store them inverted. */
  public Raster toRaster(List<String> warnings) throws IOException {
    return channels() == 4
        ? decode(-1, warnings).cmykToRaster(segments.adobeTransform >= 0)
        : picture(-1, warnings);
  }

  /**
   * The picture of an image of up to three channels. Where colour is stored beside the luma, it is
   * computed only on demand. Its coded data is checked at once, like the luma's.
   *
   * @param statedTransform a PDF's /ColorTransform, or -1
   */
  public Raster picture(int statedTransform, List<String> warnings) throws IOException {
    boolean hasLuma = channels() == 1 || (channels() == 3 && hasChroma(statedTransform));
    if (!hasLuma || segments.isArithmetic()) {
      return decode(statedTransform, warnings).toRaster();
    }
    JpegData data = data();
    Samples luma = decode(data, JpegData.Part.LUMA, warnings);
    int rows = luma.height;
    return channels() == 1
        ? luma.toRaster()
        : Raster.withLateColour(luma.toRaster(), () -> data.colours(rows));
  }

  /** Returns grey, RGB or CMYK. The transform is that of {@link #picture}. */
  public Samples decode(int statedTransform, List<String> warnings) throws IOException {
    JpegData data = data();
    if (segments.isArithmetic()) {
      data.checkArithmetic(rows(), warnings);
      if (channels() != 4) { // Few builds of the JDK decode it. OpenCV gives no CMYK.
        return OpenCvCodecs.decode(data.plainFile(rows()), "JPEG");
      }
    }
    Samples samples = decode(data, JpegData.Part.CHANNELS, warnings);
    if (hasChroma(statedTransform)) {
      samples.undoLumaAndChroma();
    }
    return samples;
  }

  private Samples decode(JpegData data, JpegData.Part part, List<String> warnings)
      throws IOException {
    Samples samples = data.decode(part, rows(), warnings);
    if (counted) {
      warnings.add(JpegData.fewerRows(height));
    }
    return samples;
  }

  private boolean hasChroma(int statedTransform) {
    int usual = channels() == 3 && !segments.isNamedRgb() ? 1 : 0;
    int stated = statedTransform >= 0 ? statedTransform : usual;
    return channels() >= 3 && (segments.adobeTransform >= 0 ? segments.adobeTransform : stated) > 0;
  }

  /** Counts them if the height is only a placeholder. */
  private int rows() throws IOException {
    if (segments.width > MOST_ROWS) {
      throw Unreadable.unsupported("a JPEG wider than 65,500 pixels");
    }
    if (height == 0 || height > MOST_ROWS) {
      int held = segments.width == 0 ? 0 : data().countRows(MOST_ROWS);
      if (held == 0) {
        throw Unreadable.undecodable("a JPEG states no height of up to 65,500 rows", null);
      }
      height = held;
      counted = true;
    }
    return height;
  }

  private JpegData data() throws IOException {
    in.seek(segments.codedStart);
    return new JpegData(segments, ImageInputs.bytes(in, segments.codedEnd - segments.codedStart));
  }
}
