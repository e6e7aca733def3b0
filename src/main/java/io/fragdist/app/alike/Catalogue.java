package io.fragdist.app.alike;

import io.fragdist.Fragdist;
import io.fragdist.Page;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.app.run.Run;
import io.fragdist.app.store.InputResult;
import io.fragdist.app.store.PageFiles;
import io.fragdist.app.store.StoredPage;
import io.fragdist.fragment.Fragment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The stored pages of a run that have shapes, in order, and the ids of those. Immutable. */
final class Catalogue {
  /** A page, whose shapes have the ids from {@code firstId} on. */
  record Sheet(String source, int number, double dpi, Path index, long firstId) {}

  final List<Sheet> sheets = new ArrayList<>();
  private final boolean pageIsOneShape;
  private final long shapes;

  Catalogue(Run run) throws IOException {
    pageIsOneShape = run.settings().isPageOneShape();
    long count = 0;
    for (InputResult result : run.results()) {
      List<StoredPage> stored = new ArrayList<>(run.folder().pagesOf(result.input()));
      stored.sort(Comparator.comparingInt(page -> page.record().page()));
      // What an input that has failed left in an earlier run may be out of date.
      for (StoredPage page : result.errors().containsKey(0) ? List.<StoredPage>of() : stored) {
        int number = page.record().page();
        if (page.record().fragments() > 0 && run.settings().pages().includes(number)) {
          Path index = page.folder().resolve(PageFiles.INDEX);
          sheets.add(
              new Sheet(page.record().source(), number, page.record().size().dpi(), index, count));
          count += pageIsOneShape ? 1 : page.record().fragments();
        }
      }
    }
    shapes = count;
  }

  long shapeCount() {
    return shapes;
  }

  /** The median over the pages; there must be one. */
  double usualDpi() {
    double[] all = sheets.stream().mapToDouble(Sheet::dpi).toArray();
    Arrays.sort(all);
    return all[all.length / 2];
  }

  static Page open(Sheet sheet) {
    ReadOptions options = ReadOptions.defaults().withThreads(1).withMaxPixels(Long.MAX_VALUE);
    try (Scan scan = Fragdist.open(sheet.index, options)) {
      return scan.page(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Fragment> shapesOn(Page page) {
    return pageIsOneShape ? List.of(Fragment.merge(page.fragments())) : page.fragments();
  }
}
