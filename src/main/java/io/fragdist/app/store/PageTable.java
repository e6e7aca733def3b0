package io.fragdist.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fragdist.app.export.Csv;
import io.fragdist.app.store.PageRecord.Size;
import io.fragdist.internal.support.Parallel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * {@code pages.csv}: a row for each page and each failure. It is made from the stored pages, one at
 * a time, so earlier runs' pages count too.
 */
public final class PageTable {
  public static final String FILE = "pages.csv";
  public static final String IN_THE_WAY =
      FILE + " is not written, since a file of that name is not fragdist's; move it, and --resume";

  private static final int DECIMALS = 6;
  private static final int AREA_COLUMN = 5;

  /** The output folder. Places are relative to it, with {@code /} between their parts. */
  public interface Store {
    /** Their names, in order; none if there is no such folder. */
    List<String> subfolders(String place) throws IOException;

    Optional<byte[]> read(String name) throws IOException;
  }

  private final Store store;
  private final Csv csv;

  /** Writes rows alone. */
  public PageTable(Store store, OutputStream out) {
    this(store, new Csv(out));
  }

  private PageTable(Store store, Csv csv) {
    this.store = store;
    this.csv = csv;
  }

  public static PageTable withHeader(Store store, OutputStream out) throws IOException {
    String columns = "source,page,status,width,height,dpi,fragments,ink,largest,warnings";
    Csv csv = Csv.withHeader(out, columns.split(",", -1));
    csv.flush();
    return new PageTable(store, csv);
  }

  /** Writes an input's rows, given its error lines by page; page 0 is the whole input. */
  public void add(String source, SortedMap<Integer, String> errors) throws IOException {
    SortedSet<Integer> pages = new TreeSet<>(errors.keySet());
    for (String name : store.subfolders(source)) {
      if (Sources.isPageFolder(name)) {
        pages.add(Integer.valueOf(name.substring(name.indexOf('-') + 1)));
      }
    }
    for (int page : pages) {
      Parallel.stopIfInterrupted();
      String error = errors.get(page);
      if (error != null) {
        csv.add(source).add(page == 0 ? "" : Integer.toString(page)).add("failed");
        csv.add("").add("").add("").add("").add("").add("").add(error).endRow();
      } else {
        addStored(source + "/" + Sources.pageFolder(page));
      }
    }
    csv.flush();
  }

  /** Adds the pages that earlier runs left of other inputs than these. */
  public void addOthers(List<InputResult> results) throws IOException {
    addBelow("", results.stream().map(each -> each.input().source()).collect(Collectors.toSet()));
  }

  private void addBelow(String prefix, Set<String> listed) throws IOException {
    for (String name : store.subfolders(prefix)) {
      String place = prefix + name;
      if (!name.startsWith(".") && !listed.contains(place)) {
        if (!Sources.isPageFolder(name) || !addStored(place)) {
          addBelow(place + "/", listed);
        }
      }
    }
    csv.flush();
  }

  /** Passes over a damaged record, and a copy of a page that belongs elsewhere. */
  private boolean addStored(String place) throws IOException {
    Optional<byte[]> content = store.read(place + "/" + PageRecord.FILE);
    PageRecord record;
    try {
      record = PageRecord.read(new ByteArrayInputStream(content.orElse(new byte[0])));
    } catch (IOException damaged) {
      return false;
    }
    if (!record.folder().equals(place)) {
      return false;
    }
    Size size = record.size().area() < 0 ? withAreas(record) : record.size();
    csv.add(record.source()).add(record.page()).add("ok");
    csv.add(size.width()).add(size.height()).add(size.dpi(), DECIMALS).add(record.fragments());
    if (size.area() < 0) {
      csv.add("").add("");
    } else {
      csv.add(size.area() / (double) size.width() / size.height(), DECIMALS);
      csv.add(size.largestArea() / (double) Math.max(1, size.area()), DECIMALS);
    }
    csv.add(String.join(" | ", record.warnings())).endRow();
    return true;
  }

  /** Versions up to 1.1.0 have the areas only in the table of fragments. */
  private Size withAreas(PageRecord record) throws IOException {
    Size size = record.size();
    byte[] table = store.read(record.folder() + "/fragments.csv").orElse(new byte[0]);
    LongSummaryStatistics areas =
        new String(table, UTF_8)
            .lines()
            .map(row -> row.split(",", -1))
            .filter(cells -> cells.length > AREA_COLUMN && cells[AREA_COLUMN].matches("\\d{1,15}"))
            .mapToLong(cells -> Long.parseLong(cells[AREA_COLUMN]))
            .summaryStatistics();
    return areas.getCount() != record.fragments()
        ? size
        : new Size(
            size.width(), size.height(), size.dpi(), areas.getSum(), Math.max(0, areas.getMax()));
  }
}
