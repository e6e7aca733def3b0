package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.internal.support.Parallel;
import java.util.List;

/**
 * The default binarization. {@link InkNetwork} gives each block a threshold and a sharpening. Both
 * are interpolated between the blocks' centres, and a pixel is ink if its sharpened grey is below
 * its threshold, so outlines follow the scan's own pixels.
 */
final class FittedInk {
  /** Strokes narrower than this, in pixels, need blocks of 4 pixels a side rather than 8. */
  private static final int FINE_STROKE = 3;

  /**
   * Up to this width they gain about a point of F-measure from them. That takes three times as
   * long, so only pages of fewer pixels than {@link #SMALL_PAGE} get it.
   */
  private static final int USUAL_STROKE = 12;

  private static final int SMALL_PAGE = 3_000_000;

  /** A patch is kept if one of its pixels has these log odds of being ink. */
  private static final double SURE = 2;

  /** With this share of the survey's print missing, the result is doubtful. */
  private static final double DOUBTFUL = 0.5;

  private final Plane page;
  private final BlockFeatures blocks;
  private final float[] thresholds;
  private final float[] sharpenings;
  private final float[] doubts;

  FittedInk(Plane page, int blockSide, int threads) {
    this.page = page;
    blocks = new BlockFeatures(page, blockSide, threads);
    float[][] outputs = InkNetwork.FITTED.run(blocks, threads).channels();
    thresholds = outputs[0];
    sharpenings = outputs[1];
    doubts = outputs[2];
  }

  /** The ink of a grey page: its dark marks or its light ones, checked against a survey. */
  static BitImage find(Plane grey, int threads, List<String> warnings) {
    Plane page = grey;
    PrintSurvey survey = new PrintSurvey(page.width, page.height, page::at);
    if (survey.isNegative()) {
      warnings.add("The page is light on dark, so its light marks were taken as ink.");
      page = grey.inverted();
      survey = new PrintSurvey(page.width, page.height, page::at);
    }
    boolean fine =
        survey.strokeWidth() > 0
            && survey.strokeWidth()
                < (page.levels.length < SMALL_PAGE ? USUAL_STROKE : FINE_STROKE);
    FittedInk finder = new FittedInk(page, fine ? 4 : 8, threads);
    BitImage ink = finder.belowThreshold(threads);
    List<Mask> patches = Components.of(ink);
    patches.stream().filter(patch -> !finder.isSure(patch)).forEach(patch -> Bits.flip(ink, patch));
    Hollows.fill(
        ink,
        patches,
        new Plane(page.width, page.height, finder.blocks.smooth),
        finder.blocks.white);
    if (survey.missedBy(ink) > DOUBTFUL) {
      warnings.add(
          "Faint marks were left out, as show-through or ruling. If they are ink, try --binarize"
              + " otsu or a grey level.");
    }
    return ink;
  }

  BitImage belowThreshold(int threads) {
    BitImage ink = new BitImage(page.width, page.height);
    Parallel.forEach(
        threads,
        blocks.rows + 1,
        row -> {
          for (int column = 0; column <= blocks.columns; column++) {
            Square square = square(column, row);
            if (mayHaveInk(square)) {
              fill(square, ink);
            }
          }
        });
    return ink;
  }

  /** The pixels between the centres of four blocks, which coincide along the page's frame. */
  private record Square(int left, int top, int upperLeft, int across, int down) {
    float highest(float[] values) {
      float upper = Math.max(values[upperLeft], values[upperLeft + across]);
      return Math.max(upper, Math.max(values[upperLeft + down], values[upperLeft + down + across]));
    }

    /** A value at the given shares of the way across and down. */
    float at(float[] values, float x, float y) {
      float start = values[upperLeft] + y * (values[upperLeft + down] - values[upperLeft]);
      int right = upperLeft + across;
      return start + x * (values[right] + y * (values[right + down] - values[right]) - start);
    }
  }

  private Square square(int column, int row) {
    return new Square(
        column * blocks.side - blocks.side / 2,
        row * blocks.side - blocks.side / 2,
        Math.max(0, row - 1) * blocks.columns + Math.max(0, column - 1),
        column == 0 || column == blocks.columns ? 0 : 1,
        row == 0 || row == blocks.rows ? 0 : blocks.columns);
  }

  /** An interpolated value is never above the highest of the four. */
  private boolean mayHaveInk(Square square) {
    float sharpening = square.highest(sharpenings);
    float threshold = square.highest(thresholds);
    for (int corner = 0; corner < 4; corner++) {
      int block = square.upperLeft + (corner & 1) * square.across + (corner >> 1) * square.down;
      if (blocks.darkest(block, sharpening) < threshold) {
        return true;
      }
    }
    return false;
  }

  private void fill(Square square, BitImage ink) {
    float pitch = 1f / blocks.side;
    int from = Math.max(0, square.left);
    int to = Math.min(page.width, square.left + blocks.side);
    int bottom = Math.min(page.height, square.top + blocks.side);
    for (int y = Math.max(0, square.top); y < bottom && from < to; y++) {
      float down = (y - square.top + 0.5f) * pitch;
      float threshold = square.at(thresholds, 0, down);
      float thresholdRise = square.at(thresholds, 1, down) - threshold;
      float sharpening = square.at(sharpenings, 0, down);
      float sharpeningRise = square.at(sharpenings, 1, down) - sharpening;
      long bits = 0;
      float across = (to - square.left - 0.5f) * pitch;
      for (int x = to - 1; x >= from; x--, across -= pitch) {
        float grey = sharpened(y * page.width + x, sharpening + across * sharpeningRise);
        bits =
            2 * bits + (Float.floatToRawIntBits(grey - threshold - across * thresholdRise) >>> 31);
      }
      ink.words()[y * ink.stride() + (from >>> 6)] |= bits << from;
      ink.words()[y * ink.stride() + ((to - 1) >>> 6)] |= bits >>> 1 >>> ~from;
    }
  }

  private float sharpened(int pixel, float sharpening) {
    int grey = page.levels[pixel] & 0xFF;
    return grey + sharpening * (grey - (blocks.smooth[pixel] & 0xFF));
  }

  private boolean isSure(Mask patch) {
    int side = blocks.side;
    for (int run = 0; run < patch.runCount(); run++) {
      for (int x = patch.start(run), y = patch.y(run); x < patch.end(run); x++) {
        Square square = square((x + side / 2) / side, (y + side / 2) / side);
        float across = (x - square.left + 0.5f) / side;
        float down = (y - square.top + 0.5f) / side;
        float grey = sharpened(y * page.width + x, square.at(sharpenings, across, down));
        if (square.at(thresholds, across, down) - grey > SURE * square.at(doubts, across, down)) {
          return true;
        }
      }
    }
    return false;
  }
}
