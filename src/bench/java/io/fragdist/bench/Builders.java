package io.fragdist.bench;

import io.fragdist.bench.trees.BuilderStudy;
import java.io.IOException;

/**
 * Measures the default tree builder against the others on covers of glyphs and of large shapes, the
 * choice of leaf size, and the growth of build time to a million circles. Run it from the project's
 * root.
 */
public final class Builders {
  private Builders() {}

  public static void main(String[] args) throws IOException {
    BuilderStudy.print();
  }
}
