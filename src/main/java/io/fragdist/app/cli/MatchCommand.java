package io.fragdist.app.cli;

import io.fragdist.app.match.Match;
import io.fragdist.app.run.Run;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Settings;
import java.io.IOException;
import java.util.List;

/** {@code fragdist match}. */
final class MatchCommand implements Subcommand {
  @Override
  public Command command() {
    return Command.MATCH;
  }

  @Override
  public String description() {
    return "Find the torn or cut pieces on all inputs, and how they fit together.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fragdist match pieces.png -o out",
        "fragdist match scans/ -o out --background black --top 5",
        "fragdist match scans/ -o out --resume --decisions decisions.csv");
  }

  @Override
  public Work prepare(Settings settings) {
    return MatchCommand::execute;
  }

  private static String execute(Run run) throws IOException {
    List<List<Integer>> groups = Match.piecesOf(run).groups();
    String pieces = Console.count(groups.stream().mapToInt(List::size).sum(), "piece");
    return groups.isEmpty() ? pieces : pieces + ", " + Console.count(groups.size(), "group");
  }
}
