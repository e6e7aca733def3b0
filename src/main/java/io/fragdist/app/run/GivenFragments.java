package io.fragdist.app.run;

import io.fragdist.FragmentFile;
import io.fragdist.Page;
import io.fragdist.Scan;
import io.fragdist.ScanException;
import io.fragdist.Take;
import io.fragdist.app.settings.FileNames;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.Fingerprint;
import io.fragdist.app.store.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One input's file of {@code --fragments}: which it is, and which of its pages go with which. */
public final class GivenFragments {
  /**
   * A file with one of the first endings wins, since an image may as well be a copy of the scan.
   */
  private static final List<List<String>> ENDINGS =
      List.of(
          List.of(
              "xml",
              "page.xml",
              "alto.xml",
              "alto",
              "hocr",
              "hocr.html",
              "html",
              "xhtml",
              "geojson",
              "json",
              "npy"),
          List.of("png", "tif", "tiff"));

  /** The file or folder that the flag names, on any file system. The name "" stands for itself. */
  public interface Place {
    boolean isFolder() throws IOException;

    /** Whether the folder has such a file, and it is not the input itself. */
    boolean holds(String name) throws IOException;

    InputStream open(String name) throws IOException;
  }

  /** Fails the whole input. The message has the cause and the remedy. */
  static final class Unusable extends IOException {
    private static final long serialVersionUID = 1;

    Unusable(String causeAndRemedy, @Nullable Throwable cause) {
      super(causeAndRemedy, cause);
    }
  }

  private final FragmentFile file;
  private final String fingerprint;
  private final Take take;

  /** The input's page that each of the file's describes, ascending; null if it is the same. */
  private final int @Nullable [] described;

  private GivenFragments(FragmentFile file, String sum, Take take, int @Nullable [] described) {
    this.file = file;
    this.fingerprint = sum + (described == null ? "" : Arrays.toString(described));
    this.take = take;
    this.described = described;
  }

  public static String missing(String name) {
    return Failures.line(name, 0, "--fragments names no file or folder; check the name");
  }

  public static String amongResults(String name) {
    return Failures.line(
        name,
        0,
        "these fragments are among the results that the run would remove; choose another folder");
  }

  /** Null without the flag. */
  static @Nullable GivenFragments ofLocal(Settings settings, InputFinder.Found input, int pageCount)
      throws IOException {
    if (settings.fragments().isEmpty()) {
      return null;
    }
    Path root = Arguments.path(settings.fragments().get());
    Place place =
        new Place() {
          @Override
          public boolean isFolder() {
            return Files.isDirectory(root);
          }

          @Override
          public boolean holds(String name) throws IOException {
            Path file = root.resolve(name);
            return Files.isRegularFile(file) && !Files.isSameFile(file, input.file());
          }

          @Override
          public InputStream open(String name) throws IOException {
            return Files.newInputStream(root.resolve(name));
          }
        };
    return of(settings, place, input.result().input(), pageCount);
  }

  /** Reads the file for an input of so many pages. */
  public static GivenFragments of(Settings settings, Place place, Input input, int pageCount)
      throws IOException {
    String shown = FileNames.readable(settings.fragments().orElseThrow());
    FragmentFile file;
    String sum;
    try {
      String name = place.isFolder() ? nameFor(input, place, shown) : "";
      shown += name.isEmpty() || shown.endsWith("/") ? name : "/" + name;
      sum = fingerprint(place, name);
      try (InputStream in = place.open(name)) {
        file = FragmentFile.read(in, shown);
      }
      if (!sum.equals(fingerprint(place, name))) {
        throw new Unusable(
            shown + " changed while it was being read; run again with --resume", null);
      }
    } catch (Unusable e) {
      throw e;
    } catch (IOException e) {
      String why =
          e instanceof ScanException worded
              ? worded.reason()
              : Failures.cause(e) + "; check its name and permissions";
      throw new Unusable("cannot read its fragments in " + shown + ": " + why, e);
    }
    int[] selected = settings.pages().of(pageCount);
    if (file.pageCount() != pageCount && file.pageCount() != selected.length) {
      throw new Unusable(
          ("it has " + pages(pageCount) + ", and " + shown + " has " + pages(file.pageCount()))
              + "; give a file with all its pages, or select those described with --pages",
          null);
    }
    return new GivenFragments(
        file, sum, settings.take(), file.pageCount() == pageCount ? null : selected);
  }

  private static String pages(int count) {
    return count + (count == 1 ? " page" : " pages");
  }

  private static String fingerprint(Place place, String name) throws IOException {
    try (InputStream in = place.open(name)) {
      return Fingerprint.of(in::transferTo);
    }
  }

  /** A second input of one name, whose source ends in ~2, never gets the first one's file. */
  private static String nameFor(Input input, Place place, String folder) throws IOException {
    String source = input.source();
    String stem = source.replaceFirst("\\.[^./~]*$", "");
    for (List<String> endings : ENDINGS) {
      for (String base : List.of(source, stem)) {
        List<String> found = new ArrayList<>();
        for (String ending : endings) {
          String lower = base + "." + ending;
          String upper = base + "." + ending.toUpperCase(Locale.ROOT);
          if (place.holds(lower)) {
            found.add(lower);
          } else if (place.holds(upper)) {
            found.add(upper);
          }
        }
        if (found.size() > 1) {
          throw new Unusable(
              folder + " has " + String.join(" and ", found) + " for it; keep one of them there",
              null);
        } else if (found.size() == 1) {
          return found.get(0);
        }
      }
    }
    throw new Unusable(
        folder
            + " has no fragments for it; name its file like "
            + stem
            + ".xml, .hocr, .geojson, .npy or .png",
        null);
  }

  /** Changes with the file's content, and with the pages that it is taken for. */
  public String fingerprint() {
    return fingerprint;
  }

  public Page page(Scan scan, int number) throws ScanException {
    int filePage = described == null ? number : 1 + Arrays.binarySearch(described, number);
    return scan.page(number, file, filePage, take);
  }
}
