package io.fragdist.ingest.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fragdist.ingest.codec.WatchedFile;
import io.fragdist.ingest.index.IndexContent.StoredZone;
import io.fragdist.ingest.pixels.DecodeOptions;
import io.fragdist.ingest.pixels.Unreadable;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Reads an index and trusts nothing in it. The checksum is verified first, arrays grow only as
 * their content arrives, and every count and coordinate is held against the page's size.
 */
public final class IndexReader {
  private static final int HEADER = IndexWriter.MAGIC.length() + 4;
  private static final int MOST_TRIPLES = Integer.MAX_VALUE / 4;
  private static final int MOST_WARNINGS = 1000;
  private static final int LONGEST_WARNING = 1 << 14;

  private final WatchedFile file;
  private final int version;
  private final PageFacts facts;

  /** Verifies the version and the checksum of a file that starts like an index. */
  public IndexReader(WatchedFile file) throws IOException {
    this.file = file;
    try {
      version = verify(file);
      try (InputStream body = body(file)) {
        facts = facts(new BodyReader(body));
      }
    } catch (EOFException | ZipException e) {
      throw damaged("it is cut short or garbled");
    }
  }

  /** The failure for an index that breaks the format in the stated way. */
  public static Unreadable damaged(String how) {
    return new Unreadable(
        "the index is damaged (" + how + ")", "write it again from the scan with --save index");
  }

  public long pixels() {
    return (long) facts.width() * facts.height();
  }

  public IndexContent read(DecodeOptions limits) throws IOException {
    try (InputStream body = body(file)) {
      BodyReader in = new BodyReader(body);
      PageFacts page = facts(in);
      limits.requireWithinLimit("the page", page.width(), page.height());
      List<Mask> masks = masks(in, page);
      List<int[]> centres = new ArrayList<>(masks.size());
      for (Mask mask : masks) {
        centres.add(centres(in, mask));
      }
      int level = in.within("the level", 0, page.pieces() && version == IndexWriter.PLAIN ? 0 : 3);
      double joinWithin = in.real("the joining distance");
      List<List<Integer>> groups = groups(in, masks.size());
      Optional<List<StoredZone>> zones =
          version == IndexWriter.WITH_ZONES ? Optional.of(zones(in, page)) : Optional.empty();
      if (!in.atEnd()) {
        throw damaged("something follows its end");
      }
      return new IndexContent(page, masks, centres, level, joinWithin, groups, zones);
    } catch (EOFException | ZipException e) {
      throw damaged("it is cut short or garbled");
    }
  }

