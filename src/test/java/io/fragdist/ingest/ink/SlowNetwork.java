package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Plane;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntBinaryOperator;

/** The slow and obvious twin of {@link FittedInk}: whole maps of doubles, and no OpenCV. */
final class SlowNetwork {
  private final Plane page;
  private final int side;
  private final int columns;
  private final int rows;
  private final double[][] thresholds;
  private final double[][] sharpenings;

  SlowNetwork(Plane page, int side) throws IOException {
    this.side = side;
    this.page = page;
    columns = (page.width + side - 1) / side;
    rows = (page.height + side - 1) / side;
    double[][][] outputs;
    try (var in = new DataInputStream(InkNetwork.class.getResourceAsStream("network.bin"))) {
      in.skipBytes(8);
      int levels = (in.readShort() - 3) / 4;
      double[][][] refined = level(in, relu(convolve(in, features())), levels);
      outputs = convolve(in, relu(convolve(in, refined)));
    }
    thresholds = outputs[0];
    sharpenings = outputs[1];
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        IntSummaryStatistics near = near(x, y);
        double range = near.getMax() - near.getMin() + 3;
        thresholds[y][x] = (near.getMin() + near.getMax()) / 2.0 + thresholds[y][x] * range;
        sharpenings[y][x] = Math.max(-1, Math.min(2, sharpenings[y][x]));
      }
    }
  }

  /** How far a pixel's sharpened grey lies below its threshold. */
  double margin(int x, int y) {
    double grey = page.at(x, y);
    return at(thresholds, x, y) - grey - at(sharpenings, x, y) * (grey - smooth(x, y));
  }

  private double at(double[][] map, int x, int y) {
    double column = Math.max(0, Math.min(columns - 1, (x + 0.5) / side - 0.5));
    double row = Math.max(0, Math.min(rows - 1, (y + 0.5) / side - 0.5));
    double sum = 0;
    for (int r = (int) row; r < Math.min(rows, row + 1); r++) {
      for (int c = (int) column; c < Math.min(columns, column + 1); c++) {
        sum += (1 - Math.abs(r - row)) * (1 - Math.abs(c - column)) * map[r][c];
      }
    }
    return sum;
  }

  private int smooth(int x, int y) {
    int sum = 0;
    for (int i = 0; i < 9; i++) {
      sum += page.at(x + i % 3 - 1, y + i / 3 - 1) * (i % 3 == 1 ? 2 : 1) * (i / 3 == 1 ? 2 : 1);
    }
    return (sum + 8) / 16;
  }

  /** Over the part of a square that lies within the blocks. */
  private IntSummaryStatistics over(int left, int top, int size, IntBinaryOperator value) {
    IntSummaryStatistics statistics = new IntSummaryStatistics();
    for (int y = Math.max(0, top); y < Math.min(side * rows, top + size); y++) {
      for (int x = Math.max(0, left); x < Math.min(side * columns, left + size); x++) {
        statistics.accept(value.applyAsInt(x, y));
      }
    }
    return statistics;
  }

  private IntSummaryStatistics block(int column, int row, IntBinaryOperator value) {
    return over(side * column, side * row, side, value);
  }

  private int[] withinAStroke(int[] values, IntBinaryOperator extreme) {
    int[] found = values.clone();
    int reach = 16 / side;
    for (int i = 0; i < values.length; i++) {
      for (int y = i / columns - reach; y <= i / columns + reach; y++) {
        for (int x = i % columns - reach; x <= i % columns + reach; x++) {
          if (x >= 0 && y >= 0 && x < columns && y < rows) {
            found[i] = extreme.applyAsInt(found[i], values[y * columns + x]);
          }
        }
      }
    }
    return found;
  }

  private IntSummaryStatistics near(int column, int row) {
    return over(side * (column - 1), side * (row - 1), 3 * side, page::at);
  }

  private int rise(int x, int y) {
    IntSummaryStatistics around = over(x - 1, y - 1, 3, this::smooth);
    return around.getMax() - around.getMin();
  }

  private int detail(int x, int y) {
    return Math.min(255, 4 * Math.abs(page.at(x, y) - smooth(x, y)));
  }

  private double[][][] features() {
    double[] means = new double[rows * columns];
    Arrays.setAll(means, i -> Math.rint(block(i % columns, i / columns, page::at).getAverage()));
    double[] sorted = Arrays.stream(means).sorted().toArray();
    double white = Math.max(32, sorted[(int) (0.98 * sorted.length)]);
    double[][][] features = new double[12][rows][columns];
    int[] lows = new int[means.length];
    Arrays.setAll(lows, i -> block(i % columns, i / columns, this::smooth).getMin());
    int[] closed = withinAStroke(withinAStroke(lows, Math::max), Math::min);
    double[] best = new double[3];
    for (int i = 0; i < means.length; i++) {
      int x = i % columns;
      int y = i / columns;
      IntSummaryStatistics own = block(x, y, page::at);
      IntSummaryStatistics smooth = block(x, y, this::smooth);
      IntSummaryStatistics near = near(x, y);
      double range = near.getMax() - near.getMin() + 3;
      double[] greys = {own.getMin(), own.getMax(), means[i], smooth.getMin()};
      for (int k = 0; k < greys.length; k++) {
        features[k][y][x] = 3 * (greys[k] - (near.getMin() + near.getMax()) / 2.0) / range;
      }
      double slope = block(x, y, this::rise).getMax();
      features[4][y][x] = 2 * Math.rint(block(x, y, this::detail).getAverage()) / range - 1;
      features[5][y][x] = 4 * slope / range - 2;
      features[6][y][x] = Math.log(range / white) + 2;
      features[7][y][x] = 2 * Math.log((near.getMax() + 3) / white);
      features[8][y][x] = Math.log((near.getMin() + 3) / white + 0.1);
      double say = Math.pow(closed[i] - lows[i] + 1, 4);
      best[0] += say;
      best[1] += say * range;
      best[2] += say * slope / range;
    }
    for (int y = 0; y < rows; y++) {
      Arrays.fill(features[9][y], 2 * Math.log(best[1] / best[0] / white) + 1);
      Arrays.fill(features[10][y], 6 * best[2] / best[0] - 4);
      Arrays.fill(features[11][y], side == 4 ? -1 : 1);
    }
    return features;
  }

  private static double[][][] level(DataInputStream in, double[][][] maps, int levels)
      throws IOException {
    if (levels == 0) {
      return maps;
    }
    double[][][] inner = level(in, relu(convolve(in, relu(convolve(in, maps)))), levels - 1);
    double[][][] quarters = convolve(in, relu(convolve(in, inner)));
    for (int channel = 0; channel < maps.length; channel++) {
      for (int y = 0; y < maps[0].length; y++) {
        for (int x = 0; x < maps[0][0].length; x++) {
          maps[channel][y][x] +=
              quarters[(y % 2 * 2 + x % 2) * maps.length + channel][y / 2][x / 2];
        }
      }
    }
    return relu(maps);
  }

  /** Reads the next layer and applies it. */
  private static double[][][] convolve(DataInputStream in, double[][][] maps) throws IOException {
    int outputs = in.readShort();
    int inputs = in.readShort();
    int side = in.readShort();
    double step = in.readFloat();
    int stride = side == 2 ? 2 : 1;
    int height = maps[0].length;
    int width = maps[0][0].length;
    double[][][] sums =
        new double[outputs][(height + stride - 1) / stride][(width + stride - 1) / stride];
    for (double[][] sum : sums) {
      double bias = step * in.readShort();
      Arrays.stream(sum).forEach(row -> Arrays.fill(row, bias));
    }
    for (double[][] sum : sums) {
      for (int tap = 0; tap < inputs * side * side; tap++) {
        double weight = step * in.readShort();
        for (int y = 0; y < sum.length; y++) {
          for (int x = 0; x < sum[0].length; x++) {
            int row = stride * y + tap / side % side - side / 3;
            int column = stride * x + tap % side - side / 3;
            if (row >= 0 && row < height && column >= 0 && column < width) {
              sum[y][x] += weight * maps[tap / side / side][row][column];
            }
          }
        }
      }
    }
    return sums;
  }

  private static double[][][] relu(double[][][] maps) {
    Arrays.stream(maps)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.setAll(row, x -> Math.max(0, row[x])));
    return maps;
  }
}
