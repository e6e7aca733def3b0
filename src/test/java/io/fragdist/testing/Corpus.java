package io.fragdist.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real files, from the folder that FRAGDIST_CORPUS names. Without them a test is skipped. */
public final class Corpus {
  private Corpus() {}

  public static Path file(String relative) {
    String folder = System.getenv("FRAGDIST_CORPUS");
    assumeTrue(folder != null, "FRAGDIST_CORPUS is not set");
    Path path = Path.of(folder, relative);
    assumeTrue(Files.exists(path), "FRAGDIST_CORPUS lacks " + relative);
    return path;
  }
}
