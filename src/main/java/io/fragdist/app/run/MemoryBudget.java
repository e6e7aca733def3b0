package io.fragdist.app.run;

import io.fragdist.Scan;
import io.fragdist.ScanException;
import java.util.concurrent.Semaphore;

/** Bounds the pages in flight by their size. A page over the whole budget runs alone. */
final class MemoryBudget {
  /** A decoded colour image, its grey copy and the arrays of a binarization, at their peak. */
  private static final int BYTES_A_PIXEL = 12;

  /** What noise takes for each run and patch of ink, and for each run once it has a layout. */
  private static final int BYTES_A_RUN = 260;

  private static final int BYTES_A_PATCH = 600;
  private static final int LAYOUT_BYTES_A_RUN = 450;

  /** Print takes less than noise, but no less than this share of it. */
  private static final double LEAST_SHARE = 0.25;

  /** A page that cannot fit. The message has the cause and the remedy. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded(String causeAndRemedy) {
      super(causeAndRemedy);
    }
  }

  private static final int MEGABYTE_SHIFT = 20;

  private final int total;
  private final Semaphore free;

  MemoryBudget(long bytes) {
    total = (int) Math.max(1, Math.min(Integer.MAX_VALUE, bytes >> MEGABYTE_SHIFT));
    // Fair, or small pages would starve a large one.
    free = new Semaphore(total, true);
  }

  /** The share of a page. What a decoder takes outside the heap counts too. */
  int shareOf(Scan scan, int page) throws ScanException {
    long segmenting = BYTES_A_PIXEL * (scan.pixels(page) >> MEGABYTE_SHIFT);
    long decoding = scan.decodingBytes(page) >> MEGABYTE_SHIFT;
    return (int) Math.min(total, 1 + Math.max(segmenting, decoding));
  }

  /** The share of a page whose ink is known. Throws {@link Exceeded} if it cannot fit. */
  int shareOfInk(long runs, int patches, boolean layout) {
    long bytes =
        runs * (BYTES_A_RUN + (layout ? LAYOUT_BYTES_A_RUN : 0)) + (long) patches * BYTES_A_PATCH;
    long share = bytes >> MEGABYTE_SHIFT;
    if (LEAST_SHARE * share > total) {
      throw new Exceeded(
          ("its ink has " + runs + " runs of pixels, as noise or a dithered picture has, and needs")
              + (" about "
                  + share
                  + " MB; give Java that, as with JAVA_OPTS=-Xmx"
                  + (share * 4 / 3 + 1)
                  + "m,")
              + " or use a lower --dpi");
    }
    return (int) Math.min(total, share);
  }

  int all() {
    return total;
  }

  void take(int share) throws InterruptedException {
    free.acquire(share);
  }

  void giveBack(int share) {
    free.release(share);
  }
}
