package io.fragdist.ingest.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fragdist.ingest.pixels.Resolution;
import io.fragdist.ingest.pixels.Unreadable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.stream.ImageInputStream;

/**
 * What the segments of a JPEG say, and plain files made of them. Decoders refuse many files for
 * their metadata, colour space or stray bytes; a plain file has only tables and coded data.
 */
final class JpegSegments {
  static final int HUFFMAN_TABLES = 0xC4;
  static final int ARITHMETIC_TABLES = 0xCC;
  static final int FIRST_RESTART = 0xD0;
  static final int END_OF_IMAGE = 0xD9;
  static final int START_OF_SCAN = 0xDA;
  private static final int QUANTIZATION_TABLES = 0xDB;
  private static final int LINE_COUNT = 0xDC;
  static final int RESTART_INTERVAL = 0xDD;
  private static final int HIERARCHY = 0xDE;
  private static final int JFIF = 0xE0;
  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;
  private static final int JPEG_LS = 0xF7;

  /** In the frame header, each channel's name, sampling and table follow from here. */
  private static final int CHANNELS_AT = 6;

  int width;

  /** As the frame header states it. */
  int height;

  /** As a DNL segment states it after the first scan, or 0. */
  int lateHeight;

  int channels;
  boolean restarts;

  /** Whether the data ends with its mark. */
  boolean complete;

  int adobeTransform = -1;
  Resolution resolution = Resolution.UNKNOWN;
  byte[] exif = new byte[0];
  final long codedStart;
  final long codedEnd;

  private final ByteArrayOutputStream tables = new ByteArrayOutputStream();
  private int process;
  private byte[] frame = new byte[0];
  private byte[] firstScan = new byte[0];

  JpegSegments(ImageInputStream in) throws IOException {
    write(tables, HUFFMAN_TABLES, JpegHuffman.usualTables()); // A video's frames leave them out.
    in.seek(0);
    for (int marker = 0; marker != START_OF_SCAN; ) {
      marker = nextMarker(in);
      if (marker < 0) {
        throw Unreadable.damaged("the JPEG ends before its image");
      }
      if (marker != END_OF_IMAGE) {
        take(marker, ImageInputs.bytes(in, Math.max(0, in.readUnsignedShort() - 2)));
      }
    }
    if (process == 0) {
      throw Unreadable.damaged("the JPEG has no frame header");
    }
    codedStart = in.getStreamPosition();
    followScans(in);
    codedEnd = complete ? in.getStreamPosition() - 2 : in.length();
  }

  boolean isProgressive() {
    return (process & 3) == 2;
  }

  boolean isArithmetic() {
    return (process & 8) != 0;
  }

  /** Whether all of the image comes in one scan, from top to bottom. */
  boolean isOneScan() {
    return (process & 3) < 2 && firstScan.length > 0 && firstScan[0] == channels;
  }

  boolean isNamedRgb() {
    return channels == 3 && frame[6] == 'R' && frame[9] == 'G' && frame[12] == 'B';
  }

  /** The rows of pixels that are coded together. */
  int bandHeight() {
    int most = 1;
    for (int channel = 0; channels > 1 && channel < channels; channel++) {
      most = Math.max(most, frame[CHANNELS_AT + 3 * channel + 1] & 15);
    }
    return 8 * most;
  }

  /** A file of so many rows, with these tables and the given coded data. */
  byte[] plainFile(int rows, byte[] coded) {
    return file(new ByteArrayOutputStream(), frame, rows, coded);
  }

  /**
   * Likewise, for a decoder that is asked for the first channel alone.
   *
   * <p>libjpeg judges from the first scan of a progressive image that detail is missing, and would
   * make some up. It forbears if any channel has no usable table, so the others, which are added if
   * need be, get a table of zeros.
   */
  byte[] fileForLuma(int rows, byte[] coded) {
    ByteArrayOutputStream extra = new ByteArrayOutputStream();
    write(extra, JFIF, "JFIF\0\1\1\0\0\1\0\1\0\0".getBytes(ISO_8859_1)); // It says YCbCr.
    if (!isProgressive()) {
      return file(extra, frame, rows, coded);
    }
    byte[] three = Arrays.copyOf(frame, CHANNELS_AT + 9);
    three[CHANNELS_AT - 1] = 3;
    byte[] zeros = new byte[65];
    zeros[0] = (byte) ((frame[CHANNELS_AT + 2] + 1) & 3);
    for (int channel = 0, at = CHANNELS_AT; channel < 3; channel++, at += 3) {
      if (channels == 1) {
        three[at] = (byte) (frame[CHANNELS_AT] + channel);
        three[at + 1] = 0x11;
      }
      three[at + 2] = channel == 0 ? three[at + 2] : zeros[0];
    }
    write(extra, QUANTIZATION_TABLES, zeros);
    return file(extra, three, rows, coded);
  }

