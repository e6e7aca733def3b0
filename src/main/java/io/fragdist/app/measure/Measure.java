package io.fragdist.app.measure;

import io.fragdist.Page;
import io.fragdist.app.run.Failures;
import io.fragdist.app.run.PageJob;
import io.fragdist.app.run.PageTask;
import io.fragdist.app.run.Run;
import io.fragdist.app.settings.Extra;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.IndexPage;
import io.fragdist.app.store.Input;
import io.fragdist.app.store.PageRecord;
import io.fragdist.app.store.Staging;
import io.fragdist.app.store.StoredPage;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The {@code measure} command on a local output folder. */
public final class Measure implements PageJob {

  private final Run run;
  private final Settings settings;
  private final AtomicLong fragments = new AtomicLong();

  private Measure(Run run, Settings settings) {
    this.run = run;
    this.settings = settings;
  }

  /** Writes every page that is missing as the settings ask, and counts their fragments. */
  public static long pagesOf(Run run, Settings settings) throws IOException {
    Measure measure = new Measure(run, settings);
    run.forEachPage(measure);
    run.writePageTable();
    if (settings.extras().contains(Extra.REPORT)) {
      run.write(IndexPage.FILE, out -> IndexPage.write(run.results(), measure::storedPages, out));
    }
    return measure.fragments.get();
  }

  private List<PageRecord> storedPages(Input input) throws IOException {
    return run.folder().pagesOf(input).stream().map(StoredPage::record).toList();
  }

  /** Also removes the input's pages that are out of date or no longer whole. */
  @Override
  public Set<Integer> finishedPages(Input input, String fingerprint) throws IOException {
    Set<Integer> finished = new HashSet<>();
    boolean changed = false;
    for (StoredPage stored : run.folder().pagesOf(input)) {
      boolean current = stored.record().fingerprint().equals(fingerprint);
      changed |= !current;
      if (current && stored.isWhole()) {
        finished.add(stored.record().page());
        run.keepResultsOf(stored.record().version());
      } else {
        run.folder().remove(stored);
      }
    }
    if (changed) {
      run.warn(Failures.changed(input.path()));
    }
    return finished;
  }

  @Override
  public void process(PageTask task, Page page) throws IOException {
    PageRecord record;
    try (Staging staging = run.folder().stage()) {
      record =
          new PageWriter(page, settings, task.threads(), staging)
              .write(task.input().source(), task.number(), task.fingerprint(), task::progress);
      task.requireWanted();
      run.folder().publish(staging, record);
    }
    fragments.addAndGet(record.fragments());
    for (String warning : record.warnings()) {
      run.warn(Failures.line(task.input().path(), task.number(), warning));
    }
  }
}
