package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Band;
import io.fragdist.ingest.filter.Histogram;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.internal.support.MatScope;
import java.util.stream.IntStream;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * What the network is told of each square block of pixels. Greys are given relative to the darkest
 * and the lightest within one block's distance, so that pale print looks like black print.
 *
 * <p>The weights are fitted to exactly these formulas: {@code features.py} has the same. Their
 * factors only bring each feature to about the range from -2 to 2.
 */
final class BlockFeatures {
  static final int FEATURES = 12;

  /** Added to a range of greys before it divides, so that rounding is no contrast. */
  private static final int RANGE_FLOOR = 3;

  /** The page's white is at least this grey, so that the noise of a black page stays weak. */
  private static final int LEAST_WHITE = 32;

  /** The share of the blocks that are no lighter than the page's white. */
  private static final double WHITE_QUANTILE = 0.98;

  /** Only marks up to this width in pixels count as print, so a black border does not. */
  private static final int WIDEST_STROKE = 32;

  /** The page after a Gaussian blur over 3 by 3 pixels. */
  final byte[] smooth;

  final int side;
  final int columns;
  final int rows;

  /** The grey of the page's lightest paper. */
  final int white;

  // Of each block: the pixels' least, most and mean; the least of the smoothed pixels;
  // four times the mean that smoothing takes away; and the steepest rise within 3 by 3 of them.
  private final byte[] least;
  private final byte[] most;
  private final byte[] mean;
  private final byte[] smoothLeast;
  private final byte[] detail;
  private final byte[] slope;

  // Of each block and the 8 around it.
  private final byte[] dark;
  private final byte[] light;

  private final float[] logs;
  private final float[] darkLogs;
  private final float bestContrast;
  private final float bestSharpness;

  /** A last row or column of blocks is filled up by repeating the page's edge. */
  BlockFeatures(Plane grey, int side, int threads) {
    this.side = side;
    columns = (grey.width + side - 1) / side;
    rows = (grey.height + side - 1) / side;
    smooth = new byte[grey.levels.length];
    least = new byte[columns * rows];
    most = least.clone();
    mean = least.clone();
    smoothLeast = least.clone();
    detail = least.clone();
    slope = least.clone();
    dark = least.clone();
    light = least.clone();
    Band.forEach(grey.width, grey.height, side, threads, band -> measure(band, grey));
    white = Math.max(LEAST_WHITE, Histogram.of(mean).quantile(WHITE_QUANTILE));
    logs = logs(0);
    darkLogs = logs(0.1);
    // The page's best print. The fourth power lets one line of it outweigh a page of show-through.
    byte[] depths = strokeDepths();
    double says = 0;
    double ranges = 0;
    double sharpnesses = 0;
    for (int block = 0; block < slope.length; block++) {
      double depth = (depths[block] & 0xFF) + 1;
      double say = depth * depth * depth * depth;
      says += say;
      ranges += say * range(block);
      sharpnesses += say * (slope[block] & 0xFF) / range(block);
    }
    bestContrast = (float) (2 * StrictMath.log(ranges / says / white) + 1);
    bestSharpness = (float) (6 * sharpnesses / says - 4);
  }

  private byte[] strokeDepths() {
    try (MatScope scope = new MatScope()) {
      Mat depths = scope.of(columns, rows, 1, smoothLeast);
      int reach = WIDEST_STROKE / side + 1;
      Mat window = scope.own(Mat.ones(reach, reach, CvType.CV_8U));
      Imgproc.morphologyEx(depths, depths, Imgproc.MORPH_BLACKHAT, window);
      return MatScope.bytes(depths);
    }
  }

  private float[] logs(double floor) {
    float[] logs = new float[256];
    IntStream.range(0, logs.length)
        .forEach(
            grey ->
                logs[grey] = (float) StrictMath.log((grey + RANGE_FLOOR) / (double) white + floor));
    return logs;
  }

