package io.fragdist.internal.scan;

import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadWarningListener;
import org.jspecify.annotations.Nullable;

/** The JPEG decoder makes up what it cannot read, and only warns. This hears the warnings. */
final class JpegComplaints implements IIOReadWarningListener {
  private @Nullable String corruption;

  @Override
  public void warningOccurred(ImageReader source, String warning) {
    // Spare bytes between the segments lose nothing, and many scanners write them.
    if (warning.startsWith("Corrupt JPEG data") && !warning.contains("extraneous")) {
      corruption = warning;
    }
  }

  void requireIntact() throws Unreadable {
    if (corruption != null) {
      throw Unreadable.damaged(corruption);
    }
  }
}
