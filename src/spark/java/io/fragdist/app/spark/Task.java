package io.fragdist.app.spark;

import io.fragdist.app.run.Failures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pages that one executor core measures in one go: part of a long input, or many short ones.
 *
 * @param run higher than that of any {@link Part} from an earlier run
 * @param number its place in the plan, from 0
 */
record Task(int run, int number, List<Range> ranges) implements Work {
  /** A minute or two of work: little to do again, and enough for a Parquet file of a good size. */
  static final int MOST_PAGES = 256;

  /** Keeps the order, and gives every task but the last exactly {@code pages} pages. */
  static List<Task> cut(int run, List<Range> ranges, int pages) {
    List<Task> tasks = new ArrayList<>();
    int room = 0;
    for (Range range : ranges) {
      for (int first = range.first(); first <= range.last(); ) {
        if (room == 0) {
          tasks.add(new Task(run, tasks.size(), new ArrayList<>()));
          room = pages;
        }
        int taken = Math.min(room, range.last() - first + 1);
        tasks.get(tasks.size() - 1).ranges.add(range.part(first, first + taken - 1));
        first += taken;
        room -= taken;
      }
    }
    return tasks;
  }

  @Override
  public Outcome run(Job job, Guard guard) throws IOException, InterruptedException {
    Outcome outcome = new Outcome();
    try (PageOutput output =
        job.writesParquet() ? new Part(job, run, number) : new PageFolders(job)) {
      for (Range range : ranges) {
        try {
          measure(job, guard, range, output, outcome);
        } catch (Refusal refusal) {
          outcome.fail(job, range.input(), refusal);
        }
      }
      output.commit();
    }
    return outcome;
  }

  /** Throws the refusal of the whole input, and records those of single pages. */
  private static void measure(Job job, Guard guard, Range range, PageOutput output, Outcome outcome)
      throws IOException, InterruptedException {
    InputFile input = range.input();
    try (InputCopy copy = InputCopy.of(job, input)) {
      InputCopy.Opened opened = guard.run(input, 0, () -> copy.open(input, job));
      if (!opened.fingerprint().equals(range.fingerprint())) {
        throw new Refusal(0, Failures.changing(input.path()), null);
      }
      for (int page = range.first(); page <= range.last(); page++) {
        try {
          outcome.succeed(input, page, measure(guard, range, opened, page, output));
        } catch (Refusal refusal) {
          output.discard(range, page);
          if (refusal.page() == 0) {
            throw refusal;
          }
          outcome.fail(job, input, refusal);
        }
      }
    }
  }

  private static PageOutput.Summary measure(
      Guard guard, Range range, InputCopy.Opened scan, int page, PageOutput output)
      throws IOException, InterruptedException {
    Optional<PageOutput.Summary> finished =
        guard.isRetry() ? output.finished(range, page) : Optional.empty();
    return finished.isPresent()
        ? finished.get()
        : guard.run(range.input(), page, () -> output.measure(range, page, scan.page(page))).keep();
  }
}
