package io.fragdist.ingest.ink;

import java.io.DataInput;
import java.io.IOException;
import java.util.Arrays;

/**
 * One layer's weights, and their product with the inputs of a tile of cells. Java's arithmetic is
 * the same on every processor, and each cell's sum has a fixed order, so the results are too.
 */
final class Convolution {
  /** Gives one input of all the tile's cells. A window's inputs run by channel, row and column. */
  interface Inputs {
    /** May fill and return {@code spare}. */
    float[] get(int input, float[] spare);
  }

  final int outputs;
  private final int inputs;
  private final float[] biases;
  private final float[] weights;

  /**
   * Reads the outputs, the channels and the window's side as shorts, and a float; then the biases
   * and each output's weights, as shorts that count in that float.
   */
  Convolution(DataInput in) throws IOException {
    outputs = in.readShort();
    int channels = in.readShort();
    int side = in.readShort();
    inputs = channels * side * side;
    float step = in.readFloat();
    biases = numbers(in, outputs, step);
    weights = numbers(in, outputs * inputs, step);
  }

  private static float[] numbers(DataInput in, int count, float step) throws IOException {
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = step * in.readShort();
    }
    return numbers;
  }

  /** Fills and returns {@code sums}, which has an array for each output. */
  float[][] apply(Tile tile, Inputs source, float[][] sums) {
    for (int output = 0; output < outputs; output++) {
      Arrays.fill(sums[output], 0, tile.cells, biases[output]);
    }
    float[][] four = new float[4][];
    for (int first = 0; first < inputs; first += 4) {
      for (int i = 0; i < 4; i++) {
        four[i] = source.get(first + i, tile.spares[i]);
      }
      for (int output = 0; output < outputs; output++) {
        accumulate(four, output * inputs + first, sums[output], tile.cells);
      }
    }
    return sums;
  }

  /** Likewise, with negative sums set to 0. */
  float[][] rectified(Tile tile, Inputs source, float[][] sums) {
    apply(tile, source, sums);
    for (int output = 0; output < outputs; output++) {
      rectify(sums[output], tile.cells);
    }
    return sums;
  }

  private static void rectify(float[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = positive(values[i]);
    }
  }

  /** The same as {@code Math.max(0, value)}, and faster. */
  static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  /** Java 17 vectorizes this loop, but not one with more inputs or with shifted indices. */
  private void accumulate(float[][] four, int at, float[] sums, int count) {
    float[] a = four[0];
    float[] b = four[1];
    float[] c = four[2];
    float[] d = four[3];
    float forA = weights[at];
    float forB = weights[at + 1];
    float forC = weights[at + 2];
    float forD = weights[at + 3];
    for (int i = 0; i < count; i++) {
      sums[i] += (forA * a[i] + forB * b[i]) + (forC * c[i] + forD * d[i]);
    }
  }
}
