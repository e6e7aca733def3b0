package io.fragdist.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.ingest.image.FileKind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells whether a result was made from this input with these settings. It goes by content, so a
 * copied or touched input stays the same and one that changed in place does not. Two CRCs with
 * different polynomials give 64 bits at the speed of reading; they guard against accidents only.
 */
public final class Fingerprint extends OutputStream {
  /** Enough to tell an index. */
  private static final int HEAD_BYTES = 64;

  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();

  private Fingerprint() {}

  /** Of the content alone. */
  public static String of(FileContent content) throws IOException {
    Fingerprint sum = new Fingerprint();
    content.writeTo(sum);
    return sum.text();
  }

  /** The {@code fragments} are the fingerprint of the input's file of them, or empty. */
  public static String of(FileContent input, String fragments, Settings settings)
      throws IOException {
    Fingerprint sum = new Fingerprint();
    input.writeTo(sum);
    boolean isIndex =
        FileKind.of(new ByteArrayInputStream(sum.head.toByteArray())).orElse(null)
            == FileKind.INDEX;
    for (Setting setting : settings.command().settings()) {
      // A new setting at its default leaves the fingerprints of stored pages valid.
      if (setting.shapesResults(settings.command())
          && (!setting.isLaterAddition() || settings.isChanged(setting))) {
        // What is not given, an index or a file of fragments takes from its own content and not
        // from the defaults.
        boolean open = isIndex || (setting == Setting.LEVEL && !fragments.isEmpty());
        String value = open && !settings.isGiven(setting) ? "" : settings.text(setting);
        value = setting == Setting.FRAGMENTS ? fragments : value;
        String key = setting.isLaterAddition() ? setting.key() : "";
        sum.write((key + value + "\n").getBytes(UTF_8));
      }
    }
    return sum.text();
  }

  private String text() {
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    head.write(bytes, offset, Math.min(length, HEAD_BYTES - head.size()));
    first.update(bytes, offset, length);
    second.update(bytes, offset, length);
  }
}
