package io.fragdist.bench;

import io.fragdist.Fragdist;
import io.fragdist.Scan;
import io.fragdist.fragment.Fragment;
import io.fragdist.group.Linkage;
import io.fragdist.group.Sheet;
import io.fragdist.group.TextLayout;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * {@code ./bench Grouping [FILE...]}: how layout and linkage grow with the number of fragments, on
 * generated text and halftones and on the first page of each file. Times are the best of a few
 * runs, in the processor time of the one thread that does the work.
 */
public final class Grouping {
  private static final int RUNS = 4;

  private Grouping() {}

  public static void main(String[] files) throws IOException {
    System.out.println("| Page | Fragments | Layout, ms | Hierarchy, ms | Cut at 5 px, ms |");
    System.out.println("|---|---:|---:|---:|---:|");
    for (int columns : new int[] {2, 4, 8}) {
      Sheet sheet = new Sheet(640 * columns, 600 * columns + 60, 0, 1);
      for (int column = 0; column < columns; column++) {
        sheet.paragraph(20 + 640 * column, 40, 600, 20 * columns, 24, 1.25, 0);
      }
      row("Text in " + columns + " columns", sheet.components());
    }
    for (int side : new int[] {80, 160, 320}) {
      Sheet sheet = new Sheet(8 * side + 20, 8 * side + 200, 0, 1);
      sheet.halftone(10, 10, side, side, 8, 0.8);
      sheet.paragraph(10, 8 * side + 60, 600, 4, 30, 1.25, 0);
      row("Halftone with a caption", sheet.components());
    }
    for (String file : files) {
      try (Scan scan = Fragdist.open(Path.of(file))) {
        row(new File(file).getName(), scan.page(1).components());
      }
    }
  }

  private static void row(String name, List<Fragment> fragments) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.0f | %.0f | %.0f |%n",
        name,
        fragments.size(),
        millis(() -> TextLayout.of(fragments)),
        millis(() -> Linkage.of(fragments)),
        millis(() -> Linkage.groupsWithin(fragments, 5)));
  }

  private static double millis(Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = threads.getCurrentThreadCpuTime();
      work.run();
      best = Math.min(best, threads.getCurrentThreadCpuTime() - start);
    }
    return best / 1e6;
  }
}
