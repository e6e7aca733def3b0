package io.fragdist.app.export;

import io.fragdist.Level;
import io.fragdist.Page;
import io.fragdist.Zone;
import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Point;
import io.fragdist.ingest.raster.Mask;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** {@code details.csv}: what each fragment is, and where it stands in the page's layout. */
public final class DetailTable {
  private static final int DECIMALS = 3;

  /** One fragment. What does not apply is empty. */
  public record Row(
      int id,
      String kind,
      String word,
      String line,
      String block,
      Point centroid,
      String name,
      String text) {}

  private DetailTable() {}

  public static void rows(Page page, RowSink<Row> sink) throws IOException {
    LayoutIds ids = new LayoutIds(page);
    for (int id = 0; id < page.fragments().size(); id++) {
      Fragment fragment = page.fragments().get(id);
      Map<Integer, Mask> ink = ids.runs.under(FragmentAccess.mask(fragment));
      Optional<Zone> zone = page.zone(id);
      String kind = zone.map(Zone::kind).orElse("");
      sink.accept(
          new Row(
              id,
              kind.isEmpty() ? prevailing(ids.kind, ink, 0).orElse("noise") : kind,
              page.level().compareTo(Level.WORD) > 0 ? "" : holder(ids.word, ink),
              page.level() == Level.BLOCK ? "" : holder(ids.line, ink),
              holder(ids.block, ink),
              fragment.centroid(),
              zone.map(Zone::name).orElse(""),
              zone.map(Zone::text).orElse("")));
    }
  }

  private static String holder(String[] names, Map<Integer, Mask> ink) {
    return prevailing(names, ink, 0.5).orElse("");
  }

  /** The name that has most of the ink, if that is more than a share of it. */
  private static Optional<String> prevailing(String[] names, Map<Integer, Mask> ink, double share) {
    Map<String, Long> areas = new LinkedHashMap<>();
    ink.forEach((component, part) -> areas.merge(names[component], part.area(), Long::sum));
    long total = 0;
    Map.Entry<String, Long> most = null;
    for (Map.Entry<String, Long> each : areas.entrySet()) {
      total += each.getValue();
      most = most == null || each.getValue() > most.getValue() ? each : most;
    }
    return most != null && most.getValue() > share * total
        ? Optional.of(most.getKey())
        : Optional.empty();
  }

  public static void write(Page page, OutputStream out) throws IOException {
    Csv csv =
        Csv.withHeader(out, "id", "kind", "word", "line", "block", "cx", "cy", "name", "text");
    rows(
        page,
        row -> {
          csv.add(row.id).add(row.kind).add(row.word).add(row.line).add(row.block);
          csv.add(row.centroid.x(), DECIMALS).add(row.centroid.y(), DECIMALS);
          csv.add(row.name).add(row.text).endRow();
        });
    csv.flush();
  }
}
