package io.fragdist.ingest.ink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fragdist.ingest.ink.Convolution.Inputs;
import io.fragdist.ingest.ink.Tile.Maps;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The U-Net that gives each of the {@link BlockFeatures} a threshold and a sharpening; {@code
 * network.py} has the same. Each level halves the maps, convolves them, lets the coarser levels
 * refine them, convolves them again, and adds them to the finer maps. The finest maps are computed
 * twice, tile by tile, rather than kept. Time is about 4,000 multiplications for each block, and
 * memory 60 bytes. Immutable.
 */
final class InkNetwork {
  static final InkNetwork FITTED = new InkNetwork();

  /** Stem; down and encode of each level; decode and up of each, backwards; mix; head. */
  private final Convolution[] layers;

  /** The resource has its format's name, the number of layers as a short, and the layers. */
  private InkNetwork() {
    try (InputStream file = InkNetwork.class.getResourceAsStream("network.bin")) {
      byte[] bytes = Objects.requireNonNull(file, "network.bin is missing").readAllBytes();
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      if (!new String(in.readNBytes(8), ISO_8859_1).equals("fragink1")) {
        throw new IOException("network.bin has an unknown format");
      }
      layers = new Convolution[in.readShort()];
      for (int i = 0; i < layers.length; i++) {
        layers[i] = new Convolution(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The threshold as a grey; the sharpening, from -1 to 2; and {@link BlockFeatures#doubt}. */
  Maps run(BlockFeatures blocks, int threads) {
    Maps encoded = Maps.halving(blocks.columns, blocks.rows, layers[1].outputs);
    Tile.forEach(
        encoded,
        threads,
        tile -> {
          float[][][] stems = stems(tile, blocks, tile.quarters(blocks.columns, blocks.rows));
          store(tile, layers[1], (input, spare) -> stems[input & 3][input >> 2]);
        });
    Maps decoded = refined(encoded, 2, threads);
    Maps result = new Maps(blocks.columns, blocks.rows, new float[3][blocks.columns * blocks.rows]);
    Tile.forEach(decoded, threads, tile -> finish(tile, decoded, blocks, result.channels()));
    return result;
  }

  /** The first layer's outputs for each quarter of the tile's cells; 0 beyond the page. */
  private float[][][] stems(Tile tile, BlockFeatures blocks, int[][] quarters) {
    float[][] features = tile.buffer(BlockFeatures.FEATURES);
    float[][][] stems = new float[4][][];
    for (int quarter = 0; quarter < 4; quarter++) {
      int[] places = quarters[quarter];
      for (int i = 0; i < tile.cells; i++) {
        blocks.describe(Math.max(0, places[i]), features, i);
      }
      stems[quarter] = tile.buffer(layers[0].outputs);
      layers[0].rectified(tile, (input, spare) -> features[input], stems[quarter]);
      for (int i = 0; i < tile.cells; i++) {
        for (int channel = 0; places[i] < 0 && channel < layers[0].outputs; channel++) {
          stems[quarter][channel][i] = 0;
        }
      }
    }
    return stems;
  }

  /** The rest of a level, whose encoding layer has the given number. */
  private Maps refined(Maps halved, int encode, int threads) {
    Maps maps = convolved(halved, layers[encode], threads);
    int decode = layers.length - 2 - encode;
    if (decode > encode + 1) {
      Convolution down = layers[encode + 1];
      Maps coarse = Maps.halving(maps.width(), maps.height(), down.outputs);
      Tile.forEach(coarse, threads, tile -> store(tile, down, quartersOf(maps, tile)));
      Maps decoded = refined(coarse, encode + 2, threads);
      Tile.forEach(decoded, threads, tile -> add(tile, up(tile, decoded, decode - 1), maps));
    }
    return convolve(maps, layers[decode], halved, threads);
  }

  private static Maps convolved(Maps maps, Convolution layer, int threads) {
    float[][] channels = new float[layer.outputs][maps.width() * maps.height()];
    return convolve(maps, layer, new Maps(maps.width(), maps.height(), channels), threads);
  }

  private static Maps convolve(Maps maps, Convolution layer, Maps into, int threads) {
    float[][] in = maps.channels();
    Tile.forEach(
        into,
        threads,
        tile ->
            store(
                tile,
                layer,
                (at, spare) -> tile.read(in[at / 9], at % 3 - 1, at % 9 / 3 - 1, spare)));
    return into;
  }

  private static void store(Tile tile, Convolution layer, Inputs inputs) {
    tile.store(layer.rectified(tile, inputs, tile.buffer(layer.outputs)));
  }

  private static Inputs quartersOf(Maps finer, Tile tile) {
    int[][] quarters = tile.quarters(finer.width(), finer.height());
    return (input, spare) -> {
      float[] channel = finer.channels()[input >> 2];
      int[] places = quarters[input & 3];
      for (int i = 0; i < tile.cells; i++) {
        spare[i] = places[i] < 0 ? 0 : channel[places[i]];
      }
      return spare;
    };
  }

  /** What to add to the finer maps, by quarter and then by channel. */
  private float[][] up(Tile tile, Maps decoded, int layer) {
    Inputs inputs = (input, spare) -> tile.read(decoded.channels()[input], 0, 0, spare);
    return layers[layer].apply(tile, inputs, tile.buffer(layers[layer].outputs));
  }

  private static void add(Tile tile, float[][] additions, Maps finer) {
    int[][] quarters = tile.quarters(finer.width(), finer.height());
    for (int output = 0; output < additions.length; output++) {
      float[] channel = finer.channels()[output % finer.channels().length];
      int[] places = quarters[output / finer.channels().length];
      for (int i = 0; i < tile.cells; i++) {
        if (places[i] >= 0) {
          channel[places[i]] = Convolution.positive(channel[places[i]] + additions[output][i]);
        }
      }
    }
  }

  private void finish(Tile tile, Maps decoded, BlockFeatures blocks, float[][] result) {
    int[][] quarters = tile.quarters(blocks.columns, blocks.rows);
    float[][][] stems = stems(tile, blocks, quarters);
    float[][] additions = up(tile, decoded, layers.length - 3);
    Convolution mix = layers[layers.length - 2];
    float[][] mixed = tile.buffer(mix.outputs);
    float[][] head = tile.buffer(3);
    for (int quarter = 0; quarter < 4; quarter++) {
      float[][] stem = stems[quarter];
      int offset = quarter * stem.length;
      mix.rectified(tile, (at, spare) -> sum(stem[at], additions[offset + at], tile.cells), mixed);
      layers[layers.length - 1].apply(tile, (input, spare) -> mixed[input], head);
      for (int i = 0; i < tile.cells; i++) {
        int block = quarters[quarter][i];
        if (block >= 0) {
          result[0][block] = blocks.grey(block, head[0][i]);
          result[1][block] = Math.max(-1, Math.min(2, head[1][i]));
          result[2][block] = blocks.doubt(block, head[2][i]);
        }
      }
    }
  }

  /** Overwrites {@code values} with the rectified sums. */
  private static float[] sum(float[] values, float[] additions, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Convolution.positive(values[i] + additions[i]);
    }
    return values;
  }
}
