package io.fragdist.ingest.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fragdist.ingest.index.IndexContent.StoredZone;
import io.fragdist.ingest.raster.Mask;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes the format that {@code docs/index-format.md} defines, in the oldest version that holds the
 * page.
 */
public final class IndexWriter {
  static final String MAGIC = "\211FRAGDIST\r\n\032";
  static final int PLAIN = 1;
  static final int WITH_ZONES = 2;

  private byte[] body = new byte[1 << 12];
  private int size;

  private IndexWriter() {}

  /** Leaves the stream open. */
  public static void write(IndexContent page, OutputStream out) throws IOException {
    IndexWriter writer = new IndexWriter();
    writer.facts(page.facts());
    writer.shapes(page);
    writer.groups(page);
    page.zones().ifPresent(writer::zones);
    seal(page.zones().isPresent() ? WITH_ZONES : PLAIN, writer.body, writer.size, out);
  }

  /** Puts the header before a body, compresses it, and ends with the checksum. */
  static void seal(int version, byte[] body, int size, OutputStream out) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
    checked.write(MAGIC.getBytes(ISO_8859_1));
    checked.write(ByteBuffer.allocate(4).putInt(version).array());
    Deflater deflater = new Deflater(4);
    try {
      DeflaterOutputStream deflating = new DeflaterOutputStream(checked, deflater, 1 << 16);
      deflating.write(body, 0, size);
      deflating.finish();
    } finally {
      deflater.end();
    }
    out.write(ByteBuffer.allocate(4).putInt((int) checked.getChecksum().getValue()).array());
    out.flush();
  }

  private void facts(PageFacts facts) {
    unsigned(facts.width());
    unsigned(facts.height());
    unsigned(Double.doubleToLongBits(facts.dpi()));
    unsigned(facts.dpiAssumed() ? 1 : 0);
    unsigned(facts.pieces() ? 1 : 0);
    unsigned(facts.minArea());
    unsigned(facts.dropped());
    unsigned(facts.warnings().size());
    facts.warnings().forEach(this::text);
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    unsigned(bytes.length);
    for (byte b : bytes) {
      put(b);
    }
  }

  private void mask(Mask mask) {
    unsigned(mask.runCount());
    for (int run = 0; run < mask.runCount(); run++) {
      boolean first = run == 0;
      unsigned(mask.y(run) - (first ? 0 : mask.y(run - 1)));
      signed(mask.start(run) - (first ? 0 : mask.start(run - 1)));
      unsigned(mask.end(run) - mask.start(run));
    }
  }

  private void zones(List<StoredZone> zones) {
    unsigned(zones.size());
    for (StoredZone zone : zones) {
      List.of(zone.name(), zone.text(), zone.kind()).forEach(this::text);
      mask(zone.pixels());
    }
  }

  private void shapes(IndexContent page) {
    unsigned(page.masks().size());
    page.masks().forEach(this::mask);
    for (int i = 0; i < page.masks().size(); i++) {
      Mask mask = page.masks().get(i);
      int[] centres = page.centres().get(i);
      unsigned(centres.length / 3);
      for (int at = 0; at < centres.length; at += 3) {
        signed(centres[at] - (at == 0 ? mask.left() : centres[at - 3]));
        signed(centres[at + 1] - (at == 0 ? mask.top() : centres[at - 2]));
        unsigned(centres[at + 2]);
      }
    }
  }

  private void groups(IndexContent page) {
    unsigned(page.level());
    unsigned(Double.doubleToLongBits(page.joinWithin() + 0.0)); // Adding 0 turns -0 into 0.
    int[] back = new int[page.masks().size()];
    for (var members : page.groups()) {
      for (int member : members) {
        back[member] = member - members.get(0);
      }
    }
    for (int steps : back) {
      unsigned(steps);
    }
  }

  private void signed(int value) {
    unsigned(Integer.toUnsignedLong((value << 1) ^ (value >> 31)));
  }

  private void unsigned(long value) {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      put((byte) (rest | 0x80));
    }
    put((byte) rest);
  }

  private void put(byte value) {
    if (size == body.length) {
      body = Arrays.copyOf(body, 2 * size);
    }
    body[size++] = value;
  }
}
