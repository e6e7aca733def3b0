package io.fragdist.internal.batch;

import io.fragdist.Page;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The {@code measure} command on a local output folder. */
public final class Measure implements PageJob {
  static final String INDEX_PAGE = "index.html";

  private final Run run;
  private final AtomicLong fragments = new AtomicLong();

  private Measure(Run run) {
    this.run = run;
  }

  /** Measures every page that is missing, and gives the number of their fragments. */
  public static long pagesOf(Run run) throws IOException {
    Measure measure = new Measure(run);
    run.forEachPage(measure);
    return measure.fragments.get();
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
      } else {
        run.folder().remove(stored);
      }
    }
    if (changed) {
      run.warn(Failures.line(input.path(), 0, "changed since the last run; measuring it again"));
    }
    return finished;
  }

  @Override
  public void process(PageTask task, Page page) throws IOException {
    PageRecord record;
    try (Staging staging = run.folder().stage()) {
      record =
          new PageWriter(page, run.settings(), task.threads(), staging)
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
