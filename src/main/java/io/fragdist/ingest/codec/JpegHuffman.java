package io.fragdist.ingest.codec;

import io.fragdist.ingest.codec.JpegScans.Fault;
import io.fragdist.ingest.codec.JpegScans.Part;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/** Passes over Huffman codes: annexes F.2.2 and G.2 of ITU-T T.81. */
final class JpegHuffman implements JpegScans.Codes {
  private final JpegScans source;
  private final boolean progressive;

  /** By class and number: the counts of the codes of 1 to 16 bits, and then their symbols. */
  private final byte[][] tables = new byte[32][0];

  private int bits;
  private int bitCount;

  /** The blocks to come that have no new coefficient. */
  private int emptyBlocks;

  JpegHuffman(JpegScans source, boolean progressive) {
    this.source = source;
    this.progressive = progressive;
  }

  /** The segment that defines the tables of annex K. */
  static byte[] usualTables() {
    List<JPEGHuffmanTable> usual =
        List.of(
            JPEGHuffmanTable.StdDCLuminance,
            JPEGHuffmanTable.StdDCChrominance,
            JPEGHuffmanTable.StdACLuminance,
            JPEGHuffmanTable.StdACChrominance);
    ByteArrayOutputStream segment = new ByteArrayOutputStream();
    for (int i = 0; i < usual.size(); i++) {
      segment.write(16 * (i / 2) + i % 2);
      short[] counts = usual.get(i).getLengths();
      for (int length = 0; length < 16; length++) {
        segment.write(length < counts.length ? counts[length] : 0);
      }
      for (short symbol : usual.get(i).getValues()) {
        segment.write(symbol);
      }
    }
    return segment.toByteArray();
  }

  @Override
  public void define(ByteBuffer segment) {
    while (segment.hasRemaining()) {
      int table = segment.get();
      int size = 16;
      for (int i = 0; i < 16; i++) {
        size += segment.get(segment.position() + i) & 0xFF;
      }
      tables[table] = new byte[size];
      segment.get(tables[table]);
    }
  }

  @Override
  public void restart() {
    bitCount = 0;
    emptyBlocks = 0;
  }

  @Override
  public long block(Part part, long nonzero) throws Fault {
    if (part.first() == 0) {
      read(part.refining() ? 1 : symbol(part.dcTable()));
    }
    long known = part.refining() ? nonzero : 0;
    long found = nonzero;
    int k = Math.max(1, part.first());
    for (; emptyBlocks == 0 && k <= part.last(); k++) {
      int symbol = symbol(16 + part.acTable());
      int zeros = symbol >> 4;
      if ((symbol & 15) == 0 && zeros < 15) {
        emptyBlocks = progressive ? (1 << zeros) + read(zeros) : 1;
        break;
      }
      read(symbol & 15);
      // A known coefficient on the way has a correction bit, and is not counted as a zero.
      for (; k <= part.last() && ((known >>> k & 1) != 0 || zeros-- > 0); k++) {
        read((int) (known >>> k & 1));
      }
      found |= (symbol & 15) == 0 ? 0 : 1L << Math.min(k, 63);
    }
    if (emptyBlocks > 0) {
      emptyBlocks--;
      read(Long.bitCount(known >>> k << k << ~part.last()));
    }
    return found;
  }

  private int symbol(int table) throws Fault {
    byte[] codes = tables[table];
    for (int length = 0, code = 0, symbols = 16; length < 16; length++) {
      code = 2 * code + read(1);
      int count = codes[length] & 0xFF;
      if (code < count) {
        return codes[symbols + code] & 0xFF;
      }
      code -= count;
      symbols += count;
    }
    throw new Fault("is garbled");
  }

  private int read(int count) throws Fault {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (bitCount == 0) {
        bits = source.nextByte();
        bitCount = 8;
        if (bits < 0) {
          throw new Fault("ends too early");
        }
      }
      value = 2 * value + (bits >> --bitCount & 1);
    }
    return value;
  }
}
