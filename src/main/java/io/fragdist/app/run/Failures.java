package io.fragdist.app.run;

import io.fragdist.ScanException;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.ingest.pixels.FileChanged;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Words each failure as one line that names the file, the page, the cause and the remedy. */
public final class Failures {
  private Failures() {}

  /** Page 0 stands for the whole file. */
  public static String line(String path, int page, String causeAndRemedy) {
    return oneLine(path + (page > 0 ? ", page " + page : "") + ": " + causeAndRemedy);
  }

  /** Names may hold line breaks, and codes that a terminal would obey. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(FileNames.readable(text));
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, Character.isWhitespace(line.charAt(i)) ? ' ' : '?');
      }
    }
    return line.toString();
  }

  /** For anything thrown while a page is read, measured or written. */
  public static String describe(String path, int page, Throwable failure) {
    if (isOutOfMemory(failure)) {
      return line(
          path,
          page,
          "out of memory; give Java more, as with JAVA_OPTS=-Xmx8g, or use a lower --dpi");
    }
    if (failure instanceof ScanException scan) {
      return line(path, scan.page().orElse(page), scan.reason());
    }
    if (failure instanceof GivenFragments.Unusable) {
      return line(path, 0, String.valueOf(failure.getMessage()));
    }
    if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return line(
          path,
          page,
          "cannot write the results: "
              + cause(failure)
              + "; make room or mend the output folder, then run again with --resume");
    }
    return line(
        path, page, "unexpected failure (" + failure + "); run with --debug and report the trace");
  }

  /** Looks at the causes too: some decoders report a lack of memory as damage to the file. */
  static boolean isOutOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
  }

  /** Whether the input changed under a read, which fails all of it and not just one page. */
  public static boolean isChange(Throwable failure) {
    return failure.getCause() instanceof FileChanged;
  }

  /** The error for an input that is no longer what gave its fingerprint. */
  public static String changing(String path) {
    return line(
        path,
        0,
        "the file changed while it was being read; once it is complete, run again with --resume");
  }

  /** For a file or folder that cannot be read at all. */
  public static String reading(String path, Exception failure) {
    return line(path, 0, "cannot read it: " + cause(failure) + "; check its name and permissions");
  }

  public static String timeout(String path, int page, Settings settings) {
    String limit = settings.text(Setting.PAGE_TIMEOUT);
    return line(path, page, "not done after " + limit + " s; raise --page-timeout");
  }

  /** The warning for an input whose stored pages have another fingerprint. */
  public static String changed(String path) {
    return line(path, 0, "changed since the last run; measuring it again");
  }

  /** What went wrong with a file, in plain words and without the file's name. */
  public static String cause(Throwable failure) {
    boolean wraps =
        failure instanceof UncheckedIOException || failure instanceof DirectoryIteratorException;
    if (wraps && failure.getCause() != null) {
      return cause(failure.getCause());
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    String message =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (message == null || message.isEmpty()) {
      return failure.toString();
    }
    return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
  }
}
