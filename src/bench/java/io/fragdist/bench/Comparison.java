package io.fragdist.bench;

import java.util.Locale;

/** Prints a Markdown table of our times beside a peer's. */
public final class Comparison {
  private Comparison() {}

  public static void header(String ours, String peer) {
    System.out.printf("%n| Case | %s | %s | Times as fast |%n|---|--:|--:|--:|%n", ours, peer);
  }

  public static void row(String name, double ourNanos, double peerNanos) {
    double ratio = peerNanos / ourNanos;
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %," + (ratio < 10 ? ".2f" : ".0f") + " |%n",
        name,
        time(ourNanos),
        time(peerNanos),
        ratio);
  }

  private static String time(double nanos) {
    String[] units = {"ns", "µs", "ms", "s"};
    int unit = (int) Math.max(0, Math.min(3, Math.log10(nanos) / 3));
    return String.format(Locale.ROOT, "%.3g %s", nanos / Math.pow(1000, unit), units[unit]);
  }
}
