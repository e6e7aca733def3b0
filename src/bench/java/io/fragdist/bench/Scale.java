package io.fragdist.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * {@code ./bench Scale}: time and peak memory of whole processes at ten times the fragments and at
 * ten times the pixels, on all cores. Each row is the median of three.
 */
public final class Scale {
  private static final Path LETTER = Path.of("testdata/letter.pdf");

  private Scale() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("fragdist-scale");
    try {
      System.out.printf("| Page | Flags | Seconds | Peak MB |%n|---|---|--:|--:|%n");
      for (int specks : new int[] {2_000, 20_000, 10_000, 100_000}) {
        Path picture = scratch.resolve("halftone.png");
        Halftone.write(picture, specks);
        String flag = specks == 2_000 || specks == 20_000 ? "--matrix=condensed" : "--nearest=8";
        report(String.format(Locale.ROOT, "Halftone, %,d specks", specks), picture, flag, scratch);
      }
      report("Letter, 8.4 megapixels", LETTER, "--dpi=300", scratch);
      report("Letter, 84 megapixels", LETTER, "--dpi=949", scratch);
    } finally {
      Launch.delete(scratch);
    }
  }

  private static void report(String name, Path input, String flag, Path scratch)
      throws IOException, InterruptedException {
    List<Launch> runs = new ArrayList<>();
    while (runs.size() < 3) {
      runs.add(Launch.of(input, scratch.resolve("out"), List.of(flag), () -> false));
    }
    runs.sort(Comparator.comparingDouble(Launch::seconds));
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %.2f | %d |%n",
        name,
        flag,
        runs.get(1).seconds(),
        runs.get(1).peak());
  }
}
