package io.fragdist.bench;

import io.fragdist.internal.support.MatScope;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** A peer: the mean distance from one outline's pixels to the other's, by OpenCV's transform. */
final class Chamfer {
  private static final int SIDE = 64;

  /** The outline's pixels, on a canvas whose middle is their centre. */
  private final int[] outline;

  private final float[] distances = new float[SIDE * SIDE];

  /** The picture is grey, with black ink that does not touch its frame. */
  Chamfer(BufferedImage picture) {
    int width = picture.getWidth();
    byte[] greys = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
    int[] rim =
        IntStream.range(width, greys.length - width)
            .filter(
                at ->
                    greys[at] == 0
                        && (greys[at - 1] | greys[at + 1] | greys[at - width] | greys[at + width])
                            != 0)
            .toArray();
    int dx = SIDE / 2 - Arrays.stream(rim).map(at -> at % width).sum() / rim.length;
    int dy = SIDE / 2 - Arrays.stream(rim).map(at -> at / width).sum() / rim.length;
    outline = Arrays.stream(rim).map(at -> (at / width + dy) * SIDE + at % width + dx).toArray();
    byte[] canvas = new byte[SIDE * SIDE];
    Arrays.fill(canvas, (byte) 1);
    Arrays.stream(outline).forEach(at -> canvas[at] = 0);
    try (MatScope scope = new MatScope()) {
      Mat transform = scope.empty();
      Imgproc.distanceTransform(
          scope.of(SIDE, SIDE, 1, canvas), transform, Imgproc.DIST_L2, Imgproc.DIST_MASK_3);
      transform.get(0, 0, distances);
    }
  }

  /** Both ways, at the best shift of up to {@code reach} pixels on each axis. */
  double distanceTo(Chamfer other, int reach) {
    float least = Float.POSITIVE_INFINITY;
    for (int y = -reach; y <= reach; y++) {
      for (int x = -reach; x <= reach; x++) {
        least = Math.min(least, meanIn(other, y * SIDE + x) + other.meanIn(this, -y * SIDE - x));
      }
    }
    return least / 2;
  }

  private float meanIn(Chamfer other, int shift) {
    float sum = 0;
    for (int at : outline) {
      sum += other.distances[at + shift];
    }
    return sum / outline.length;
  }
}
