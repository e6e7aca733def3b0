package io.fragdist.app.cli;

import io.fragdist.app.alike.Alike;
import io.fragdist.app.alike.Query;
import io.fragdist.app.settings.Command;
import io.fragdist.app.settings.Settings;
import java.util.List;

/** {@code fragdist alike}. */
final class AlikeCommand implements Subcommand {
  @Override
  public Command command() {
    return Command.ALIKE;
  }

  @Override
  public String description() {
    return "Find how unlike the shapes on all pages are, cluster them, and search for one.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "fragdist alike book.pdf -o out --nearest 10",
        "fragdist alike letters/ -o out --level word --ignore size,aspect --query word.png",
        "fragdist alike archive/ -o out --resume --query scan.pdf:3:120,900,400,400 --ignore turn");
  }

  @Override
  public Work prepare(Settings settings) {
    List<Query> queries =
        settings.queries().stream().map(text -> Query.read(text, settings)).toList();
    return run -> {
      List<List<Integer>> clusters = Alike.shapesOf(run, queries);
      return Console.count(clusters.stream().mapToInt(List::size).sum(), "shape")
          + (", " + Console.count(clusters.size(), "cluster"));
    };
  }
}