  private static int verify(WatchedFile file) throws IOException {
    long size = file.length();
    CRC32 checksum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(new CheckedInputStream(file.stream(), checksum))) {
      in.readFully(new byte[HEADER - 4]);
      int version = in.readInt();
      byte[] buffer = new byte[1 << 14];
      for (long left = size - HEADER - 4; left > 0; left -= buffer.length) {
        in.readFully(buffer, 0, (int) Math.min(left, buffer.length));
      }
      if ((int) checksum.getValue() != in.readInt()) {
        throw damaged("its checksum is wrong");
      }
      if (version != IndexWriter.PLAIN && version != IndexWriter.WITH_ZONES) {
        throw new Unreadable(
            "the index has version "
                + Integer.toUnsignedString(version)
                + ", which is unknown here",
            "update fragdist, or write it again from the scan");
      }
      return version;
    }
  }

  private static InputStream body(WatchedFile file) throws IOException {
    InputStream in = file.stream();
    in.skipNBytes(HEADER);
    return new InflaterInputStream(in);
  }

  private static PageFacts facts(BodyReader in) throws IOException {
    int width = in.within("the width", 1, Integer.MAX_VALUE);
    int height = in.within("the height", 1, Integer.MAX_VALUE);
    double dpi = in.real("the resolution");
    if (dpi == 0) {
      throw damaged("the resolution is 0");
    }
    boolean assumed = in.within("a flag", 0, 1) == 1;
    boolean pieces = in.within("the mode", 0, 1) == 1;
    long minArea = in.unsigned();
    int dropped = in.within("the number of specks", 0, Integer.MAX_VALUE);
    List<String> warnings = new ArrayList<>();
    for (int left = in.within("the number of warnings", 0, MOST_WARNINGS); left > 0; left--) {
      warnings.add(text(in, LONGEST_WARNING));
    }
    return new PageFacts(
        width, height, dpi, assumed, pieces, minArea, dropped, List.copyOf(warnings));
  }

  private static String text(BodyReader in, int mostBytes) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int left = in.within("a text's length", 0, mostBytes); left > 0; left--) {
      text.write(in.nextByte());
    }
    return text.toString(UTF_8);
  }

  private static List<StoredZone> zones(BodyReader in, PageFacts page) throws IOException {
    List<StoredZone> zones = new ArrayList<>();
    for (int left = in.within("the number of zones", 0, Integer.MAX_VALUE); left > 0; left--) {
      String name = text(in, Integer.MAX_VALUE);
      String text = text(in, Integer.MAX_VALUE);
      String kind = text(in, LONGEST_WARNING);
      zones.add(
          new StoredZone(name, text, kind, mask(in, page, (long) page.width() * page.height())));
    }
    return zones;
  }

  /** The masks must be exactly the connected components of their union, in order. */
  private static List<Mask> masks(BodyReader in, PageFacts page) throws IOException {
    List<Mask> masks = new ArrayList<>();
    long free = (long) page.width() * page.height();
    for (int left = in.within("the number of components", 0, free); left > 0; left--) {
      Mask mask = mask(in, page, free);
      if (mask.area() < page.minArea()) {
        throw damaged("a component is below the least area");
      }
      free -= mask.area();
      masks.add(mask);
    }
    BitImage painted = new BitImage(page.width(), page.height());
    for (Mask mask : masks) {
      for (int run = 0; run < mask.runCount(); run++) {
        painted.setRun(mask.y(run), mask.start(run), mask.end(run));
      }
    }
    List<Mask> connected = Components.of(painted);
    for (int i = 0; i < Math.max(masks.size(), connected.size()); i++) {
      if (masks.size() != connected.size() || !same(masks.get(i), connected.get(i))) {
        throw damaged("its components touch, fall apart or are out of order");
      }
    }
    return masks;
  }

  private static boolean same(Mask a, Mask b) {
    boolean same = a.runCount() == b.runCount();
    for (int run = 0; same && run < a.runCount(); run++) {
      same = a.y(run) == b.y(run) && a.start(run) == b.start(run) && a.end(run) == b.end(run);
    }
    return same;
  }

  private static Mask mask(BodyReader in, PageFacts page, long free) throws IOException {
    int length = 3 * in.within("the number of runs", 1, Math.min(free, MOST_TRIPLES));
    int[] runs = new int[0];
    int y = 0;
    int start = 0;
    int end = -1;
    for (int at = 0; at < length; at += 3) {
      int down = in.within("a run's row", 0, page.height() - 1 - y);
      y += down;
      start = in.stepWithin("a run's start", start, down == 0 ? end + 1 : 0, page.width() - 1);
      end = start + in.within("a run's length", 1, page.width() - start);
      runs = withRoom(runs, at, length);
      runs[at] = y;
      runs[at + 1] = start;
      runs[at + 2] = end;
    }
    return new Mask(runs);
  }

  private static int[] centres(BodyReader in, Mask mask) throws IOException {
    int length = 3 * in.within("the number of circles", 1, Math.min(mask.area(), MOST_TRIPLES));
    long reach = Math.min(mask.width(), mask.height()) + 2L;
    int[] centres = new int[0];
    int x = mask.left();
    int y = mask.top();
    for (int at = 0; at < length; at += 3) {
      x = in.stepWithin("a circle's centre", x, mask.left(), mask.left() + mask.width() - 1);
      y = in.stepWithin("a circle's centre", y, mask.top(), mask.top() + mask.height() - 1);
      centres = withRoom(centres, at, length);
      centres[at] = x;
      centres[at + 1] = y;
      centres[at + 2] = in.within("a circle's radius", 0, reach * reach);
    }
    return centres;
  }

  /** Makes room for a triple; a claimed length alone never takes more than a few kilobytes. */
  private static int[] withRoom(int[] triples, int used, int claimed) {
    return used < triples.length
        ? triples
        : Arrays.copyOf(triples, (int) Math.min(claimed, Math.max(3 * 512, 2L * used)));
  }

  private static List<List<Integer>> groups(BodyReader in, int components) throws IOException {
    List<List<Integer>> groups = new ArrayList<>();
    int[] groupOf = new int[components];
    for (int component = 0; component < components; component++) {
      int back = in.within("a fragment's first component", 0, component);
      if (back == 0) {
        groups.add(new ArrayList<>(1));
      }
      groupOf[component] = back == 0 ? groups.size() - 1 : groupOf[component - back];
      groups.get(groupOf[component]).add(component);
    }
    return groups;
  }
}
