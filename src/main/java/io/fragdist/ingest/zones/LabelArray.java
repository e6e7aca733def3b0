package io.fragdist.ingest.zones;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fragdist.ingest.pixels.Unreadable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads labels in NumPy's formats 1 to 3: height by width, or pages by height by width. */
final class LabelArray {
  static final String MAGIC = "\223NUMPY";

  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("descr['\"]:\\s*['\"]([<>|=]?)(b1|[iu][1248]|f[48])['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("shape['\"]:\\s*\\(((?:\\s*\\d{1,9}L?\\s*,?){2,4})\\s*\\)");

  private LabelArray() {}

  static List<ZonePage> read(InputStream in) throws IOException {
    boolean first = take(in, 8).get(6) == 1;
    ByteBuffer size = take(in, first ? 2 : 4).order(ByteOrder.LITTLE_ENDIAN);
    int length = Math.min(LONGEST_HEADER, first ? size.getChar() : size.getInt() & 0xFFFFFFF);
    String header = new String(take(in, length).array(), ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    boolean known = type.find() && shape.find();
    int[] sides = known ? sides(shape.group(1)) : new int[0];
    if (sides.length != 3) {
      throw new Unreadable(
          "it is not an array of labels",
          "save whole numbers, height by width, or pages by height by width");
    }
    String code = type.group(2);
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    int bytes = code.charAt(1) - '0';
    int height = sides[1];
    int width = sides[2];
    // Fortran's order has the first index vary fastest, so no row is whole before the end.
    boolean byColumns = header.matches("(?s).*fortran_order['\"]:\\s*True.*");
    ByteBuffer all = byColumns ? take(in, (double) bytes * sides[0] * height * width) : null;
    List<ZonePage> pages = new ArrayList<>();
    for (int page = 0; page < sides[0]; page++) {
      LabelRuns runs = new LabelRuns(width, height);
      double[] labels = new double[width];
      for (int y = 0; y < height; y++) {
        ByteBuffer data = (all != null ? all : take(in, bytes * width)).order(order);
        int start = all != null ? bytes * (y * sides[0] + page) : 0;
        fill(labels, data, start, all != null ? bytes * sides[0] * height : bytes, code);
        runs.addRow(y, labels);
      }
      pages.add(runs.page(Long::toString));
    }
    return pages;
  }

  /** Pages, height and width, if the shape is that. A last axis of one channel is dropped. */
  private static int[] sides(String shape) {
    int[] sides =
        Arrays.stream(Rings.numbers(shape.replace("L", ""))).mapToInt(n -> (int) n).toArray();
    int count = sides.length > 2 && sides[sides.length - 1] == 1 ? sides.length - 1 : sides.length;
    return count == 2 ? new int[] {1, sides[0], sides[1]} : Arrays.copyOf(sides, count);
  }

  private static void fill(double[] labels, ByteBuffer data, int start, int step, String code) {
    int bytes = code.charAt(1) - '0';
    boolean real = code.charAt(0) == 'f';
    long mask = code.charAt(0) == 'u' ? -1L >>> (64 - 8 * bytes) : -1;
    for (int x = 0, at = start; x < labels.length; x++, at += step) {
      labels[x] =
          switch (bytes) {
            case 1 -> (double) (data.get(at) & mask);
            case 2 -> (double) (data.getShort(at) & mask);
            case 4 -> real ? data.getFloat(at) : (double) (data.getInt(at) & mask);
            default -> real ? data.getDouble(at) : (double) data.getLong(at);
          };
    }
  }

  private static ByteBuffer take(InputStream in, double count) throws IOException {
    if (count > Integer.MAX_VALUE - 8) {
      throw new Unreadable("it is too large for Fortran's order", "save it in C's order");
    }
    byte[] bytes = in.readNBytes((int) count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }
}
