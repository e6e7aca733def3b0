package io.fragdist.app.spark;

import io.fragdist.app.run.Failures;
import io.fragdist.app.settings.PageSelection;
import io.fragdist.app.settings.Setting;
import io.fragdist.app.settings.Settings;
import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The first pass, for some inputs: which pages each has, and which of those are done. */
record Survey(List<InputFile> inputs) implements Work {
  /**
   * The sets hold page numbers.
   *
   * @param finished the pages whose results are there, whole and up to date
   */
  record Found(int input, String fingerprint, BitSet selected, BitSet finished)
      implements Serializable {}

  @Override
  public Outcome run(Job job, Guard guard) throws IOException, InterruptedException {
    Outcome outcome = new Outcome();
    for (InputFile input : inputs) {
      try {
        outcome.find(find(job, guard, input, outcome));
      } catch (Refusal refusal) {
        outcome.fail(job, input, refusal);
      }
    }
    return outcome;
  }

  private static Found find(Job job, Guard guard, InputFile input, Outcome outcome)
      throws IOException, InterruptedException {
    Settings settings = job.settings();
    String fingerprint;
    int pageCount;
    try (InputCopy copy = InputCopy.of(job, input)) {
      InputCopy.Opened opened = guard.run(input, 0, () -> copy.open(input, job));
      fingerprint = opened.fingerprint();
      pageCount = opened.scan().pageCount();
    }
    BitSet selected = select(input, settings.pages(), pageCount, outcome);
    BitSet finished =
        settings.isOn(Setting.RESUME) && !job.writesParquet()
            ? new PageFolders(job).keepFinished(input, fingerprint, outcome)
            : new BitSet(0);
    return new Found(input.index(), fingerprint, selected, finished);
  }

  private static BitSet select(
      InputFile input, PageSelection selection, int pageCount, Outcome outcome) throws Refusal {
    BitSet selected = new BitSet();
    for (int page : selection.of(pageCount)) {
      selected.set(page);
    }
    Optional<String> complaint =
        selection.complaint(pageCount).map(text -> Failures.line(input.path(), 0, text));
    if (complaint.isPresent() && selected.isEmpty()) {
      throw new Refusal(0, complaint.get(), null);
    }
    complaint.ifPresent(outcome::warn);
    return selected;
  }
}