  private byte[] file(ByteArrayOutputStream extra, byte[] frameHeader, int rows, byte[] coded) {
    write(extra, process, ByteBuffer.wrap(frameHeader.clone()).putChar(1, (char) rows).array());
    write(extra, START_OF_SCAN, firstScan);
    return ByteBuffer.allocate(tables.size() + extra.size() + coded.length + 4)
        .putChar((char) 0xFFD8)
        .put(tables.toByteArray())
        .put(extra.toByteArray())
        .put(coded)
        .putChar((char) (0xFF00 | END_OF_IMAGE))
        .array();
  }

  private static void write(ByteArrayOutputStream out, int marker, byte[] segment) {
    out.writeBytes(
        ByteBuffer.allocate(4).putInt(0xFF000000 | marker << 16 | (segment.length + 2)).array());
    out.writeBytes(segment);
  }

  private void take(int marker, byte[] segment) throws IOException {
    ByteBuffer fields = ByteBuffer.wrap(segment);
    String label = new String(segment, 0, Math.min(5, segment.length), ISO_8859_1);
    if (marker == JFIF && label.equals("JFIF\0") && segment.length >= 12) {
      double x = fields.getChar(8);
      double y = fields.getChar(10);
      resolution =
          segment[7] == 1
              ? Resolution.perInch(x, y)
              : segment[7] == 2 ? Resolution.perMetre(100 * x, 100 * y) : Resolution.ofRatio(x, y);
    } else if (marker == EXIF && label.equals("Exif\0") && exif.length == 0) {
      exif = ImageHeaders.withoutExifLabel(segment);
    } else if (marker == ADOBE && label.equals("Adobe") && segment.length >= 12) {
      adobeTransform = segment[11] & 0xFF;
    } else if (marker == JPEG_LS || marker == HIERARCHY) {
      throw Unreadable.unsupported(marker == JPEG_LS ? "JPEG-LS" : "hierarchical JPEG");
    } else if (marker == START_OF_SCAN) {
      firstScan = segment;
      if ((process & 3) < 2 && segment.length > 3) {
        // Some phones leave these unset, and the decoder's warning would hide any later one.
        fields.put(segment.length - 3, new byte[] {0, 63, 0});
      }
    } else if (marker < FIRST_RESTART && marker != HUFFMAN_TABLES && marker != ARITHMETIC_TABLES) {
      takeFrame(marker, segment);
    } else if (marker < JFIF) {
      restarts |= marker == RESTART_INTERVAL && fields.getChar(0) > 0;
      write(tables, marker, segment);
    }
  }

  private void takeFrame(int marker, byte[] segment) throws Unreadable {
    channels = segment.length >= CHANNELS_AT ? segment[CHANNELS_AT - 1] & 0xFF : 0;
    if (process != 0 || channels < 1 || segment.length < CHANNELS_AT + 3 * channels) {
      throw Unreadable.damaged("the JPEG's frame header is malformed");
    }
    if ((marker & 7) > 2) {
      throw Unreadable.unsupported("lossless or hierarchical JPEG");
    }
    if (segment[0] != 8 || channels > 4) {
      throw Unreadable.unsupported(
          channels > 4 ? "JPEG with " + channels + " channels" : segment[0] + "-bit JPEG");
    }
    process = marker;
    frame = segment;
    height = ByteBuffer.wrap(segment).getChar(1);
    width = ByteBuffer.wrap(segment).getChar(3);
  }

  /** Moves past the end mark, or to the end of the data. */
  private void followScans(ImageInputStream in) throws IOException {
    int marker = nextMarker(in);
    while (marker >= 0 && marker != END_OF_IMAGE && in.getStreamPosition() + 4 <= in.length()) {
      long start = in.getStreamPosition();
      int length = in.readUnsignedShort();
      if (marker == LINE_COUNT && length == 4 && lateHeight == 0) {
        lateHeight = in.readUnsignedShort();
      }
      in.seek(start + length);
      marker = nextMarker(in);
    }
    complete = marker == END_OF_IMAGE;
  }

  /** Skips coded data or stray bytes, and moves past the next segment's marker; -1 at the end. */
  private static int nextMarker(ImageInputStream in) throws IOException {
    byte[] block = new byte[1 << 12];
    byte previous = 0;
    for (int size = in.read(block); size > 0; size = in.read(block)) {
      for (int i = 0; i < size; previous = block[i++]) {
        if (previous == -1 && opensASegment(block[i] & 0xFF)) {
          ImageInputs.skip(in, i + 1L - size);
          return block[i] & 0xFF;
        }
      }
    }
    return -1;
  }

  private static boolean opensASegment(int marker) {
    return marker >= 0xC0 && marker != 0xFF && (marker < FIRST_RESTART || marker >= END_OF_IMAGE);
  }
}
