package io.fragdist.bench;

import io.fragdist.Fragdist;
import io.fragdist.Mode;
import io.fragdist.ReadOptions;
import io.fragdist.Scan;
import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Pose;
import io.fragdist.reassembly.Contact;
import io.fragdist.reassembly.Corner;
import io.fragdist.reassembly.Hausdorff;
import io.fragdist.reassembly.Layout;
import io.fragdist.reassembly.Mate;
import io.fragdist.reassembly.MateIndex;
import io.fragdist.reassembly.Overlap;
import io.fragdist.reassembly.Penetration;
import io.fragdist.reassembly.Piece;
import io.fragdist.reassembly.Slide;
import io.fragdist.reassembly.StraightEdge;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The cost of each query on pieces, at a new pose each call: {@code ./bench PieceQueries FOLDER},
 * for a folder of PNG files of pieces that belong together. Times are one thread's CPU time.
 */
public final class PieceQueries {
  private static final int MOST_FILES = 32;
  private static final int PLACEMENTS = 4096;
  private static final int LAYOUT_SIDE = 32;
  private static final long NANOS_A_ROUND = 700_000_000;

  /** Keeps the answers, so that no query is optimised away. */
  private static volatile double sink;

  /** A pose for the second of two pieces, and a direction that leads it towards the first. */
  private record Placement(Fragment a, Fragment unplaced, Pose pose, double dx, double dy) {
    static Placement of(Fragment a, Fragment b, Pose pose) {
      Ball from = b.placed(pose).boundingBall();
      return new Placement(
          a, b, pose, a.boundingBall().x() - from.x(), a.boundingBall().y() - from.y());
    }

    Fragment b() {
      return unplaced.placed(pose);
    }

    Placement shifted(double distance) {
      double share = distance / Math.hypot(dx, dy);
      return new Placement(a, unplaced, pose.then(Pose.of(0, share * dx, share * dy)), dx, dy);
    }
  }

  private PieceQueries() {}

  public static void main(String[] args) throws IOException {
    List<Fragment> pieces = args.length == 1 ? read(Path.of(args[0])) : List.of();
    if (pieces.size() < 2) {
      System.err.println(
          "usage: ./bench PieceQueries FOLDER, with PNG files of two or more pieces");
      System.exit(2);
    }
    List<List<Placement>> kinds = List.of(touching(pieces), seams(pieces));
    Map<Fragment, Geometry> outlines = new IdentityHashMap<>();
    pieces.forEach(piece -> outlines.put(piece, piece.outline()));
    System.out.printf(
        Locale.ROOT,
        "%d pieces with %.0f vertices on average. Along a seam the mean contact is %.0f px.%n%n",
        pieces.size(),
        outlines.values().stream().mapToInt(Geometry::getNumPoints).average().orElseThrow(),
        kinds.get(1).stream()
            .mapToDouble(at -> Contact.of(at.a, at.b(), 3).length())
            .average()
            .orElseThrow());
    System.out.println("| Query | Meeting at a point | Along a seam |\n|---|---:|---:|");
    row("Intersects", kinds, at -> at.a.intersects(at.b()) ? 1 : 0);
    row("Overlap area", kinds, at -> Overlap.area(at.a, at.b()));
    row("Overlap area in JTS (OverlayNG)", kinds, at -> overlapInJts(outlines, at));
    row("Contact within 3 px", kinds, at -> Contact.of(at.a, at.b(), 3).length());
    row(
        "Penetration",
        kinds,
        at -> Penetration.of(at.a, at.b()).map(Penetration::depth).orElse(0.0));
    row(
        "Slide, from 200 px back",
        kinds,
        at -> Slide.of(at.a, at.shifted(-200).b(), at.dx, at.dy).map(Slide::distance).orElse(0.0));
    row("Hausdorff distance", kinds, at -> Hausdorff.of(at.a, at.b()).distance());
    System.out.println("\n| Query | Time |\n|---|---:|");
    row("Corners of a piece", i -> Corner.allOf(pieces.get(i % pieces.size())).size());
    row("Straight edges of a piece", i -> StraightEdge.allOf(pieces.get(i % pieces.size())).size());
    layoutRows(pieces);
  }

