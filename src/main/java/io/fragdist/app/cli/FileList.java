package io.fragdist.app.cli;

import io.fragdist.app.run.Arguments;
import io.fragdist.app.run.Failures;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.UsageException;
import io.fragdist.ingest.image.FileKind;
import io.fragdist.internal.support.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;

/** The list of {@code --files-from}, as programs print it and as editors save it. */
final class FileList {
  private static final String STANDARD_INPUT = "-";

  private FileList() {}

  /** The paths, as if they were arguments. */
  static List<String> read(String name) {
    try {
      if (name.equals(STANDARD_INPUT)) {
        return parse(System.in.readAllBytes());
      }
      if (FileKind.isScanName(name)) {
        throw new UsageException(
            name + ": --files-from takes a list of paths; name a scan without that flag");
      }
      try (InputStream in = Files.newInputStream(Arguments.path(name))) {
        return parse(in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UsageException(Failures.reading(name, e), e);
    }
  }

  private static List<String> parse(byte[] content) {
    String text = TextFile.unicode(content).orElseGet(() -> FileNames.exact(content));
    // After find -print0 a name may hold line breaks.
    String separator = text.indexOf('\0') >= 0 ? "\0" : "[\r\n]";
    List<String> paths = new ArrayList<>();
    for (String line : text.split(separator, -1)) {
      String tidy = tidy(line);
      if (!tidy.isEmpty()) {
        // A list in a code page may name files whose own names are Unicode.
        paths.add(existingOr(line, existingOr(tidy, FileNames.readable(tidy))));
      }
    }
    return paths;
  }

  /** Without the blanks and marks that editors add, and the quotes of Windows's "Copy as path". */
  private static String tidy(String line) {
    return line.replaceAll("^[\\h\\v\\ufeff]+|[\\h\\v\\x1a]+$", "")
        .replaceFirst("^\"(.*)\"$", "$1");
  }

  private static String existingOr(String name, String otherwise) {
    try {
      return name.equals(otherwise) || Files.exists(FileNames.path(name)) ? name : otherwise;
    } catch (InvalidPathException e) {
      return otherwise;
    }
  }
}
