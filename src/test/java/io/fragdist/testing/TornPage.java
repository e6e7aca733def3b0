package io.fragdist.testing;

import io.fragdist.geometry.Pose;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * A page of made-up writing, torn into pieces whose true places are known. The largest piece is
 * torn in two again and again, so the tears form no grid and end in T-junctions. Fraying takes a
 * different ragged sliver off each side of a tear.
 */
public final class TornPage {
  public static final Color BACKGROUND = new Color(30, 70, 110);
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /**
   * A picture of pieces, and for each the pose from its pixels (divided by the zoom) to the page.
   */
  public record Scan(BufferedImage image, List<Pose> toPage) {}

  private final BufferedImage page;
  private final List<Geometry> pieces = new ArrayList<>();
  private final double fray;
  private final Random random;

  /**
   * @param roughness how far tears stray from straight: 1 is a hand's tear, 0 a knife's cut
   * @param fray the most that each side of a tear loses, in pixels
   */
  public TornPage(long seed, int width, int height, int count, double roughness, double fray) {
    this.fray = fray;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    page = write(width, height);
    pieces.add(GEOMETRY.toGeometry(new Envelope(0, width, 0, height)));
    while (pieces.size() < count) {
      Geometry largest = Collections.max(pieces, Comparator.comparingDouble(Geometry::getArea));
      pieces.remove(largest);
      tear(largest, roughness);
    }
    Collections.shuffle(pieces, random);
  }

  private TornPage(TornPage torn) {
    fray = torn.fray;
    random = new Random(torn.random.nextLong());
    page = write(torn.page.getWidth(), torn.page.getHeight());
    pieces.addAll(torn.pieces);
  }

  /** Another page, torn in one stack with this one. */
  public TornPage withOtherWriting() {
    return new TornPage(this);
  }

  /** The page in testdata/torn-page.png. */
  public static TornPage sample() {
    return new TornPage(1, 600, 800, 8, 1, 1);
  }

  public int size() {
    return pieces.size();
  }

  /** A piece where it lies on the page. */
  public Geometry piece(int id) {
    return pieces.get(id);
  }

  /** Whether two pieces share at least a tenth of the shorter outline. */
  public boolean areJoined(int a, int b) {
    Envelope near = new Envelope(piece(a).getEnvelopeInternal());
    near.expandBy(2 * fray + 1);
    if (a == b || !near.intersects(piece(b).getEnvelopeInternal())) {
      return false;
    }
    IndexedFacetDistance other = new IndexedFacetDistance(piece(Math.max(a, b)));
    Coordinate[] ring = piece(Math.min(a, b)).getCoordinates();
    double shared = 0;
    boolean before = false;
    for (int i = 0; i < ring.length; i++) {
      boolean close = other.isWithinDistance(GEOMETRY.createPoint(ring[i]), 2 * fray + 1);
      shared += close && before ? ring[i].distance(ring[i - 1]) : 0;
      before = close;
    }
    return shared >= 0.1 * Math.min(piece(a).getLength(), piece(b).getLength());
  }

  public Scan scanAll() {
    return scan(1, IntStream.range(0, size()).toArray());
  }

