package io.fragdist.app.alike;

import io.fragdist.alike.LookAlike;
import io.fragdist.alike.LookAlikes;
import io.fragdist.app.alike.Described.Shape;
import io.fragdist.app.export.Csv;
import io.fragdist.app.export.MatrixWriter;
import io.fragdist.app.export.RowSink;
import io.fragdist.app.measure.PagePlan;
import io.fragdist.app.run.Run;
import io.fragdist.app.settings.MatrixFormat;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.FileContent;
import io.fragdist.geometry.Box;
import io.fragdist.internal.support.Parallel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/** The tables and matrices of {@code alike}. Rows are worked out in bands, and never all held. */
final class AlikeTables {
  /** Enough to give a float back exactly. */
  private static final int DECIMALS = 9;

  private static final int ROWS_FOR_EACH_THREAD = 64;

  private final Run run;
  private final Settings settings;
  private final List<Shape> shapes;
  private final LookAlikes all;

  AlikeTables(Run run, List<Shape> shapes, LookAlikes all) {
    this.run = run;
    this.settings = run.settings();
    this.shapes = shapes;
    this.all = all;
  }

  Map<String, FileContent> files(List<List<Integer>> clusters, List<List<Hit>> hits)
      throws IOException {
    Map<String, FileContent> files = new LinkedHashMap<>();
    PagePlan.Distances plan = PagePlan.Distances.of(shapes.size(), settings);
    plan.warning().ifPresent(run::warn);
    PagePlan.requireRoom(plan.matrices(), shapes.size(), run.folder()::freeBytes);
    for (MatrixFormat format : plan.matrices()) {
      files.put(format.fileName(), out -> matrix(format, out));
    }
    if (plan.hasPairs()) {
      files.put("pairs.csv", out -> pairs(plan.nearest().orElse(Integer.MAX_VALUE), out));
    }
    files.put("shapes.csv", out -> shapes(clusters, out));
    if (!hits.isEmpty()) {
      files.put("hits.csv", out -> hits(hits, false, out));
      files.put("hit-boxes.csv", out -> hits(hits, true, out));
    }
    return files;
  }

  private void shapes(List<List<Integer>> clusters, OutputStream out) throws IOException {
    int[] clusterOf = new int[shapes.size()];
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (int id : clusters.get(cluster)) {
        clusterOf[id] = cluster;
      }
    }
    Csv csv =
        Csv.withHeader(out, "id,source,page,fragment,x,y,width,height,area,cluster".split(",", -1));
    for (int id = 0; id < shapes.size(); id++) {
      Shape shape = shapes.get(id);
      csv.add(id).add(shape.sheet().source()).add(shape.sheet().number()).add(shape.fragment());
      add(shape.box(), csv).add(shape.area()).add(clusterOf[id]).endRow();
    }
    csv.flush();
  }

  private static Csv add(Box box, Csv csv) throws IOException {
    return csv.add(box.x(), 0).add(box.y(), 0).add(box.width(), 0).add(box.height(), 0);
  }

  private static void hits(List<List<Hit>> hits, boolean boxes, OutputStream out)
      throws IOException {
    Csv csv =
        Csv.withHeader(
            out, ("query,rank," + (boxes ? "x,y,width,height" : "id,distance")).split(",", -1));
    for (int query = 0; query < hits.size(); query++) {
      int rank = 0;
      for (Hit hit : hits.get(query)) {
        csv.add(query).add(++rank);
        (boxes ? add(hit.box(), csv) : csv.add(hit.id()).add(hit.distance(), DECIMALS)).endRow();
      }
    }
    csv.flush();
  }

  private record Row(int a, List<LookAlike> others) {}

  private void pairs(int count, OutputStream out) throws IOException {
    // The limit is inclusive for a distance as it is written.
    double limit =
        settings.within().orElse(Double.POSITIVE_INFINITY) + 0.5 * Math.pow(10, -DECIMALS);
    Csv csv = Csv.withHeader(out, "a", "b", "distance");
    inBands(
        a -> new Row(a, all.nearest(a, count, limit)),
        row -> {
          for (LookAlike other : row.others) {
            if (count < Integer.MAX_VALUE || row.a < other.id()) {
              csv.add(row.a).add(other.id()).add(other.distance(), DECIMALS).endRow();
            }
          }
        });
    csv.flush();
  }

  private void matrix(MatrixFormat format, OutputStream out) throws IOException {
    MatrixWriter writer = new MatrixWriter(shapes.size(), 1);
    writer.addOutput(format, out);
    boolean upperOnly = format == MatrixFormat.CONDENSED;
    inBands(
        a -> {
          float[] row = new float[shapes.size()];
          for (int b = upperOnly ? a + 1 : 0; b < row.length; b++) {
            row[b] = (float) all.distance(a, b);
          }
          return Map.entry(a, row);
        },
        row -> writer.writeRow(row.getKey(), FloatBuffer.wrap(row.getValue())));
    writer.finish();
  }

  private <R> void inBands(IntFunction<R> row, RowSink<R> sink) throws IOException {
    DoubleConsumer progress = run.step("writing");
    int band = ROWS_FOR_EACH_THREAD * settings.threads();
    for (int start = 0; start < shapes.size(); start += band) {
      int first = start;
      for (R each :
          Parallel.map(
              settings.threads(),
              Math.min(band, shapes.size() - first),
              i -> row.apply(first + i))) {
        sink.accept(each);
      }
      progress.accept(start / (double) shapes.size());
    }
  }
}
