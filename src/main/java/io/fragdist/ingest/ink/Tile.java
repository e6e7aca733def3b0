package io.fragdist.ingest.ink;

import io.fragdist.internal.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A run of a grid's cells, row by row, and one thread's arrays for working on it. */
final class Tile {
  /** The inputs of one step and a layer's sums then stay in the processor's caches. */
  private static final int CELLS = 2048;

  /** The network's values at one scale: an array for each channel, with a value for each cell. */
  @SuppressWarnings("ArrayRecordComponent") // Maps are never compared.
  record Maps(int width, int height, float[][] channels) {
    /** Zeros, with a cell for each 2 by 2 of a grid. */
    static Maps halving(int width, int height, int channels) {
      int cells = (width + 1) / 2 * ((height + 1) / 2);
      return new Maps((width + 1) / 2, (height + 1) / 2, new float[channels][cells]);
    }
  }

  final float[][] spares;
  int cells;
  private final Maps grid;
  private final int[][] quarters;
  private final List<float[][]> buffers = new ArrayList<>();
  private int first;
  private int buffersInUse;

  private Tile(Maps grid, int capacity) {
    this.grid = grid;
    spares = new float[4][capacity];
    quarters = new int[4][capacity];
  }

  /** The body must ask for the same {@link #buffer}s on each tile. */
  static void forEach(Maps grid, int threads, Consumer<Tile> body) {
    int total = grid.width * grid.height;
    Parallel.forEach(
        threads,
        (total + CELLS - 1) / CELLS,
        () -> new Tile(grid, Math.min(CELLS, total)),
        (tile, index) -> {
          tile.first = index * CELLS;
          tile.cells = Math.min(CELLS, total - tile.first);
          tile.buffersInUse = 0;
          body.accept(tile);
        });
  }

  /** So many arrays with room for the cells, which hold anything. */
  float[][] buffer(int channels) {
    if (buffersInUse == buffers.size()) {
      buffers.add(new float[channels][spares[0].length]);
    }
    return buffers.get(buffersInUse++);
  }

  /** Each cell's four cells in a grid of twice the fineness, by quarter; -1 beyond its frame. */
  int[][] quarters(int width, int height) {
    for (int i = 0, x = first % grid.width, y = first / grid.width; i < cells; i++) {
      for (int quarter = 0; quarter < 4; quarter++) {
        int column = 2 * x + (quarter & 1);
        int row = 2 * y + (quarter >> 1);
        quarters[quarter][i] = column < width && row < height ? row * width + column : -1;
      }
      if (++x == grid.width) {
        x = 0;
        y++;
      }
    }
    return quarters;
  }

  /** A channel's values one step away from each cell, and 0 beyond the frame. */
  float[] read(float[] channel, int stepX, int stepY, float[] into) {
    int start = first + stepY * grid.width + stepX;
    int from = Math.min(cells, Math.max(0, -start));
    int to = Math.max(from, Math.min(cells, channel.length - start));
    Arrays.fill(into, 0, from, 0);
    System.arraycopy(channel, from == to ? 0 : start + from, into, from, to - from);
    Arrays.fill(into, to, cells, 0);
    int wrapped = Math.floorMod((stepX < 0 ? 0 : -1) - first, grid.width);
    for (int i = wrapped; stepX != 0 && i < cells; i += grid.width) {
      into[i] = 0;
    }
    return into;
  }

  /** Copies results to the tile's place in the grid. */
  void store(float[][] results) {
    for (int channel = 0; channel < grid.channels.length; channel++) {
      System.arraycopy(results[channel], 0, grid.channels[channel], first, cells);
    }
  }
}
