package io.fragdist.internal.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes the text files that people write, in whichever encoding their editor chose. */
public final class TextFile {
  /** What bytes that are not Unicode are taken for. It includes Latin-1. */
  public static final String LEGACY_ENCODING = "windows-1252";

  private TextFile() {}

  /** Reads UTF-8, UTF-16, UTF-32 or else Windows-1252, and drops byte-order marks. */
  public static String decode(byte[] bytes) {
    return unicode(bytes).orElseGet(() -> new String(bytes, Charset.forName(LEGACY_ENCODING)));
  }

  /** The text without byte-order marks, if the bytes are in one of Unicode's encodings. */
  public static Optional<String> unicode(byte[] bytes) {
    Charset encoding = encodingOf(bytes);
    try {
      String text =
          encoding.equals(UTF_8)
              ? UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()
              : new String(bytes, encoding);
      return Optional.of(text.replace("\ufeff", ""));
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Zero bytes tell UTF-16 and UTF-32 even without a mark, if the first character is ASCII. */
  private static Charset encodingOf(byte[] bytes) {
    if (bytes.length >= 4) {
      int first = ByteBuffer.wrap(bytes).getInt();
      if (first >>> 16 == 0) {
        return Charset.forName("UTF-32BE");
      }
      if ((first & 0xffff) == 0) {
        return Charset.forName("UTF-32LE");
      }
    }
    if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1))) {
      return UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == -1 && bytes[1] == -2))) {
      return UTF_16LE;
    }
    return UTF_8;
  }
}
