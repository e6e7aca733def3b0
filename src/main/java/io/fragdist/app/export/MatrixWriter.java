package io.fragdist.app.export;

import io.fragdist.app.settings.MatrixFormat;
import io.fragdist.fragment.Fragment;
import io.fragdist.matrix.DistanceMatrix;
import io.fragdist.matrix.MatrixOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams a distance matrix in any of its three forms, all from one pass over the rows. If only the
 * condensed form is wanted, only the upper triangle is computed.
 */
public final class MatrixWriter {
  private final int size;
  private final double unitsPerPixel;
  private final float[] scaled;
  private @Nullable Npy square;
  private @Nullable Npy condensed;
  private @Nullable Csv table;

  public MatrixWriter(int size, double unitsPerPixel) {
    this.size = size;
    this.unitsPerPixel = unitsPerPixel;
    this.scaled = new float[unitsPerPixel == 1 ? 0 : size];
  }

  /** Asks for one form, unless there is no stream for it. */
  public void addOutput(MatrixFormat format, @Nullable OutputStream out) throws IOException {
    if (out != null && format == MatrixFormat.NPY) {
      square = Npy.ofFloats(out, size, size);
    } else if (out != null && format == MatrixFormat.CONDENSED) {
      condensed = Npy.ofFloats(out, size * (size - 1L) / 2);
    } else if (out != null) {
      Csv csv = new Csv(out).add("id");
      for (int id = 0; id < size; id++) {
        csv.add(id);
      }
      csv.endRow();
      table = csv;
    }
  }

  /** Computes and writes the forms asked for, telling {@code progress} the share that is done. */
  public void write(List<Fragment> fragments, MatrixOptions options, DoubleConsumer progress)
      throws IOException {
    Npy triangle = condensed;
    if (triangle != null && square == null && table == null) {
      DistanceMatrix.streamCondensed(
          fragments,
          options,
          (row, distances) -> {
            triangle.put(inUnits(distances));
            progress.accept(1 - (1 - row / (double) size) * (1 - row / (double) size));
          });
    } else {
      DistanceMatrix.streamRows(
          fragments,
          options,
          (row, distances) -> {
            writeRow(row, inUnits(distances));
            progress.accept(row / (double) size);
          });
    }
    finish();
  }

  /** Call it after the last {@link #writeRow}. */
  public void finish() throws IOException {
    if (square != null) {
      square.finish();
    }
    if (condensed != null) {
      condensed.finish();
    }
    if (table != null) {
      table.flush();
    }
  }

  /** Rows come in order, in the files' unit. */
  public void writeRow(int row, FloatBuffer distances) throws IOException {
    if (square != null) {
      square.put(distances);
    }
    if (condensed != null) {
      condensed.put(distances.slice(distances.position() + row + 1, size - row - 1));
    }
    Csv csv = table;
    if (csv != null) {
      csv.add(row);
      for (int at = distances.position(); at < distances.limit(); at++) {
        float distance = distances.get(at);
        // About the digits that a float holds.
        csv.add(distance, distance < 100 ? 6 : distance < 1000 ? 5 : 4);
      }
      csv.endRow();
    }
  }

  private FloatBuffer inUnits(FloatBuffer pixels) {
    if (unitsPerPixel == 1) {
      return pixels;
    }
    int count = pixels.remaining();
    pixels.get(pixels.position(), scaled, 0, count);
    for (int i = 0; i < count; i++) {
      scaled[i] = (float) (scaled[i] * unitsPerPixel);
    }
    return FloatBuffer.wrap(scaled, 0, count);
  }
}
