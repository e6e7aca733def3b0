package io.fragdist.ingest.codec;

import io.fragdist.ingest.pixels.JavaImages;
import io.fragdist.ingest.pixels.Samples;
import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.raster.Raster;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;

/**
 * The coded data of a JPEG, in memory, and its decoding by the JDK's libjpeg. OpenCV's copy of that
 * library is slower, for want of vector instructions, and reports damage only to the console.
 */
final class JpegData {
  /** What to decode. All the data is read, and so checked, for any of them. */
  enum Part {
    CHANNELS,
    LUMA,
    LAST_COLUMN
  }

  /** A block of 64 pixels takes at least two bits. */
  private static final int MOST_PIXELS_A_BYTE = 256;

  /** What the decoder puts where it has no data. */
  private static final byte FILLER = (byte) 128;

  private final JpegSegments segments;
  private byte[] coded;

  /** The most unused bytes that were taken out of the data at one place; -1 before that. */
  private int padding = -1;

  JpegData(JpegSegments segments, byte[] coded) {
    this.segments = segments;
    this.coded = coded;
  }

  byte[] plainFile(int rows) {
    return segments.plainFile(rows, coded);
  }

  /** Fails on damage, and leaves data that libjpeg has nothing to print about. */
  void checkArithmetic(int rows, List<String> warnings) throws Unreadable {
    if (!segments.complete) {
      throw Unreadable.damaged("the JPEG ends too early");
    }
    Optional<String> fault = removePadding(rows).fault();
    if (fault.isPresent()) {
      throw Unreadable.damaged(fault.get());
    }
    JpegComplaints complaints = new JpegComplaints();
    complaints.foundPadding(padding);
    complaints.judge(warnings);
  }

  private JpegScans removePadding(int rows) {
    byte[] file = plainFile(rows);
    JpegScans scans = new JpegScans(file, segments.isProgressive(), segments.isArithmetic());
    byte[] tight = scans.withoutPadding();
    coded = Arrays.copyOfRange(tight, file.length - 2 - coded.length, tight.length - 2);
    padding = scans.mostPadding();
    return scans;
  }

  /** Fails on damage. Where the data ends cleanly before the stated rows, there are fewer. */
  Samples decode(Part part, int rows, List<String> warnings) throws IOException {
    JpegComplaints complaints = new JpegComplaints();
    Samples samples = decodeAnyhow(part, rows, complaints);
    if (complaints.ranOutOfData() && mendLastBlocks(samples)) {
      warnings.add("A JPEG image ends a little early, within its last 16 rows.");
      return samples;
    }
    int held = complaints.foundCorruption() ? rowsHeld(samples) : 0;
    if (held > 0) {
      warnings.add(fewerRows(held));
      return decodeAnyhow(part, held, new JpegComplaints());
    }
    complaints.foundPadding(padding);
    complaints.judge(warnings);
    if (!segments.complete && segments.isProgressive()) {
      warnings.add("A progressive JPEG has no end mark, so its finest detail may be missing.");
    }
    return samples;
  }

  /** The RGB picture of luma and chroma that {@link #decode} has passed. */
  Raster colours(int rows) {
    try {
      Samples samples = decode(Part.CHANNELS, rows, new ArrayList<>());
      samples.undoLumaAndChroma();
      return samples.toRaster();
    } catch (IOException e) {
      throw new UncheckedIOException(Unreadable.of(e));
    }
  }

  /** The rows in the data, if they are fewer than {@code most} and end cleanly; otherwise 0. */
  int countRows(int most) throws IOException {
    long possible = (long) MOST_PIXELS_A_BYTE * coded.length / segments.width;
    int rows = (int) Math.min(most, possible + segments.bandHeight());
    return segments.isOneScan()
        ? rowsHeld(decodeAnyhow(Part.LAST_COLUMN, rows, new JpegComplaints()))
        : 0;
  }

  static String fewerRows(int held) {
    return "A JPEG image ends after "
        + held
        + " rows, which is not the height that it states. Check that the page is whole.";
  }

  /**
   * A sheet feeder stops after a whole band of rows and writes the end mark. Data that is cut off
   * or garbled leaves part of a band, which the decoder complains of.
   */
  private int rowsHeld(Samples filled) throws IOException {
    int band = segments.bandHeight();
    int held = (filled.height - fillerRows(filled)) / band * band;
    if (!segments.complete || !segments.isOneScan() || held == 0 || held == filled.height) {
      return 0;
    }
    JpegComplaints complaints = new JpegComplaints();
    read(Part.LAST_COLUMN, held, complaints);
    return complaints.isSilent() ? held : 0;
  }

  /**
   * Some writers drop their last few bytes. If the data comes in one piece, all that is lost is the
   * run of mid-grey at the end; where that stays within the last row of blocks, the row above it is
   * repeated.
   */
  private boolean mendLastBlocks(Samples samples) {
    int lost = fillerRows(samples);
    if (!segments.isOneScan() || segments.restarts || lost > Math.min(16, samples.height / 50)) {
      return false;
    }
    int stride = samples.width * samples.channels;
    for (int y = samples.height - lost; y < samples.height; y++) {
      System.arraycopy(samples.data, (y - 1) * stride, samples.data, y * stride, stride);
    }
    return true;
  }

  /** The rows at the bottom whose last pixel the decoder seems to have made up. */
  private static int fillerRows(Samples samples) {
    int stride = samples.width * samples.channels;
    int rows = 0;
    while (rows < samples.height
        && samples.data[(samples.height - rows) * stride - samples.channels] == FILLER) {
      rows++;
    }
    return rows;
  }

  /** libjpeg reports only its first complaint. If that is of padding, it is asked again without. */
  private Samples decodeAnyhow(Part part, int rows, JpegComplaints complaints) throws IOException {
    Samples samples = read(part, rows, complaints);
    // Even padding before the end mark hides that a restart marker was due there.
    boolean mayHide = complaints.mayHideDamage() || (segments.restarts && complaints.isOfPadding());
    if (!mayHide || padding >= 0) {
      return samples;
    }
    removePadding(rows);
    complaints.forget();
    return read(part, rows, complaints);
  }

  private Samples read(Part part, int rows, JpegComplaints complaints) throws IOException {
    ImageReader reader = JavaImages.jdkReader("JPEG");
    try {
      reader.addIIOReadWarningListener(complaints);
      byte[] file = part == Part.LUMA ? segments.fileForLuma(rows, coded) : plainFile(rows);
      reader.setInput(ImageInputs.of(file), true, true);
      ImageReadParam wanted = reader.getDefaultReadParam();
      if (part == Part.LUMA) {
        wanted.setDestinationType(
            ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_BYTE_GRAY));
        // Otherwise the JDK computes the whole picture after each scan, at three times the cost.
        wanted.setSourceProgressivePasses(Integer.MAX_VALUE, Integer.MAX_VALUE);
        return JavaImages.samples(reader.read(0, wanted).getRaster(), 1, new int[] {8});
      }
      if (part == Part.LAST_COLUMN) {
        wanted.setSourceRegion(new Rectangle(segments.width - 1, 0, 1, rows));
      }
      return JavaImages.samples(reader.readRaster(0, wanted), segments.channels, new int[] {8});
    } finally {
      reader.dispose();
    }
  }
}
