package io.fragdist.bench;

import io.fragdist.fragment.Fragment;
import io.fragdist.matrix.internal.KernelRace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.RunnerException;

/**
 * {@code ./bench Kernels FILE}: a page's matrix on the loops that HotSpot vectorises and on the
 * Vector API, warm and as the first matrix of a new JVM (the median of five).
 */
@State(Scope.Benchmark)
public class Kernels {
  @Param("")
  public String file;

  private List<Fragment> fragments;

  public static void main(String[] arguments) throws IOException, RunnerException {
    List<Fragment> fragments = Pairs.read(arguments[0], "component");
    if (arguments.length > 1) {
      long start = System.nanoTime();
      KernelRace.run(fragments, Boolean.parseBoolean(arguments[1]), (row, distances) -> {});
      System.out.print(System.nanoTime() - start);
      return;
    }
    if (!rowHashes(fragments, false).equals(rowHashes(fragments, true))) {
      throw new IllegalStateException("the two kernels disagree");
    }
    Map<String, Double> nanos = Jmh.nanos(Kernels.class, Map.of("file", arguments[0]));
    Comparison.header("Plain loops", "Vector API");
    Comparison.row("The matrix, warm", nanos.get("plainLoops"), nanos.get("vectorApi"));
    Comparison.row(
        "The first matrix of a JVM", cold(arguments[0], false), cold(arguments[0], true));
  }

  @Setup
  public void prepare() throws IOException {
    fragments = Pairs.read(file, "component");
  }

  @Benchmark
  public void plainLoops(Blackhole sink) throws IOException {
    KernelRace.run(fragments, false, (row, distances) -> sink.consume(distances));
  }

  @Benchmark
  public void vectorApi(Blackhole sink) throws IOException {
    KernelRace.run(fragments, true, (row, distances) -> sink.consume(distances));
  }

  private static List<Integer> rowHashes(List<Fragment> fragments, boolean vectorApi)
      throws IOException {
    List<Integer> hashes = new ArrayList<>();
    KernelRace.run(fragments, vectorApi, (row, distances) -> hashes.add(distances.hashCode()));
    return hashes;
  }

  private static double cold(String file, boolean vectorApi) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
                java,
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                Kernels.class.getName(),
                file,
                String.valueOf(vectorApi))
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    double[] nanos = new double[5];
    for (int run = 0; run < nanos.length; run++) {
      nanos[run] =
          Double.parseDouble(
              new String(command.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }
    Arrays.sort(nanos);
    return nanos[nanos.length / 2];
  }
}
