package io.fragdist.app.cli;

import io.fragdist.app.measure.Measure;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Settings;
import java.util.List;

/** {@code fragdist measure}. */
final class MeasureCommand implements Subcommand {
  @Override
  public Command command() {
    return Command.MEASURE;
  }

  @Override
  public String description() {
    return "Find the fragments on each page and write the distances between them.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fragdist measure scan.pdf -o out",
        "fragdist measure scan.pdf -o out --level word --units mm --save report",
        "fragdist measure archive/ -o out --nearest 8 --resume",
        "fragdist measure scan.pdf -o out --pipeline pipelines/exact.yaml");
  }

  @Override
  public Work prepare(Settings settings) {
    return run -> Console.count(Measure.pagesOf(run, settings), "fragment");
  }
}
