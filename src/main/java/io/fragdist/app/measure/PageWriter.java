package io.fragdist.app.measure;

import io.fragdist.Page;
import io.fragdist.app.export.CircleTable;
import io.fragdist.app.export.DetailTable;
import io.fragdist.app.export.FragmentTable;
import io.fragdist.app.export.GeoJson;
import io.fragdist.app.export.LabelImage;
import io.fragdist.app.export.MatrixWriter;
import io.fragdist.app.export.PagePicture;
import io.fragdist.app.export.PageXml;
import io.fragdist.app.export.Png;
import io.fragdist.app.report.Overlay;
import io.fragdist.app.report.PageReport;
import io.fragdist.app.report.Thumbnail;
import io.fragdist.app.settings.Extra;
import io.fragdist.app.settings.MatrixFormat;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.FileContent;
import io.fragdist.app.store.PageFiles;
import io.fragdist.app.store.PageRecord;
import io.fragdist.app.store.ResultStream;
import io.fragdist.app.store.Version;
import io.fragdist.internal.support.Parallel;
import io.fragdist.matrix.MatrixOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** All the work of {@code measure} on one page that has been read. */
public final class PageWriter {

  private final Page page;
  private final Settings settings;
  private final int threads;
  private final PageFiles files;
  private final double unitsPerPixel;
  private final Map<String, Long> sizes = new TreeMap<>();
  private final Map<String, String> checksums = new TreeMap<>();

  public PageWriter(Page page, Settings settings, int threads, PageFiles files) {
    this.page = page;
    this.settings = settings;
    this.threads = threads;
    this.files = files;
    this.unitsPerPixel = settings.unit().perPixel(page.dpi());
  }

  /**
   * Writes the page's files. {@code page.json} is started only after all others are closed.
   *
   * @param number the page's number in its input
   * @param progress told the share of the matrix that is done
   */
  public PageRecord write(String source, int number, String fingerprint, DoubleConsumer progress)
      throws IOException {
    PagePlan plan = PagePlan.of(page, settings);
    PagePlan.requireRoom(plan.matrices(), page.fragments().size(), files::freeBytes);
    file("fragments.csv", out -> FragmentTable.write(page, out));
    Set<Extra> extras = settings.extras();
    if (extras.contains(Extra.PAGE_XML)) {
      extras.add(Extra.IMAGE);
    }
    for (Extra extra : extras) {
      save(extra, source);
    }
    if (plan.pairs().isPresent()) {
      file("pairs.csv", out -> plan.pairs().get().write(threads, out));
    }
    if (!plan.matrices().isEmpty()) {
      writeMatrices(plan.matrices(), progress);
    }
    PageRecord record =
        new PageRecord(
            source,
            number,
            page.fragments().size(),
            PageRecord.Size.of(page),
            plan.warnings(),
            fingerprint,
            Version.get(),
            sizes,
            checksums);
    try (OutputStream out = files.create(PageRecord.FILE)) {
      record.write(page, settings, out);
    }
    return record;
  }

  private void save(Extra extra, String source) throws IOException {
    switch (extra) {
      case LABELS -> file("labels.npy", out -> LabelImage.write(page, out));
      case CIRCLES -> file("circles.csv", out -> CircleTable.write(page.fragments(), out));
      case GEOJSON -> file("fragments.geojson", out -> GeoJson.write(page, out));
      case INDEX -> file(PageFiles.INDEX, page::writeIndex);
      case DETAILS -> file("details.csv", out -> DetailTable.write(page, out));
      case CUTOUTS -> writeCutouts();
      case OVERLAY -> file("overlay.png", out -> Overlay.write(page, out));
      case PAGE_XML -> file("page.xml", out -> PageXml.write(page, PagePicture.FILE, out));
      case IMAGE -> file(PagePicture.FILE, out -> PagePicture.write(page, out));
      case REPORT -> {
        String unit = settings.text(Setting.UNITS);
        file(
            PageReport.FILE,
            out -> PageReport.write(page, source, unit, unitsPerPixel, threads, out));
        file(Thumbnail.FILE, out -> Thumbnail.write(page, out));
      }
      case NONE -> {}
    }
  }

  private void writeCutouts() throws IOException {
    for (int id = 0; id < page.fragments().size(); id++) {
      BufferedImage cutout = page.cutout(id);
      file(PageFiles.CUTOUTS + "/" + id + ".png", out -> Png.write(cutout, page.dpi(), out));
    }
  }

  private void writeMatrices(Set<MatrixFormat> formats, DoubleConsumer progress)
      throws IOException {
    Map<String, ResultStream> opened = new TreeMap<>();
    try (OutputStream square = open(formats, MatrixFormat.NPY, opened);
        OutputStream condensed = open(formats, MatrixFormat.CONDENSED, opened);
        OutputStream csv = open(formats, MatrixFormat.CSV, opened)) {
      MatrixWriter writer = new MatrixWriter(page.fragments().size(), unitsPerPixel);
      writer.addOutput(MatrixFormat.NPY, square);
      writer.addOutput(MatrixFormat.CONDENSED, condensed);
      writer.addOutput(MatrixFormat.CSV, csv);
      double tolerance = settings.number(Setting.TOLERANCE);
      writer.write(
          page.fragments(),
          MatrixOptions.defaults().withTolerance(tolerance).withThreads(threads),
          progress);
    }
    opened.forEach(this::note);
  }

  private @Nullable OutputStream open(
      Set<MatrixFormat> wanted, MatrixFormat format, Map<String, ResultStream> opened)
      throws IOException {
    String name = format.fileName();
    if (wanted.contains(format)) {
      opened.put(name, ResultStream.over(files.create(name)));
    }
    return opened.get(name);
  }

  private void file(String name, FileContent content) throws IOException {
    Parallel.stopIfInterrupted();
    try (ResultStream out = ResultStream.over(files.create(name))) {
      content.writeTo(out);
      note(name, out);
    }
  }

  private void note(String name, ResultStream written) {
    sizes.put(name, written.size());
    checksums.put(name, written.checksum());
  }
}
