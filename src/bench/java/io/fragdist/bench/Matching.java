package io.fragdist.bench;

import io.fragdist.reassembly.Assembly;
import io.fragdist.reassembly.MateIndex;
import io.fragdist.testing.Puzzle;
import io.fragdist.testing.TornPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How well and how fast pieces are matched and assembled, not counting the reading.
 *
 * <p>Without arguments it tears pages of its own. Each argument is a folder of pieces with their
 * truth ({@link Puzzle#ofFolder}), or a comma-separated list of sheets of strips in order ({@link
 * Puzzle#ofStrips}).
 */
public final class Matching {
  private Matching() {}

  public static void main(String[] args) throws IOException {
    System.out.println(
        "| Set | Pieces | Joins | Top-1 | Top-5 | Assembled | Wrong joins | Groups | Seconds |");
    System.out.println("|---|---|---|---|---|---|---|---|---|");
    if (args.length == 0) {
      generated();
    }
    for (String arg : args) {
      List<Path> paths = Stream.of(arg.split(",")).map(Path::of).toList();
      Path first = paths.get(0);
      row(
          first.getFileName().toString(),
          Files.isDirectory(first) ? Puzzle.ofFolder(first) : Puzzle.ofStrips(paths));
    }
  }

  private static void generated() {
    row("Clean tears", new Puzzle().add(new TornPage(101, 1200, 1700, 60, 1, 0)));
    row("Frayed by up to 4 px a side", new Puzzle().add(new TornPage(102, 1200, 1700, 40, 1, 4)));
    row("Nearly straight tears", new Puzzle().add(new TornPage(103, 1200, 1700, 30, 0.3, 2)));
    row("Straight cuts", new Puzzle().add(new TornPage(104, 900, 1200, 12, 0, 0)));
    row(
        "Three resolutions, 2:3:4",
        new Puzzle()
            .add(new TornPage(105, 1200, 1700, 40, 1, 2), id -> true, id -> 0.5 + id % 3 / 4.0));
    Puzzle mixed = new Puzzle();
    for (int seed = 106; seed < 111; seed++) {
      mixed.add(new TornPage(seed, 900, 1200, 21, 1, 2), id -> id % 3 > 0, id -> 1);
    }
    row("Five pages, a third missing", mixed);
  }

  private static void row(String name, Puzzle puzzle) {
    long start = System.nanoTime();
    Assembly assembly = Assembly.of(MateIndex.of(puzzle.pieces()));
    double seconds = (System.nanoTime() - start) / 1e9;
    Puzzle.Score score = puzzle.score(assembly);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %.3f | %.3f | %.3f | %d | %d | %.1f |%n",
        name,
        puzzle.pieces().size(),
        puzzle.joinCount(),
        score.top1(),
        score.top5(),
        score.assembled(),
        score.wrongJoins(),
        assembly.groups().size(),
        seconds);
  }
}
