package io.fragdist.bench.trees;

import io.fragdist.bench.Chart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Rewrites the generated parts of docs/papers.md, which lie between comments, and its charts. */
public final class PapersPage {
  private static final Path PAGE = Path.of("docs", "papers.md");
  private static final Path CHARTS = Path.of("docs", "papers");

  private String text;

  /** Reads the page, from the project's root. */
  public PapersPage() throws IOException {
    text = Files.readString(PAGE);
    Files.createDirectories(CHARTS);
  }

  void put(String name, Object content) throws IOException {
    String opening = "<!-- " + name + " -->\n";
    int start = text.indexOf(opening);
    int end = text.indexOf("<!-- end -->", start);
    if (start < 0 || end < 0) {
      throw new IOException(PAGE + " has no place for " + opening.strip());
    }
    text = text.substring(0, start) + opening + "\n" + content + "\n" + text.substring(end);
    Files.writeString(PAGE, text);
    System.out.println(name + "\n\n" + content);
  }

  void draw(String name, Chart chart) throws IOException {
    Files.writeString(CHARTS.resolve(name + ".svg"), chart.toString());
  }
}
