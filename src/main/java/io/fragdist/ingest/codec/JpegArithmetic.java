package io.fragdist.ingest.codec;

import io.fragdist.ingest.codec.JpegScans.Fault;
import io.fragdist.ingest.codec.JpegScans.Part;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Passes over arithmetic codes: annexes D, F.2.4 and G.2 of ITU-T T.81. */
final class JpegArithmetic implements JpegScans.Codes {
  /** Table D.3: each state's Qe. The last state is the fixed one for signs. */
  private static final int[] ESTIMATES = {
    0x5A1D, 0x2586, 0x1114, 0x080B, 0x03D8, 0x01DA, 0x00E5, 0x006F, 0x0036, 0x001A, 0x000D, 0x0006,
    0x0003, 0x0001, 0x5A7F, 0x3F25, 0x2CF2, 0x207C, 0x17B9, 0x1182, 0x0CEF, 0x09A1, 0x072F, 0x055C,
    0x0406, 0x0303, 0x0240, 0x01B1, 0x0144, 0x00F5, 0x00B7, 0x008A, 0x0068, 0x004E, 0x003B, 0x002C,
    0x5AE1, 0x484C, 0x3A0D, 0x2EF1, 0x261F, 0x1F33, 0x19A8, 0x1518, 0x1177, 0x0E74, 0x0BFB, 0x09F8,
    0x0861, 0x0706, 0x05CD, 0x04DE, 0x040F, 0x0363, 0x02D4, 0x025C, 0x01F8, 0x01A4, 0x0160, 0x0125,
    0x00F6, 0x00CB, 0x00AB, 0x008F, 0x5B12, 0x4D04, 0x412C, 0x37D8, 0x2FE8, 0x293C, 0x2379, 0x1EDF,
    0x1AA9, 0x174E, 0x1424, 0x119C, 0x0F6B, 0x0D51, 0x0BB6, 0x0A40, 0x5832, 0x4D1C, 0x438E, 0x3BDD,
    0x34EE, 0x2EAE, 0x299A, 0x2516, 0x5570, 0x4CA9, 0x44D9, 0x3E22, 0x3824, 0x32B4, 0x2E17, 0x56A8,
    0x4F46, 0x47E5, 0x41CF, 0x3C3D, 0x375E, 0x5231, 0x4C0F, 0x4639, 0x415E, 0x5627, 0x50E7, 0x4B85,
    0x5597, 0x504F, 0x5A10, 0x5522, 0x59EB, 0x5A1D
  };