  /** Lays pieces out in rows, each turned at random, at {@code zoom} pixels to the page's one. */
  public Scan scan(double zoom, int... ids) {
    double cell = 0;
    for (int id : ids) {
      cell = Math.max(cell, piece(id).getEnvelopeInternal().getDiameter() + 24);
    }
    int columns = (int) Math.ceil(Math.sqrt(ids.length));
    int rows = (ids.length + columns - 1) / columns;
    BufferedImage image =
        new BufferedImage(
            (int) (columns * cell * zoom), (int) (rows * cell * zoom), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = canvas(image, BACKGROUND);
    g.setPaint(new TexturePaint(page, new Rectangle(page.getWidth(), page.getHeight())));
    List<Pose> toPage = new ArrayList<>();
    for (int i = 0; i < ids.length; i++) {
      Coordinate centre = piece(ids[i]).getEnvelopeInternal().centre();
      int row = i / columns;
      double angle = new Random(Double.hashCode(centre.x)).nextDouble() * 2 * Math.PI;
      Pose pose =
          Pose.of(0, -centre.x, -centre.y)
              .then(Pose.of(angle, (i % columns + 0.5) * cell, (row + 0.5) * cell));
      g.setTransform(AffineTransform.getScaleInstance(zoom, zoom));
      g.translate(pose.tx(), pose.ty());
      g.rotate(angle);
      g.fill(new ShapeWriter().toShape(piece(ids[i])));
      toPage.add(pose.inverse());
    }
    g.dispose();
    return new Scan(image, toPage);
  }

  /**
   * Tears across the piece's long direction, give or take 30 degrees, somewhere near its middle.
   */
  private void tear(Geometry piece, double roughness) {
    LineString narrowest = new MinimumDiameter(piece).getDiameter();
    Coordinate from = narrowest.getCoordinateN(0);
    Coordinate to = narrowest.getCoordinateN(1);
    double angle = StrictMath.atan2(to.y - from.y, to.x - from.x) + random.nextDouble() - 0.5;
    Coordinate centre = piece.getCentroid().getCoordinate();
    Pose line = Pose.of(angle, centre.x, centre.y);
    double aside = 0.4 * (random.nextDouble() - 0.5) * Math.sqrt(piece.getArea());
    int reach = (int) piece.getEnvelopeInternal().getDiameter();
    double[] path = new double[reach + 1];
    for (int wavelength = 4; wavelength <= 64; wavelength *= 2) {
      addNoise(path, wavelength, roughness * 0.3 * wavelength);
    }
    for (int side = -1; side <= 1; side += 2) {
      double[] lost = new double[path.length];
      addNoise(lost, 2, fray / 4);
      addNoise(lost, 9, fray / 4);
      Coordinate[] half = new Coordinate[path.length + 3];
      for (int i = 0; i < path.length; i++) {
        half[i] = at(line, 2 * i - reach, aside + path[i] + side * (fray / 2 + lost[i]));
      }
      half[path.length] = at(line, reach, side * 2 * reach);
      half[path.length + 1] = at(line, -reach, side * 2 * reach);
      half[path.length + 2] = half[0];
      Geometry parts = piece.intersection(GEOMETRY.createPolygon(half));
      pieces.add(
          IntStream.range(0, parts.getNumGeometries())
              .mapToObj(parts::getGeometryN)
              .max(Comparator.comparingDouble(Geometry::getArea))
              .orElseThrow());
    }
  }

  private void addNoise(double[] values, int wavelength, double amplitude) {
    double[] knots = random.doubles(values.length / wavelength + 3, -1, 1).toArray();
    int phase = random.nextInt(wavelength);
    for (int i = 0; i < values.length; i++) {
      int knot = (i + phase) / wavelength;
      double share = (i + phase) % wavelength / (double) wavelength;
      values[i] += amplitude * (knots[knot] + share * (knots[knot + 1] - knots[knot]));
    }
  }

  private static Coordinate at(Pose pose, double x, double y) {
    return new Coordinate(pose.applyX(x, y), pose.applyY(x, y));
  }

  /** Paragraphs of scribbled words: no font is needed, so every machine draws the same page. */
  private BufferedImage write(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = canvas(image, new Color(245, 242, 232));
    g.setColor(new Color(40, 35, 35));
    g.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    int margin = width / 10;
    for (int y = margin; y < height - margin; y += 26) {
      boolean last = random.nextInt(6) == 0;
      double end = last ? width * random.nextDouble(0.2, 0.8) : width - margin;
      for (double x = margin; x < end - 20; x += 12) {
        Path2D word = new Path2D.Double();
        word.moveTo(x, y);
        for (int strokes = 4 + random.nextInt(12); strokes > 0 && x < end; strokes--) {
          word.quadTo(
              x + random.nextInt(9) - 2, y - random.nextInt(26), x + 5, y - random.nextInt(5));
          x += 5;
        }
        g.draw(word);
      }
      y += last ? 26 : 0;
    }
    g.dispose();
    return image;
  }

  private static Graphics2D canvas(BufferedImage image, Color colour) {
    Graphics2D g = image.createGraphics();
    g.setColor(colour);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return g;
  }
}
