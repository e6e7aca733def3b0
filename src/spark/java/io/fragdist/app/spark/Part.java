package io.fragdist.app.spark;

import io.fragdist.Page;
import io.fragdist.app.export.DetailTable;
import io.fragdist.app.export.FragmentTable;
import io.fragdist.app.export.PairTable;
import io.fragdist.app.measure.PagePlan;
import io.fragdist.app.settings.Extra;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.ResultStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.io.MultipleIOException;
import org.apache.parquet.hadoop.ParquetWriter;

/**
 * One task's share of the Parquet tables: a file of the same name in each table's folder. The one
 * in {@code pages.parquet} is written last and vouches for the others with their checksums. A
 * page's rows are held until it is done, so a page that fails leaves none.
 */
final class Part implements PageOutput {
  /** The file that vouches comes first, which is the order of removal. */
  static final List<Table> TABLES =
      List.of(Table.PAGES, Table.FRAGMENTS, Table.PAIRS, Table.DETAILS);

  private final Job job;
  private final String name;
  private final List<List<?>> pages = new ArrayList<>();
  private final Map<Table, ResultStream> streams = new EnumMap<>(Table.class);
  private final Map<Table, ParquetWriter<List<?>>> writers = new EnumMap<>(Table.class);
  private boolean closed;

  /**
   * Starts anew, over whatever an earlier attempt of the task left.
   *
   * @param run higher than that of any part from an earlier run
   */
  Part(Job job, int run, int task) throws IOException {
    this.job = job;
    this.name = String.format(Locale.ROOT, "part-%03d-%05d.parquet", run, task);
    job.output().below(Table.PAGES.fileName()).delete(name);
    for (Table table : TABLES.subList(1, TABLES.size())) {
      if (table != Table.DETAILS || job.settings().extras().contains(Extra.DETAILS)) {
        ResultStream stream = create(table);
        streams.put(table, stream);
        writers.put(table, table.create(job.hadoop(), stream, Map.of()));
      }
    }
  }

  private ResultStream create(Table table) throws IOException {
    return ResultStream.over(job.output().below(table.fileName()).create(name));
  }

  @Override
  public Measured measure(Range range, int number, Page page) throws IOException {
    Settings settings = job.settings();
    PagePlan plan = PagePlan.of(page, settings);
    List<FragmentTable.Row> fragmentRows = new ArrayList<>();
    FragmentTable.rows(page, fragmentRows::add);
    List<PairTable.Row> pairRows = new ArrayList<>();
    if (plan.pairs().isPresent()) {
      plan.pairs().get().rows(settings.threads(), pairRows::add);
    }
    List<DetailTable.Row> detailRows = new ArrayList<>();
    if (writers.containsKey(Table.DETAILS)) {
      DetailTable.rows(page, detailRows::add);
    }
    String source = range.input().source();
    return () -> {
      for (FragmentTable.Row row : fragmentRows) {
        write(Table.FRAGMENTS, values(source, number, row));
      }
      for (PairTable.Row row : pairRows) {
        write(Table.PAIRS, values(source, number, row));
      }
      for (DetailTable.Row row : detailRows) {
        write(Table.DETAILS, values(source, number, row));
      }
      pages.add(
          List.of(
              source,
              number,
              page.width(),
              page.height(),
              page.dpi(),
              page.dpiAssumed(),
              page.minArea(),
              fragmentRows.size(),
              (long) page.dropped(),
              plan.warnings(),
              range.fingerprint()));
      return new Summary(fragmentRows.size(), plan.warnings());
    };
  }

  private static List<?> values(String source, int page, FragmentTable.Row row) {
    return List.of(
        source,
        page,
        row.id(),
        row.x(),
        row.y(),
        row.width(),
        row.height(),
        row.area(),
        row.circles(),
        row.cut());
  }

  private void write(Table table, List<?> row) throws IOException {
    Objects.requireNonNull(writers.get(table)).write(row);
  }

  private static List<?> values(String source, int page, DetailTable.Row row) {
    return List.of(
        source,
        page,
        row.id(),
        row.kind(),
        row.word(),
        row.line(),
        row.block(),
        row.centroid().x(),
        row.centroid().y(),
        row.name(),
        row.text());
  }

  private static List<?> values(String source, int page, PairTable.Row row) {
    return List.of(
        source,
        page,
        row.a(),
        row.b(),
        row.distance(),
        row.onA().x(),
        row.onA().y(),
        row.onB().x(),
        row.onB().y());
  }

  @Override
  public void commit() throws IOException {
    close();
    Map<String, String> checksums = new HashMap<>();
    streams.forEach((table, stream) -> checksums.put(table.checksumKey(), stream.checksum()));
    try (ParquetWriter<List<?>> out =
        Table.PAGES.create(job.hadoop(), create(Table.PAGES), checksums)) {
      for (List<?> row : pages) {
        out.write(row);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      MultipleIOException.Builder failures = new MultipleIOException.Builder();
      for (ParquetWriter<List<?>> writer : writers.values()) {
        try {
          writer.close();
        } catch (IOException e) {
          failures.add(e);
        }
      }
      if (!failures.isEmpty()) {
        throw failures.build();
      }
    }
  }
}