  /** Writes a block's features to the given place in each of {@link #FEATURES} arrays. */
  void describe(int block, float[][] features, int at) {
    int low = dark[block] & 0xFF;
    int high = light[block] & 0xFF;
    float middle = 0.5f * (low + high);
    float unit = 1f / range(block);
    features[0][at] = 3 * unit * ((least[block] & 0xFF) - middle);
    features[1][at] = 3 * unit * ((most[block] & 0xFF) - middle);
    features[2][at] = 3 * unit * ((mean[block] & 0xFF) - middle);
    features[3][at] = 3 * unit * ((smoothLeast[block] & 0xFF) - middle);
    features[4][at] = 2 * unit * (detail[block] & 0xFF) - 1;
    features[5][at] = 4 * unit * (slope[block] & 0xFF) - 2;
    features[6][at] = logs[high - low] + 2;
    features[7][at] = 2 * logs[high];
    features[8][at] = darkLogs[low];
    features[9][at] = bestContrast;
    features[10][at] = bestSharpness;
    features[11][at] = side / 2f - 3;
  }

  /** The grey that lies so many of the local ranges above the middle of that range. */
  float grey(int block, float ranges) {
    return 0.5f * ((dark[block] & 0xFF) + (light[block] & 0xFF)) + ranges * range(block);
  }

  /** No pixel of the block is darker than this, if it is sharpened by at most so much. */
  float darkest(int block, float sharpening) {
    int low = least[block] & 0xFF;
    int drop = (light[block] & 0xFF) - low;
    return Math.min(low, smoothLeast[block] & 0xFF) - (sharpening > 0 ? sharpening * drop : 0);
  }

  /** The difference in grey that is worth one unit of the log odds for ink. */
  float doubt(int block, float certainty) {
    return range(block) / (22 + 18 * certainty / (1 + Math.abs(certainty)));
  }

  private int range(int block) {
    return (light[block] & 0xFF) - (dark[block] & 0xFF) + RANGE_FLOOR;
  }

  private void measure(Band band, Plane page) {
    MatScope scope = band.scope();
    Mat grey = scope.empty();
    int below = -band.to() & (side - 1);
    int right = -page.width & (side - 1);
    Core.copyMakeBorder(band.read(page.levels, 1), grey, 0, below, 0, right, Core.BORDER_REPLICATE);
    int end = (band.bottom() + side - 1) / side;
    Band blocks =
        new Band(scope, columns, band.top() / side, end, band.from() / side, Integer.MAX_VALUE);
    Mat blurred = Plane.blur(band, grey, 1);
    band.write(scope.own(blurred.colRange(0, page.width)), smooth);
    Mat around = scope.own(Mat.ones(3, 3, CvType.CV_8U));
    Mat work = scope.empty();
    Mat lows = extremes(scope, grey, Imgproc.MORPH_ERODE);
    blocks.write(lows, least);
    Imgproc.erode(lows, lows, around);
    blocks.write(lows, dark);
    Mat highs = extremes(scope, grey, Imgproc.MORPH_DILATE);
    blocks.write(highs, most);
    Imgproc.dilate(highs, highs, around);
    blocks.write(highs, light);
    blocks.write(reduced(scope, grey, Imgproc.INTER_AREA), mean);
    blocks.write(extremes(scope, blurred, Imgproc.MORPH_ERODE), smoothLeast);
    Core.absdiff(grey, blurred, work);
    Core.convertScaleAbs(work, work, 4);
    blocks.write(reduced(scope, work, Imgproc.INTER_AREA), detail);
    Imgproc.morphologyEx(blurred, work, Imgproc.MORPH_GRADIENT, around);
    blocks.write(extremes(scope, work, Imgproc.MORPH_DILATE), slope);
  }

  private Mat extremes(MatScope scope, Mat pixels, int operation) {
    Mat ahead = scope.empty();
    Mat block = scope.own(Mat.ones(side, side, CvType.CV_8U));
    Imgproc.morphologyEx(pixels, ahead, operation, block, new Point(0, 0));
    return reduced(scope, ahead, Imgproc.INTER_NEAREST);
  }

  private Mat reduced(MatScope scope, Mat pixels, int method) {
    Mat blocks = scope.empty();
    Imgproc.resize(pixels, blocks, new Size(), 1.0 / side, 1.0 / side, method);
    return blocks;
  }
}
