package io.fragdist.bench;

import io.fragdist.bench.trees.PapersPage;
import io.fragdist.bench.trees.Study1989;
import io.fragdist.bench.trees.Study2021;
import java.io.IOException;

/**
 * Repeats the experiments of the two ball tree papers, and rewrites the tables and charts of
 * docs/papers.md. Run it from the project's root. All but the times come out the same on each run.
 */
public final class Papers {
  private Papers() {}

  public static void main(String[] args) throws IOException {
    var page = new PapersPage();
    Study2021.write(page);
    Study1989.write(page);
  }
}
