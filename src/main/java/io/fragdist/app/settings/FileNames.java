package io.fragdist.app.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fragdist.internal.support.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * File names that are not UTF-8, as old Unix archives have them. Java spells each stray byte as
 * U+FFFD, and so loses the file. An <em>exact</em> name has U+DC00 plus the byte instead, as in
 * Python's PEP 383. It is never stored or shown: {@link #readable} is.
 */
public final class FileNames {
  private static final char LOST = '\ufffd';
  private static final int STRAY = 0xdc00;
  private static final boolean NAMES_ARE_BYTES = File.separatorChar == '/';

  private FileNames() {}

  public static String exact(byte[] name) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(name);
    CharBuffer text = CharBuffer.allocate(name.length);
    while (decoder.decode(bytes, text, true).isError()) {
      text.put((char) (STRAY + (bytes.get() & 0xff)));
    }
    return text.flip().toString();
  }

  public static String exact(Path path) {
    if (!isLossy(path.toString())) {
      return path.toString();
    }
    // Only a path's URI tells its bytes.
    Path root = Path.of("/");
    String escaped = root.resolve(path).toUri().getRawPath().replace("+", "%2B");
    String name = exact(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1));
    return name.substring(path.isAbsolute() ? 0 : 1).replaceFirst("/$", "");
  }

  /** This process's arguments, with what Java lost of them restored. Only Linux tells. */
  public static String[] exactArguments(String[] arguments) {
    if (!isLossy(String.join("", arguments))) {
      return arguments;
    }
    String[] exact = arguments.clone();
    try {
      String[] line = exact(Files.readAllBytes(Path.of("/proc/self/cmdline"))).split("\0", -1);
      int first = line.length - 1 - arguments.length;
      for (int i = 0; i < arguments.length && first >= 0; i++) {
        if (lossy(line[first + i]).equals(arguments[i])) {
          exact[i] = line[first + i];
        }
      }
      return exact;
    } catch (IOException notLinux) {
      return arguments;
    }
  }

  /** The path of an exact name. */
  public static Path path(String exact) {
    boolean lostWorkingFolder = isLossy(System.getProperty("user.dir", ""));
    if (!NAMES_ARE_BYTES || (!hasStrays(exact) && !lostWorkingFolder)) {
      return Path.of(readable(exact));
    }
    Path path = Path.of(exact.startsWith("/") ? "/" : lostWorkingFolder ? "/proc/self/cwd" : "");
    for (String part : exact.split("/", -1)) {
      if (hasStrays(part)) {
        String escaped = HexFormat.of().withPrefix("%").formatHex(bytes(part));
        path = path.resolve(Path.of(URI.create("file:///" + escaped)).getFileName());
      } else {
        path = path.resolve(part);
      }
    }
    return path;
  }

  /** Spells stray bytes as Windows-1252 does, and the five that it lacks as in {@code %81}. */
  public static String readable(String exact) {
    if (!hasStrays(exact)) {
      return exact;
    }
    StringBuilder text = new StringBuilder();
    Charset legacy = Charset.forName(TextFile.LEGACY_ENCODING);
    for (int point : exact.codePoints().toArray()) {
      if (isStray(point)) {
        String letter = new String(new byte[] {(byte) point}, legacy);
        text.append(isLossy(letter) ? "%" + HexFormat.of().toHexDigits((byte) point) : letter);
      } else {
        text.appendCodePoint(point);
      }
    }
    return text.toString();
  }

  /** An exact name as Java spells it. */
  public static String lossy(String exact) {
    return hasStrays(exact) ? new String(bytes(exact), UTF_8) : exact;
  }

  private static byte[] bytes(String exact) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int point : exact.codePoints().toArray()) {
      bytes.writeBytes(
          isStray(point) ? new byte[] {(byte) point} : Character.toString(point).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static boolean isLossy(String name) {
    return NAMES_ARE_BYTES && name.indexOf(LOST) >= 0;
  }

  private static boolean hasStrays(String name) {
    for (int at = 0; at < name.length(); at += Character.charCount(name.codePointAt(at))) {
      if (isStray(name.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isStray(int codePoint) {
    return codePoint >= STRAY + 0x80 && codePoint <= STRAY + 0xff;
  }
}
