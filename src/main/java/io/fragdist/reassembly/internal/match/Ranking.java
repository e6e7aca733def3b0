package io.fragdist.reassembly.internal.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All the fits of a collection, scored against each other. Immutable. */
public final class Ranking {
  /** A fit, and its lead over its rivals mapped smoothly onto the positive numbers. */
  public record Scored(Fit fit, double score) {}

  final Search search;
  final List<Fit> fits;
  private final Rivals rivals;

  Ranking(Search search, List<Fit> fits) {
    this.search = search;
    this.fits = fits;
    rivals = new Rivals(search.outlines.length, fits);
  }

  public static Ranking of(Search search) {
    return new Ranking(search, Loops.support(search, search.allFits()));
  }

  /** The best fit with each of a piece's mates, best first, ties by id. */
  public List<Scored> matesOf(int piece) {
    List<Scored> scored = new ArrayList<>();
    for (Fit fit : rivals.of(piece)) {
      double lead = rivals.lead(fit);
      scored.add(new Scored(fit, (lead + Math.sqrt(lead * lead + 4)) / 2));
    }
    scored.sort(
        Comparator.comparingDouble((Scored mate) -> -mate.score)
            .thenComparingInt(mate -> mate.fit.other(piece)));
    Set<Integer> seen = new HashSet<>();
    return scored.stream().filter(mate -> seen.add(mate.fit.other(piece))).toList();
  }
}