  private static List<Fragment> read(Path folder) throws IOException {
    List<Fragment> pieces = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files
              .filter(path -> path.toString().endsWith(".png"))
              .sorted()
              .limit(MOST_FILES)
              .toList()) {
        try (Scan scan = Fragdist.open(file, ReadOptions.defaults().withMode(Mode.PIECES))) {
          pieces.addAll(scan.page(1).fragments());
        }
      }
    }
    return pieces;
  }

  /** Random pairs at random angles, slid together and pushed 2 px further. */
  private static List<Placement> touching(List<Fragment> pieces) {
    Random random = new Random(1);
    List<Placement> placements = new ArrayList<>();
    while (placements.size() < PLACEMENTS) {
      Fragment a = pieces.get(random.nextInt(pieces.size()));
      Fragment b = pieces.get(random.nextInt(pieces.size()));
      Pose far =
          Pose.of(7 * random.nextDouble(), 1e5, 0).then(Pose.of(7 * random.nextDouble(), 0, 0));
      Placement apart = Placement.of(a, b, far);
      Slide.of(a, apart.b(), apart.dx, apart.dy)
          .ifPresent(slide -> placements.add(apart.shifted(slide.distance() + 2)));
    }
    return placements;
  }

  /** Each piece with its best mate, off the best pose by about a pixel. */
  private static List<Placement> seams(List<Fragment> pieces) {
    MateIndex index = MateIndex.of(pieces.stream().map(Piece::of).toList());
    List<Placement> best = new ArrayList<>();
    for (int id = 0; id < pieces.size(); id++) {
      for (Mate mate : index.mates(id, 1)) {
        best.add(Placement.of(pieces.get(id), pieces.get(mate.id()), mate.alignment().pose()));
      }
    }
    Random random = new Random(2);
    List<Placement> placements = new ArrayList<>();
    for (int i = 0; i < PLACEMENTS; i++) {
      Placement fit = best.get(i % best.size());
      Pose error = Pose.of(0, random.nextGaussian(), random.nextGaussian());
      placements.add(Placement.of(fit.a, fit.unplaced, fit.pose.then(error)));
    }
    return placements;
  }

  private static double overlapInJts(Map<Fragment, Geometry> outlines, Placement at) {
    Pose pose = at.pose;
    Geometry moved =
        new AffineTransformation(
                pose.cos(), -pose.sin(), pose.tx(), pose.sin(), pose.cos(), pose.ty())
            .transform(outlines.get(at.unplaced));
    return OverlayNGRobust.overlay(outlines.get(at.a), moved, OverlayNG.INTERSECTION).getArea();
  }

  /** Pieces at random angles on a grid, close enough for some to collide. */
  private static void layoutRows(List<Fragment> pieces) {
    int count = LAYOUT_SIDE * LAYOUT_SIDE;
    double pitch =
        1.3 * Math.sqrt(pieces.stream().mapToDouble(Fragment::area).average().orElseThrow());
    Random random = new Random(3);
    Layout<Integer> layout = Layout.empty();
    Pose[] poses = new Pose[PLACEMENTS];
    for (int i = 0; i < PLACEMENTS; i++) {
      int key = i % count;
      Fragment piece = pieces.get(key % pieces.size());
      Pose turn =
          Pose.of(
              7 * random.nextDouble(), pitch * (key % LAYOUT_SIDE), pitch * (key / LAYOUT_SIDE));
      poses[i] = Pose.of(0, -piece.boundingBall().x(), -piece.boundingBall().y()).then(turn);
      layout.put(key, piece.placed(poses[i]));
    }
    String name = "Layout of " + count + ": ";
    row(name + "move", i -> layout.move(i % count, poses[i]).pose().tx());
    row(name + "collisions", i -> layout.collisionsOf(i % count).size());
    row(name + "4 nearest", i -> layout.nearestTo(i % count, 4).size());
  }

  private static void row(
      String name, List<List<Placement>> kinds, ToDoubleFunction<Placement> query) {
    List<String> cells =
        kinds.stream().map(kind -> time(i -> query.applyAsDouble(kind.get(i)))).toList();
    System.out.println("| " + name + " | " + String.join(" | ", cells) + " |");
  }

  private static void row(String name, IntToDoubleFunction query) {
    System.out.println("| " + name + " | " + time(query) + " |");
  }

  /** The last of three rounds; the others warm up. */
  private static String time(IntToDoubleFunction query) {
    double micros = 0;
    for (int round = 0; round < 3; round++) {
      long start = cpuNanos();
      long calls = 0;
      double sum = 0;
      while (cpuNanos() - start < NANOS_A_ROUND) {
        for (long end = calls + 1 + calls / 8; calls < end; calls++) {
          sum += query.applyAsDouble((int) (calls % PLACEMENTS));
        }
      }
      micros = (cpuNanos() - start) / 1e3 / calls;
      sink = sum;
    }
    return String.format(Locale.ROOT, micros < 100 ? "%.1f µs" : "%,.0f µs", micros);
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
