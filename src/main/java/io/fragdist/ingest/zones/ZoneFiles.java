package io.fragdist.ingest.zones;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.internal.support.TextFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file of zones by its content, and reads it. */
public final class ZoneFiles {
  /** Of a file that is held in memory to be read, which all are but label arrays. */
  private static final int MOST_BYTES = 512 << 20;

  private static final int HEAD_BYTES = 256;
  private static final Pattern ENCODING =
      Pattern.compile("(?i)(?:encoding|charset)=[\"']?([\\w-]+)");
  private static final Pattern HOCR =
      Pattern.compile("(?i)<(!doctype\\s+html|(\\w+:)?(html|body|div)\\b)");
  private static final Pattern LAYOUT_XML = Pattern.compile("<(\\w+:)?(PcGts|alto)\\b");

  private ZoneFiles() {}

  /** Gives at least one page. */
  public static List<ZonePage> read(InputStream content) throws IOException {
    BufferedInputStream in = new BufferedInputStream(content);
    in.mark(HEAD_BYTES);
    String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    in.reset();
    List<ZonePage> pages;
    try {
      if (head.startsWith(LabelArray.MAGIC)) {
        pages = LabelArray.read(in);
      } else if (head.startsWith("\211PNG") || head.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
        pages = LabelPictures.read(whole(in));
      } else {
        pages = ofText(decode(whole(in), head).strip());
      }
    } catch (EOFException e) {
      throw malformed("it ends too early", e);
    }
    if (pages.isEmpty()) {
      throw malformed("it describes no page", null);
    }
    return pages;
  }

  static Unreadable malformed(String how, @Nullable Throwable cause) {
    return new Unreadable(how, "mend the file, or export it again", cause);
  }

  private static byte[] whole(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES);
    if (in.read() >= 0) {
      throw new Unreadable("it is over " + (MOST_BYTES >> 20) + " MB", "split it, and its scan");
    }
    return bytes;
  }

  /** Editors change the encoding and leave the declaration, so that counts only if need be. */
  private static String decode(byte[] bytes, String head) {
    Matcher declared = ENCODING.matcher(head);
    boolean usable =
        declared.find()
            && declared.group(1).matches("(?i)(?!utf|iso-8859-1$|us-ascii)[a-z][\\w-]*")
            && Charset.isSupported(declared.group(1));
    String legacy = usable ? declared.group(1) : TextFile.LEGACY_ENCODING;
    String text =
        TextFile.unicode(bytes).orElseGet(() -> new String(bytes, Charset.forName(legacy)));
    return text.replace("\u001a", "");
  }

  private static List<ZonePage> ofText(String text) throws IOException {
    if (text.startsWith("{") || text.startsWith("[")) {
      return GeoJsonZones.read(text);
    } else if (text.startsWith("<") && LAYOUT_XML.matcher(text).find()) {
      return XmlZones.read(text);
    } else if (text.startsWith("<") && HOCR.matcher(text).find()) {
      return HocrZones.read(text);
    }
    throw new Unreadable(
        text.isEmpty() ? "it is empty" : "it is in no known format",
        "give PAGE XML, ALTO, hOCR, GeoJSON, or labels as .npy, PNG or TIFF");
  }
}
