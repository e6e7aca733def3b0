package io.fragdist.matrix.internal;

import io.fragdist.fragment.Fragment;
import io.fragdist.internal.support.Parallel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Computes a matrix in bands of rows and hands the rows over in order.
 *
 * <p>Threads take the next band as they fall free, which balances the triangle. Each delivers its
 * own band when its turn comes, while the others compute. Within a band, a tile of columns meets
 * all rows before the next is loaded, so that its part of the {@link FacingTable} stays in cache.
 */
public final class RowStream {
  private static final int TILE = 1024;
  private static final int MOST_ROWS = 64;
  private static final int MOST_ENTRIES = 1 << 21;

  /** Takes the rows. */
  public interface Sink {
    void accept(int row, FloatBuffer distances) throws IOException;
  }

  private final boolean square;
  private final Sink sink;
  private final int count;
  private final int bandRows;
  private int bandsDelivered;
  private boolean stopped;

  private RowStream(int count, int threads, boolean square, Sink sink) {
    this.square = square;
    this.sink = sink;
    this.count = count;
    int fairShare = count / threads / 4;
    this.bandRows = Math.max(1, Math.min(Math.min(MOST_ROWS, fairShare), MOST_ENTRIES / count));
  }

  /** Delivers whole rows if {@code square}, and else the entries right of the diagonal. */
  public static void run(
      List<Fragment> fragments, double tolerance, int threads, boolean square, Sink sink)
      throws IOException {
    if (fragments.isEmpty()) {
      return;
    }
    FacingTable table = new FacingTable(fragments, threads);
    run(table, () -> new RowKernel(new FarBounds(table), tolerance), threads, square, sink);
  }

  static void run(
      FacingTable table, Supplier<RowKernel> kernels, int threads, boolean square, Sink sink)
      throws IOException {
    RowStream stream = new RowStream(table.count, threads, square, sink);
    int bands = (stream.count + stream.bandRows - 1) / stream.bandRows;
    try {
      Parallel.forEach(threads, bands, () -> stream.new Worker(kernels.get()), Worker::process);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** False if another band failed; that failure is the one to report. */
  private synchronized boolean awaitTurn(int band) {
    try {
      while (bandsDelivered < band && !stopped) {
        wait();
      }
      return !stopped;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private synchronized void endTurn(boolean delivered) {
    bandsDelivered++;
    stopped |= !delivered;
    notifyAll();
  }

  private final class Worker {
    private final RowKernel kernel;
    private final float[] entries = new float[bandRows * count];

    Worker(RowKernel kernel) {
      this.kernel = kernel;
    }

    void process(int band) {
      int first = band * bandRows;
      int end = Math.min(count, first + bandRows);
      boolean delivered = false;
      try {
        compute(first, end);
        if (awaitTurn(band)) {
          for (int row = first; row < end; row++) {
            int skipped = square ? 0 : row + 1;
            sink.accept(
                row,
                FloatBuffer.wrap(entries).slice((row - first) * count + skipped, count - skipped));
          }
          delivered = true;
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        endTurn(delivered);
      }
    }

    private void compute(int first, int end) {
      for (int from = square ? 0 : first; from < count; from += TILE) {
        int to = Math.min(count, from + TILE);
        Parallel.stopIfInterrupted();
        for (int row = first; row < end; row++) {
          int shift = (row - first) * count;
          if (square && from < row) {
            kernel.fill(row, from, Math.min(to, row), entries, shift);
          }
          if (row + 1 < to) {
            kernel.fill(row, Math.max(from, row + 1), to, entries, shift);
          }
          entries[shift + row] = 0;
        }
      }
    }
  }
}
