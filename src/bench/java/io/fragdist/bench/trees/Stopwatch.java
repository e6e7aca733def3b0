package io.fragdist.bench.trees;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Times tasks by the thread's CPU time, which other processes disturb least. */
final class Stopwatch {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Takes the tasks' results, so that the compiler can't drop their work. */
  private static volatile double sink;

  private Stopwatch() {}

  /** Each task's least time in milliseconds. The tasks take turns, so all meet the same JVM. */
  static double[] bestOf(int rounds, List<DoubleSupplier> tasks) {
    double[] best = new double[tasks.size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < best.length; i++) {
        long start = THREADS.getCurrentThreadCpuTime();
        sink += tasks.get(i).getAsDouble();
        best[i] = Math.min(best[i], (THREADS.getCurrentThreadCpuTime() - start) / 1e6);
      }
    }
    return best;
  }

  /** The processor, where Linux names it, and the JDK. */
  static String machine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return "one thread, " + processor + ", Java " + Runtime.version().feature();
  }
}
