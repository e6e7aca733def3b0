package io.fragdist.ingest.codec;

import io.fragdist.ingest.pixels.Unreadable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadWarningListener;

/** The JPEG decoder makes up what it cannot read, and only warns. This hears the warnings. */
public final class JpegComplaints implements IIOReadWarningListener {
  /** Many scanners pad their data a little. A changed bit leaves more, and garbles the rest. */
  private static final int MOST_PADDING = 99;

  private static final Pattern PADDING =
      Pattern.compile("(\\d{1,9}) extraneous bytes before marker 0x(..)");

  private String corruption = "";
  private boolean spareBytes;
  private boolean mayHideDamage;
  private boolean silent = true;

  @Override
  public void warningOccurred(ImageReader source, String warning) {
    silent = false;
    Matcher padding = PADDING.matcher(warning);
    if (padding.find()) {
      foundPadding(Integer.parseInt(padding.group(1)));
      mayHideDamage |= !padding.group(2).equals("d9");
    } else if (warning.startsWith("Corrupt JPEG data")
        || warning.startsWith("Inconsistent progression")) {
      corruption = warning;
    } else if (warning.startsWith("Invalid SOS")) {
      mayHideDamage = true;
    }
  }

  void foundPadding(int bytes) {
    spareBytes |= bytes > MOST_PADDING;
  }

  /** Whether a harmless complaint came before the end. libjpeg keeps any later one to itself. */
  boolean mayHideDamage() {
    return mayHideDamage;
  }

  void forget() {
    corruption = "";
    spareBytes = false;
    mayHideDamage = false;
    silent = true;
  }

  boolean isOfPadding() {
    return !silent && corruption.isEmpty();
  }

  boolean isSilent() {
    return silent;
  }

  boolean foundCorruption() {
    return !corruption.isEmpty();
  }

  boolean ranOutOfData() {
    return corruption.contains("premature end");
  }

  public void judge(List<String> warnings) throws Unreadable {
    if (!corruption.isEmpty()) {
      throw Unreadable.damaged(corruption);
    }
    if (spareBytes) {
      warnings.add("A JPEG image has data left over, which can mean that it is garbled.");
    } else if (mayHideDamage) {
      warnings.add("A JPEG image is irregular, so damage to it could go unnoticed.");
    }
  }
}
