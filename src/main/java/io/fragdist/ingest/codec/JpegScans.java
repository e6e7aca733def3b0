package io.fragdist.ingest.codec;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * Follows the codes of a plain JPEG file block by block, as ITU-T T.81 defines them, and computes
 * no pixel. It finds where each piece of coded data really ends, which libjpeg cannot tell us: that
 * reports only its first complaint, and none about arithmetic codes that run out.
 */
final class JpegScans {
  /** The codes of one scan. */
  interface Codes {
    /** Takes in a segment of Huffman tables or of arithmetic conditions. */
    void define(ByteBuffer segment);

    void restart();

    /** Passes a block whose nonzero coefficients so far are the set bits, and updates those. */
    long block(Part part, long nonzero) throws Fault;
  }

  /**
   * What a scan holds of one channel.
   *
   * @param first the first coefficient, in zigzag order
   * @param refining whether an earlier scan has given their higher bits
   */
  record Part(int channel, int dcTable, int acTable, int first, int last, boolean refining) {}

  /** Codes that no encoder writes. */
  static final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    Fault(String how) {
      super("the JPEG's coded data " + how);
    }
  }

  private final byte[] file;
  private final boolean progressive;
  private final boolean arithmetic;
  private final Codes codes;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final long[][] nonzero = new long[4][0];

  /** For each channel and coefficient, one more than the lowest bit so far; 0 before the first. */
  private final int[][] bitsLeft = new int[4][64];

  private ByteBuffer frame = ByteBuffer.allocate(0);
  private int interval;
  private int at = 2;
  private int copied;
  private int mostPadding;
  private String fault = "";

  JpegScans(byte[] plainFile, boolean progressive, boolean arithmetic) {
    file = plainFile;
    this.progressive = progressive;
    this.arithmetic = arithmetic;
    codes = arithmetic ? new JpegArithmetic(this) : new JpegHuffman(this, progressive);
    try {
      for (int marker = file[at + 1] & 0xFF; marker != JpegSegments.END_OF_IMAGE; ) {
        int length = ByteBuffer.wrap(file).getChar(at + 2);
        ByteBuffer segment = ByteBuffer.wrap(file, at + 4, length - 2).slice();
        at += 2 + length;
        take(marker, segment);
        marker = skipPadding();
      }
    } catch (Fault e) {
      fault = String.valueOf(e.getMessage());
    } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException e) {
      fault = "the JPEG has a malformed segment";
    }
    kept.write(file, copied, file.length - copied);
  }

  /** The file without the unused bytes before its markers, as far as it has no fault. */
  byte[] withoutPadding() {
    return kept.toByteArray();
  }

  /** The most unused bytes before any one marker. */
  int mostPadding() {
    return mostPadding;
  }

  Optional<String> fault() {
    return fault.isEmpty() ? Optional.empty() : Optional.of(fault);
  }

  /** The next byte of coded data, or -1 at a marker. */
  int nextByte() {
    if (file[at] != -1) {
      return file[at++] & 0xFF;
    }
    int after = at + 1;
    while (file[after] == -1) {
      after++;
    }
    if (file[after] != 0) {
      return -1;
    }
    at = after + 1;
    return 0xFF;
  }

  /** Moves to the next marker, and returns it. */
  private int skipPadding() {
    int start = at;
    while (file[at] != -1 || file[at + 1] == 0 || file[at + 1] == -1) {
      at++;
    }
    mostPadding = Math.max(mostPadding, at - start);
    kept.write(file, copied, start - copied);
    copied = at;
    return file[at + 1] & 0xFF;
  }

  private void take(int marker, ByteBuffer segment) throws Fault {
    if (marker == JpegSegments.START_OF_SCAN) {
      scan(segment);
    } else if (marker == JpegSegments.RESTART_INTERVAL) {
      interval = segment.getChar();
    } else if (marker == JpegSegments.HUFFMAN_TABLES || marker == JpegSegments.ARITHMETIC_TABLES) {
      if (arithmetic == (marker == JpegSegments.ARITHMETIC_TABLES)) {
        codes.define(segment);
      }
    } else if (marker < JpegSegments.FIRST_RESTART) {
      frame = segment;
    }
  }

  private void scan(ByteBuffer header) throws Fault {
    Part[] parts = new Part[header.get(0) & 0xFF];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = part(header, i);
    }
    int only = parts.length == 1 ? parts[0].channel : -1;
    int units = units(3, 4, only) * units(1, 0, only);
    if (only >= 0 && parts[0].first > 0 && nonzero[only].length == 0) {
      nonzero[only] = new long[units];
    }
    codes.restart();
    for (int unit = 0; unit < units; unit++) {
      if (interval > 0 && unit > 0 && unit % interval == 0) {
        if (skipPadding() != JpegSegments.FIRST_RESTART + (unit / interval - 1) % 8) {
          throw new Fault("lacks a part");
        }
        at += 2;
        codes.restart();
      }
      for (Part part : parts) {
        if (part.first > 0) {
          nonzero[only][unit] = codes.block(part, nonzero[only][unit]);
          continue;
        }
        int blocks = only >= 0 ? 1 : sampling(part.channel, 4) * sampling(part.channel, 0);
        for (int i = 0; i < blocks; i++) {
          codes.block(part, 0);
        }
      }
    }
    // Some writers close a scan with a restart marker.
    if ((skipPadding() & 0xF8) == JpegSegments.FIRST_RESTART) {
      at += 2;
      if (nextByte() >= 0) {
        throw new Fault("goes on past the image");
      }
    }
  }

  private Part part(ByteBuffer header, int index) throws Fault {
    int channel = 0;
    while (frame.get(6 + 3 * channel) != header.get(1 + 2 * index)) {
      channel++;
    }
    int tables = header.get(2 + 2 * index);
    int end = 1 + 2 * header.get(0);
    int first = progressive ? header.get(end) : 0;
    int last = progressive ? header.get(end + 1) : 63;
    int high = progressive ? header.get(end + 2) >> 4 & 15 : 0;
    for (int k = first; progressive && k <= last; k++) {
      if (Math.max(0, bitsLeft[channel][k] - 1) != high || (k > 0 && bitsLeft[channel][0] == 0)) {
        throw new Fault("lacks a scan");
      }
    }
    if (progressive) {
      Arrays.fill(bitsLeft[channel], first, last + 1, 1 + (header.get(end + 2) & 15));
    }
    return new Part(channel, tables >> 4 & 15, tables & 15, first, last, high > 0);
  }

  /** The coded units along the side whose length stands at an offset of the frame header. */
  private int units(int offset, int shift, int onlyChannel) {
    int most = 1;
    for (int channel = 0; channel < frame.get(5); channel++) {
      most = Math.max(most, sampling(channel, shift));
    }
    int samples = frame.getChar(offset) * (onlyChannel < 0 ? 1 : sampling(onlyChannel, shift));
    return (samples + 8 * most - 1) / (8 * most);
  }

  private int sampling(int channel, int shift) {
    return frame.get(7 + 3 * channel) >> shift & 15;
  }
}
