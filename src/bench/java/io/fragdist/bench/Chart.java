package io.fragdist.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An SVG picture of titled panels in rows: bars, lines or circles. Labels must need no escaping.
 */
public final class Chart {
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00");
  private static final int WIDTH = 900;
  private static final int HEADER = 34;
  private static final int PANEL_HEIGHT = 220;

  private final StringBuilder body = new StringBuilder();
  private final int columns;
  private final double panelWidth;
  private int panels;
  private double left;
  private double top;

  /** The series are named in a legend; each panel takes their values in the same order. */
  public Chart(String title, int columns, List<String> series) {
    this.columns = columns;
    panelWidth = (double) WIDTH / columns;
    add("<text x='12' y='21' font-size='14' font-weight='bold'>%s</text>", title);
    double x = WIDTH - 92 * series.size();
    for (int i = 0; i < series.size(); i++, x += 92) {
      add("<path d='M%.0f 17h20' stroke='%s' stroke-width='3'/>", x, COLOURS.get(i));
      label(x + 24, 21, "start", series.get(i));
    }
  }

  /** Horizontal bars from 0, {@code values[series][category]}. A later series may be shorter. */
  public void bars(String title, List<String> categories, double[]... values) {
    startPanel(title);
    double most = Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
    double scale = (panelWidth - 125) / most;
    double pitch = (PANEL_HEIGHT - 34.0) / categories.size();
    double thickness = (pitch - 4) / values.length;
    for (int row = 0; row < categories.size(); row++) {
      double y = top + 26 + row * pitch;
      label(left + 72, y + pitch / 2 + 2, "end", categories.get(row));
      for (int i = 0; i < values.length && row < values[i].length; i++) {
        add(
            "<text x='%.0f' y='%.1f' font-size='9'>%,.0f</text>",
            left + 81 + values[i][row] * scale, y + (i + 1) * thickness - 1.5, values[i][row]);
        add(
            "<rect x='%.0f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
            left + 78, y + i * thickness, values[i][row] * scale, thickness, COLOURS.get(i));
      }
    }
  }

  /** Lines over x from 0, on a logarithmic y axis, {@code values[series][point]}. */
  public void lines(String title, int[] xs, double[][] values) {
    startPanel(title);
    var range =
        Arrays.stream(values).flatMapToDouble(Arrays::stream).map(Math::log10).summaryStatistics();
    double low = Math.floor(range.getMin());
    double decades = Math.ceil(range.getMax()) - low;
    double bottom = top + PANEL_HEIGHT - 28;
    double yScale = (PANEL_HEIGHT - 58) / decades;
    double xScale = (panelWidth - 66) / xs[xs.length - 1];
    for (int decade = 0; decade <= decades; decade++) {
      double y = bottom - decade * yScale;
      add("<path d='M%.0f %.1fh%.0f' stroke='#ddd'/>", left + 48, y, panelWidth - 66);
      int exponent = (int) low + decade;
      label(left + 44, y + 4, "end", Table.number(Math.pow(10, exponent), Math.max(0, -exponent)));
    }
    for (int x : new int[] {0, xs[xs.length - 1] / 2, xs[xs.length - 1]}) {
      label(left + 48 + x * xScale, bottom + 15, "middle", Integer.toString(x));
    }
    for (int i = 0; i < values.length; i++) {
      List<String> points = new ArrayList<>();
      for (int j = 0; j < xs.length; j++) {
        points.add(
            Table.format(
                "%.1f,%.1f",
                left + 48 + xs[j] * xScale, bottom - (Math.log10(values[i][j]) - low) * yScale));
      }
      add(
          "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>",
          String.join(" ", points), COLOURS.get(i));
    }
  }

  /** (x, y, radius) triples that lie in a square from the origin. */
  public void circles(String title, double[] circles, double side) {
    startPanel(title);
    add(
        "<g transform='translate(%.0f %.0f) scale(%.4f)' stroke='%s' stroke-width='%.2f' fill='none'>",
        left + 14, top + 26, (PANEL_HEIGHT - 34) / side, COLOURS.get(0), side / 400);
    for (int at = 0; at < circles.length; at += 3) {
      add("<circle cx='%.1f' cy='%.1f' r='%.1f'/>", circles[at], circles[at + 1], circles[at + 2]);
    }
    add("</g>");
  }

  private void startPanel(String title) {
    left = panels % columns * panelWidth;
    top = HEADER + panels / columns * PANEL_HEIGHT;
    panels++;
    add("<text x='%.0f' y='%.0f' font-weight='bold'>%s</text>", left + 12, top + 16, title);
  }

  private void label(double x, double y, String anchor, String text) {
    add("<text x='%.0f' y='%.0f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  private void add(String pattern, Object... values) {
    body.append(Table.format(pattern, values)).append('\n');
  }

  @Override
  public String toString() {
    return Table.format(
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$.0f' viewBox='0 0 %1$d %2$.0f' \
        font-family='sans-serif' font-size='11'>
        <rect width='100%%' height='100%%' fill='white'/>
        %3$s</svg>
        """,
        WIDTH, top + PANEL_HEIGHT, body);
  }
}
