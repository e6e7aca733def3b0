package io.fragdist.app.store;

import io.fragdist.ingest.image.FileKind;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which entries of a folder are inputs, and what their results are called, on any file system. A
 * folder's entries are visited depth first, in the order of {@link String#compareTo} on their
 * names.
 */
public final class Sources {
  /** Opens a file whose name does not say what it is. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** Something in an input folder that was passed over. */
  public record Skipped(String path, String reason) {}

  private static final String PAGE_PREFIX = "page-";

  /** What a run itself keeps at the top of the output folder. */
  private static final Set<String> RESERVED =
      Set.of(RunRecord.FILE, IndexPage.FILE, PageTable.FILE, FolderLock.FILE, OutputFolder.WORK);

  /** What {@code alike} may write at the top. No scan is named like these. */
  static final List<String> OF_ALIKE =
      List.of(
          "shapes.csv",
          "pairs.csv",
          "hits.csv",
          "hit-boxes.csv",
          "report.html",
          "distances.npy",
          "distances.condensed.npy",
          "distances.csv");

  public static final String EARLIER_RESULT = "a result of an earlier run";

  private final boolean ignoreCase;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();

  /**
   * Starts naming the inputs of one run.
   *
   * @param ignoreCase whether the output's file system takes {@code A.pdf} for {@code a.pdf}
   */
  public Sources(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** The source of the next input, from its name or its path below a folder argument. */
  public String next(String name) {
    String top = name.split("/", 2)[0];
    String wanted = RESERVED.contains(key(top)) ? top + "~2" + name.substring(top.length()) : name;
    String source = wanted;
    while (!taken.add(key(source))) {
      source = wanted + "~" + (copies.merge(wanted, 1, Integer::sum) + 1);
    }
    return source;
  }

  private String key(String name) {
    return ignoreCase ? name.toLowerCase(Locale.ROOT) : name;
  }

  /**
   * Why an entry of a folder, be it a file or a folder, is passed over by its name alone.
   *
   * @param amongResults whether a {@code page.json} is beside it, in a page's folder
   */
  public static Optional<String> skipByName(String name, boolean amongResults) {
    if (name.startsWith(".") || name.equals("__MACOSX") || name.equals("@eaDir")) {
      return Optional.of("hidden");
    }
    return amongResults && !name.equals(PageFiles.INDEX)
        ? Optional.of(EARLIER_RESULT)
        : Optional.empty();
  }

  /** Why a file is passed over. One that is named like a scan never is, so that damage shows. */
  public static Optional<String> skipByContent(String name, Content content) throws IOException {
    if (FileKind.isScanName(name)) {
      return Optional.empty();
    }
    try (InputStream in = content.open()) {
      return FileKind.of(in).isPresent() ? Optional.empty() : Optional.of("not a scan");
    }
  }

  /** The name of a page's folder, such as {@code page-0001}. */
  public static String pageFolder(int page) {
    String digits = Integer.toString(page);
    return PAGE_PREFIX + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  public static boolean isPageFolder(String name) {
    return name.startsWith(PAGE_PREFIX) && name.matches(PAGE_PREFIX + "[0-9]{4,9}");
  }
}