  /** The state after the more probable decision, and after the less probable one. */
  private static final int[] AFTER_LIKELY = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 13, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
    27, 28, 29, 30, 31, 32, 33, 34, 35, 9, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50,
    51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 32, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74,
    75, 76, 77, 78, 79, 48, 81, 82, 83, 84, 85, 86, 87, 71, 89, 90, 91, 92, 93, 94, 86, 96, 97, 98,
    99, 100, 93, 102, 103, 104, 99, 106, 107, 103, 109, 107, 111, 109, 111, 113
  };

  private static final int[] AFTER_UNLIKELY = {
    1, 14, 16, 18, 20, 23, 25, 28, 30, 33, 35, 9, 10, 12, 15, 36, 38, 39, 40, 42, 43, 45, 46, 48,
    49, 51, 52, 54, 56, 57, 59, 60, 62, 63, 32, 33, 37, 64, 65, 67, 68, 69, 70, 72, 73, 74, 75, 77,
    78, 79, 48, 50, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 61, 61, 65, 80, 81, 82, 83, 84, 86, 87,
    87, 72, 72, 74, 74, 75, 77, 77, 80, 88, 89, 90, 91, 92, 93, 86, 88, 95, 96, 97, 99, 99, 93, 95,
    101, 102, 103, 104, 99, 105, 106, 107, 103, 105, 108, 109, 110, 111, 110, 112, 112, 113
  };

  /** The states in which the less probable decision becomes the more probable one. */
  private static final int[] SWITCHING = {0, 14, 36, 64, 80, 88, 95, 105, 110, 112};

  /**
   * An encoder leaves out the zero bytes at its end, so running out is no fault. But zeros only
   * ever choose the lower part of the interval. After so many, the upper part means lost data.
   */
  private static final int MOST_MADE_UP = 8;

  private final JpegScans source;

  /** A context holds twice its state, plus the more probable decision. */
  private final int[][] dcContexts = new int[16][64];

  private final int[][] acContexts = new int[16][256];
  private final int[] signContext = {2 * (ESTIMATES.length - 1)};
  private final int[] dcCategory = new int[4];

  /** For each DC table and then each AC table. */
  private final int[] conditions = new int[32];

  private int width;
  private long offset;
  private int spareBits;
  private int madeUp;

  JpegArithmetic(JpegScans source) {
    this.source = source;
    Arrays.fill(conditions, 0, 16, 0x10);
    Arrays.fill(conditions, 16, 32, 5);
  }

  @Override
  public void define(ByteBuffer segment) {
    while (segment.hasRemaining()) {
      conditions[segment.get()] = segment.get() & 0xFF;
    }
  }

  @Override
  public void restart() {
    for (int table = 0; table < dcContexts.length; table++) {
      Arrays.fill(dcContexts[table], 0);
      Arrays.fill(acContexts[table], 0);
    }
    Arrays.fill(dcCategory, 0);
    width = 0x10000;
    offset = 0;
    spareBits = -16;
    madeUp = 0;
  }

  @Override
  public long block(Part part, long nonzero) throws Fault {
    if (part.first() == 0 && part.refining()) {
      decide(signContext, 0);
    } else if (part.first() == 0) {
      difference(part);
    }
    int[] contexts = acContexts[part.acTable()];
    int lastKnown =
        part.refining()
            ? 63 - Long.numberOfLeadingZeros(nonzero << ~part.last() >>> ~part.last())
            : 0;
    long found = nonzero;
    for (int k = Math.max(1, part.first()); k <= part.last(); k++) {
      if (k > lastKnown && decide(contexts, 3 * k - 3)) {
        break;
      }
      while (!(part.refining() && (nonzero >>> k & 1) != 0) && !decide(contexts, 3 * k - 2)) {
        if (++k > part.last()) {
          throw new Fault("is garbled");
        }
      }
      if (part.refining() && (nonzero >>> k & 1) != 0) {
        decide(contexts, 3 * k - 1);
        continue;
      }
      decide(signContext, 0);
      if (!part.refining() && decide(contexts, 3 * k - 1) && decide(contexts, 3 * k - 1)) {
        magnitude(contexts, k <= conditions[16 + part.acTable()] ? 189 : 217, 2);
      }
      found |= 1L << k;
    }
    return found;
  }

  private void difference(Part part) throws Fault {
    int[] contexts = dcContexts[part.dcTable()];
    int context = dcCategory[part.channel()];
    int category = 0;
    if (decide(contexts, context)) {
      int sign = decide(contexts, context + 1) ? 1 : 0;
      int size = decide(contexts, context + 2 + sign) ? magnitude(contexts, 20, 1) : 0;
      int bounds = conditions[part.dcTable()];
      if (size >= 1 << (bounds & 15) >> 1) {
        category = 4 * sign + (size > 1 << (bounds >> 4) >> 1 ? 12 : 4);
      }
    }
    dcCategory[part.channel()] = category;
  }

  /** Passes a number whose highest bit is at least the given one, and returns that bit. */
  private int magnitude(int[] contexts, int first, int least) throws Fault {
    int highest = least;
    int context = first;
    for (; decide(contexts, context); context++) {
      highest <<= 1;
      if (highest == 0x8000) {
        throw new Fault("is garbled");
      }
    }
    for (int bit = highest >> 1; bit > 0; bit >>= 1) {
      decide(contexts, context + 14);
    }
    return highest;
  }

  /** Reads a byte only when it needs one, so that what it leaves is what libjpeg leaves. */
  private boolean decide(int[] contexts, int context) throws Fault {
    for (; width < 0x8000; width <<= 1) {
      spareBits--;
    }
    for (; spareBits < 0; spareBits += 8) {
      int next = source.nextByte();
      madeUp += next < 0 ? 1 : 0;
      offset = offset << 8 | Math.max(0, next);
    }
    int state = contexts[context] >> 1;
    int likely = contexts[context] & 1;
    int estimate = ESTIMATES[state];
    width -= estimate;
    boolean upper = offset >= (long) width << spareBits;
    boolean asLikely = upper == (width < estimate);
    if (upper && madeUp > MOST_MADE_UP) {
      throw new Fault("ends too early");
    } else if (upper) {
      offset -= (long) width << spareBits;
      width = estimate;
    }
    if (!asLikely) {
      boolean switches = Arrays.binarySearch(SWITCHING, state) >= 0;
      contexts[context] = 2 * AFTER_UNLIKELY[state] + (switches ? 1 - likely : likely);
    } else if (width < 0x8000) {
      contexts[context] = 2 * AFTER_LIKELY[state] + likely;
    }
    return asLikely == (likely == 1);
  }
}
