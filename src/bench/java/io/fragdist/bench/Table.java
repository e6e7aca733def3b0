package io.fragdist.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table whose first column is set left and whose others are set right. */
public final class Table {
  private final StringBuilder text = new StringBuilder();

  public Table(String first, List<String> others) {
    row(first, others);
    text.append("|---|").append("--:|".repeat(others.size())).append('\n');
  }

  public Table(String first, String... others) {
    this(first, List.of(others));
  }

  public void row(String first, List<String> others) {
    text.append("| ").append(first).append(" | ").append(String.join(" | ", others)).append(" |\n");
  }

  public void row(String first, String... others) {
    row(first, List.of(others));
  }

  public void row(String first, int decimals, double... values) {
    List<String> cells = new ArrayList<>();
    for (double value : values) {
      cells.add(number(value, decimals));
    }
    row(first, cells);
  }

  public static String number(double value, int decimals) {
    return format("%,." + decimals + "f", value);
  }

  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
