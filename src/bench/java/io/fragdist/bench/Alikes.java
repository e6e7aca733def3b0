package io.fragdist.bench;

import io.fragdist.Fragdist;
import io.fragdist.Page;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.alike.Likeness;
import io.fragdist.alike.Signature;
import io.fragdist.fragment.Fragment;
import io.fragdist.internal.support.Parallel;
import io.fragdist.testing.WornType;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Times {@code alike} on generated glyphs: {@code pairs} against JTS and a chamfer distance, and
 * {@code scale} on 20,000 and 200,000 of them, with the share of the true nearest that it finds.
 */
public final class Alikes {
  private static final int ACROSS = 40;
  private static final int ON_A_PAGE = 2000;
  private static final int NEAREST = 10;
  private static final int CHECKED = 300;
  private static final long NANOS_A_ROUND = 300_000_000;

  private static volatile double sink;

  private Alikes() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 0 || args[0].equals("pairs")) {
      pairs();
    }
    if (args.length == 0 || args[0].equals("scale")) {
      System.out.println(
          "\n| Glyphs | Time, s | Peak memory, MB | Of the true 10 nearest |\n|--:|--:|--:|--:|");
      scale(20_000);
      scale(200_000);
    }
  }

  private static void pairs() {
    Random random = new Random(1);
    List<BufferedImage> pictures =
        Stream.generate(() -> WornType.picture(WornType.anyLetter(random), random))
            .limit(400)
            .toList();
    List<Fragment> glyphs =
        pictures.stream().map(each -> Fragment.of(each, argb -> (argb & 0xFF) == 0)).toList();
    List<Signature> signatures =
        glyphs.stream().map(each -> Likeness.ignoring().describe(each, 300)).toList();
    List<Geometry> centred =
        glyphs.stream()
            .map(
                each ->
                    AffineTransformation.translationInstance(
                            -each.centroid().x(), -each.centroid().y())
                        .transform(each.outline()))
            .toList();
    List<Chamfer> chamfers = pictures.stream().map(Chamfer::new).toList();
    double ours = nanos(signatures, Signature::distanceTo);
    Comparison.header("fragdist", "The other");
    Comparison.row(
        "JTS's DiscreteHausdorffDistance, centred",
        ours,
        nanos(centred, DiscreteHausdorffDistance::distance));
    Comparison.row(
        "Chamfer, best of 25 shifts, transforms kept",
        ours,
        nanos(chamfers, (a, b) -> a.distanceTo(b, 2)));
    Comparison.row(
        "Chamfer, centred, transforms kept", ours, nanos(chamfers, (a, b) -> a.distanceTo(b, 0)));
    Comparison.row(
        "Chamfer, centred, transforms for each pair",
        ours,
        nanos(pictures, (a, b) -> new Chamfer(a).distanceTo(new Chamfer(b), 0)));
  }

  /** The median of seven rounds through the matrix. */
  private static <T> double nanos(List<T> items, ToDoubleBiFunction<T, T> distance) {
    double[] rounds = new double[7];
    for (int round = 0; round < rounds.length; round++) {
      long start = System.nanoTime();
      long pairs = 0;
      for (int row = 0; System.nanoTime() - start < NANOS_A_ROUND; row++, pairs += items.size()) {
        double sum = 0;
        for (T other : items) {
          sum += distance.applyAsDouble(items.get(row % items.size()), other);
        }
        sink = sum;
      }
      rounds[round] = (System.nanoTime() - start) / (double) pairs;
    }
    Arrays.sort(rounds);
    return rounds[rounds.length / 2];
  }

  private static void scale(int glyphs) throws IOException, InterruptedException {
    Path work = Files.createTempDirectory("fragdist-alike");
    Path book = Files.createDirectory(work.resolve("book"));
    List<Path> pages =
        Parallel.map(Parallel.allCores(), glyphs / ON_A_PAGE, page -> print(book, page));
    Path out = work.resolve("out");
    Launch run =
        Launch.of(
            "alike",
            book,
            out,
            List.of("--nearest=" + NEAREST, "--min-area=1", "--join-within=9"),
            () -> true);
    List<Signature> all = new ArrayList<>();
    for (Path file : pages) {
      try (Scan scan =
          Fragdist.open(file, ReadOptions.defaults().withMinArea(1).withJoinWithin(9))) {
        Page page = scan.page(1);
        page.fragments().forEach(each -> all.add(Likeness.ignoring().describe(each, page.dpi())));
      }
    }
    System.out.println(
        Table.format(
            "| %,d | %.1f | %,d | %.3f |",
            all.size(), run.seconds(), run.peak(), recall(all, out)));
    Launch.delete(work);
  }

  private static Path print(Path book, int number) {
    int pitch = WornType.SIDE + 4;
    BufferedImage page =
        new BufferedImage(
            ACROSS * pitch, ON_A_PAGE / ACROSS * pitch, BufferedImage.TYPE_BYTE_BINARY);
    Graphics2D pen = page.createGraphics();
    pen.fillRect(0, 0, page.getWidth(), page.getHeight());
    Random random = new Random(number);
    for (int i = 0; i < ON_A_PAGE; i++) {
      pen.drawImage(
          WornType.picture(WornType.anyLetter(random), random),
          i % ACROSS * pitch,
          i / ACROSS * pitch,
          null);
    }
    Path file = book.resolve(Table.format("%04d.png", number));
    try {
      ImageIO.write(page, "png", file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  /** Against a search through all, for shapes at even steps. */
  private static double recall(List<Signature> all, Path out) throws IOException {
    int step = all.size() / CHECKED;
    List<Double> limits =
        Parallel.map(
            Parallel.allCores(),
            CHECKED,
            i ->
                all.stream()
                    .mapToDouble(all.get(i * step)::distanceTo)
                    .sorted()
                    .toArray()[NEAREST]);
    Map<Integer, Double> limitOf = new HashMap<>();
    limits.forEach(limit -> limitOf.put(limitOf.size() * step, limit));
    try (Stream<String> rows = Files.lines(out.resolve("pairs.csv"))) {
      return rows.skip(1)
              .map(row -> row.split(",", -1))
              .filter(
                  row ->
                      Float.parseFloat(row[2])
                          <= limitOf.getOrDefault(Integer.valueOf(row[0]), -1.0))
              .count()
          / (double) (NEAREST * CHECKED);
    }
  }
}
