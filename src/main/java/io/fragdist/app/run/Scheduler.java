package io.fragdist.app.run;

import io.fragdist.Fragdist;
import io.fragdist.Scan;
import io.fragdist.app.run.InputFinder.Found;
import io.fragdist.app.settings.PageSelection;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import io.fragdist.app.store.Fingerprint;
import io.fragdist.app.store.Input;
import io.fragdist.app.store.InputResult;
import io.fragdist.internal.support.InkCensus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Takes a job through the pages of all inputs. An input is opened when no page of an earlier one is
 * waiting, so few are open at a time. With many pages each gets one thread; with fewer pages than
 * threads, they share them. The counts are guarded by the pool's lock.
 */
final class Scheduler {
  private final Settings settings;
  private final PageJob job;
  private final RunListener listener;
  private final WorkerPool pool;
  private final MemoryBudget memory;
  private int inputsOpened;
  private int inputsUnopened;
  private long pagesKnown;
  private long pagesEnded;
  private long pagesKept;

  Scheduler(Settings settings, PageJob job, RunListener listener, MemoryBudget memory) {
    this.settings = settings;
    this.job = job;
    this.listener = listener;
    this.memory = memory;
    this.pool = new WorkerPool(settings.threads(), settings.number(Setting.PAGE_TIMEOUT));
  }

