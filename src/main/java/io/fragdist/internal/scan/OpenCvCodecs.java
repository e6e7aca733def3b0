package io.fragdist.internal.scan;

import io.fragdist.internal.support.MatScope;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;

/** Decodes with OpenCV what Java has no decoder for. The caller has checked the image's size. */
final class OpenCvCodecs {
  private OpenCvCodecs() {}

  /** Returns grey, RGB or RGBA. OpenCV applies no orientation here. */
  static Samples decode(byte[] file, String format) throws Unreadable {
    return decode(file, format, 16, Imgcodecs.IMREAD_UNCHANGED);
  }

  /** Likewise; if the image decodes to 16-bit words, {@code bits} of each are in use. */
  static Samples decode(byte[] file, String format, int bits, int flags) throws Unreadable {
    try (MatScope scope = new MatScope()) {
      Mat image = scope.own(Imgcodecs.imdecode(scope.of(file.length, 1, 1, file), flags));
      if (!image.empty()) {
        if (image.depth() != CvType.CV_8U) {
          image.convertTo(image, CvType.CV_8U, 255.0 / ((1 << bits) - 1));
        }
        return new Samples(image.cols(), image.rows(), image.channels(), MatScope.bytes(image))
            .swapRedAndBlue();
      }
    } catch (CvException e) {
      throw Unreadable.of(e);
    }
    throw Unreadable.damaged("the " + format + " image cannot be decoded");
  }
}