  /** Records each outcome in its input's result, and gives the number of pages found finished. */
  long run(List<Found> inputs) {
    List<Opening> openings = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      if (inputs.get(index).result().errors().isEmpty()) {
        openings.add(new Opening(index, inputs.get(index)));
      }
    }
    inputsUnopened = openings.size();
    pool.addFirst(openings);
    pool.await(this::reportProgress);
    return pagesKept;
  }

  /** Inputs that are not open yet count as long as the average of those that are. */
  private void reportProgress() {
    double average = inputsOpened == 0 ? 1 : (double) pagesKnown / inputsOpened;
    listener.progress(
        pagesEnded + pool.progress(), pagesKnown + Math.round(average * inputsUnopened));
  }

  private int threadsForOneOf(int tasks) {
    return Math.max(1, settings.threads() / Math.max(1, tasks));
  }

  private void fail(InputResult result, int page, Throwable failure) {
    if (failure instanceof CancellationException) {
      return;
    }
    String path = result.input().path();
    boolean changed = Failures.isChange(failure);
    if (changed && result.errors().containsKey(0)) {
      return;
    }
    String line;
    if (changed) {
      line = Failures.changing(path);
    } else if (failure instanceof Refusal) {
      line = String.valueOf(failure.getMessage());
    } else if (failure instanceof MemoryBudget.Exceeded) {
      line = Failures.line(path, page, String.valueOf(failure.getMessage()));
    } else if (failure instanceof TimeoutException) {
      line = Failures.timeout(path, page, settings);
    } else {
      line = Failures.describe(path, page, failure);
    }
    result.fail(changed ? 0 : page, line);
    listener.error(line, failure);
  }

  /** A failure that is already worded. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    Refusal(String line, @Nullable Throwable cause) {
      super(line, cause);
    }
  }

  /** Opens an input and queues its pages. */
  private final class Opening extends WorkerPool.Task {
    private final int index;
    private final Found found;
    private final String path;
    private final List<Reading> readings = new ArrayList<>();
    private volatile @Nullable Scan scan;
    private String fingerprint = "";
    private int selected;
    private int unfinished;

    Opening(int index, Found found) {
      this.index = index;
      this.found = found;
      this.path = found.result().input().path();
    }

    @Override
    void run() throws IOException {
      startClock();
      Scan opened = open();
      GivenFragments given = GivenFragments.ofLocal(settings, found, opened.pageCount());
      // Read through the scan, which then refuses any page from other bytes than these.
      String ofFragments = given == null ? "" : given.fingerprint();
      fingerprint = Fingerprint.of(opened::transferTo, ofFragments, settings);
      Set<Integer> finished = identify();
      for (int page : select(opened.pageCount())) {
        selected++;
        if (!finished.contains(page)) {
          readings.add(new Reading(this, opened, given, page));
        }
      }
    }

    private Set<Integer> identify() throws IOException {
      found.result().identify(fingerprint);
      stopClock(); // Verifying the stored pages of a long input may take longer than any one page.
      return job.finishedPages(found.result().input(), fingerprint);
    }

    private Scan open() throws IOException {
      try {
        found.requireRegular();
        int threads = threadsForOneOf(pool.unfinished());
        Scan opened = open(threads);
        // A scan's threads are fixed when it opens, before its pages can be counted.
        int pages = settings.pages().of(opened.pageCount()).length;
        int fewer = threadsForOneOf(pool.unfinished() - 1 + pages);
        return fewer < threads ? open(fewer) : opened;
      } catch (IOException e) {
        // Pages that are stored for other content must not pass for this input's.
        fingerprint = readFingerprint();
        if (settings.fragments().isEmpty()) { // Else the fingerprint lacks a part, and fits none.
          identify();
        }
        throw e;
      }
    }

    private Scan open(int threads) throws IOException {
      close();
      Scan opened = Fragdist.open(found.file(), settings.readOptions(threads));
      scan = opened;
      return opened;
    }

    private String readFingerprint() throws Refusal {
      try {
        return found.fingerprint(settings);
      } catch (IOException e) {
        throw new Refusal(Failures.reading(path, e), e);
      }
    }

    private int[] select(int pageCount) throws Refusal {
      PageSelection selection = settings.pages();
      int[] pages = selection.of(pageCount);
      Optional<String> complaint =
          selection.complaint(pageCount).map(c -> Failures.line(path, 0, c));
      if (pages.length == 0) {
        throw new Refusal(complaint.orElseThrow(), null);
      }
      complaint.ifPresent(listener::warning);
      return pages;
    }

    @Override
    void end(@Nullable Throwable failure) {
      inputsUnopened--;
      inputsOpened++;
      if (failure == null) {
        unfinished = readings.size();
        found.result().expect(selected);
        found.result().succeed(selected - unfinished);
        pagesKept += selected - unfinished;
        pagesKnown += unfinished;
        pool.addFirst(readings);
        readings.clear();
      } else {
        fail(found.result(), 0, failure);
      }
      if (unfinished == 0) {
        close();
      }
    }

    private void close() {
      Scan opened = scan;
      scan = null;
      if (opened != null) {
        opened.close();
      }
    }
  }

  /** Reads one page and hands it to the job. */
  private final class Reading extends WorkerPool.Task implements PageTask {
    private final Opening owner;
    private final Scan scan;
    private final @Nullable GivenFragments given;
    private final int number;
    private final AtomicInteger heldMemory = new AtomicInteger();

    Reading(Opening owner, Scan scan, @Nullable GivenFragments given, int number) {
      this.given = given;
      this.owner = owner;
      this.scan = scan;
      this.number = number;
    }

    @Override
    void run() throws IOException, InterruptedException {
      startClock();
      int share = memory.shareOf(scan, number);
      try {
        attempt(share);
      } catch (OutOfMemoryError | IOException e) {
        if (settings.threads() == 1 || share == memory.all() || !Failures.isOutOfMemory(e)) {
          throw e;
        }
        // The estimate was too low, here or for a page beside this one.
        attempt(memory.all());
      }
    }

    private void attempt(int share) throws IOException, InterruptedException {
      stopClock();
      requireWanted();
      memory.take(share);
      heldMemory.set(share);
      try {
        startClock();
        InkCensus.listen(this::claim);
        job.process(this, given == null ? scan.page(number) : given.page(scan, number));
      } finally {
        InkCensus.listen(null);
        memory.giveBack(heldMemory.getAndSet(0));
      }
    }

    /**
     * Gives its share back before it waits for a larger one, or two pages could block each other.
     */
    private void claim(long runs, int patches) {
      int share = memory.shareOfInk(runs, patches, settings.needsLayout());
      if (share > heldMemory.get()) {
        stopClock();
        memory.giveBack(heldMemory.getAndSet(0));
        try {
          memory.take(share);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException("interrupted");
        }
        heldMemory.set(share);
        startClock();
      }
    }

    @Override
    void end(@Nullable Throwable failure) {
      memory.giveBack(heldMemory.getAndSet(0));
      pagesEnded++;
      if (failure == null) {
        owner.found.result().succeed(1);
      } else {
        fail(owner.found.result(), number, failure);
      }
      if (--owner.unfinished == 0) {
        owner.close();
      }
    }

    @Override
    public Input input() {
      return owner.found.result().input();
    }

    @Override
    public int inputIndex() {
      return owner.index;
    }

    @Override
    public int number() {
      return number;
    }

    @Override
    public String fingerprint() {
      return owner.fingerprint;
    }

    @Override
    public int threads() {
      return threadsForOneOf(pool.unfinished());
    }
  }
}
