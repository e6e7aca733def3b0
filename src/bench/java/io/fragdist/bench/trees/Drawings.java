package io.fragdist.bench.trees;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Ball;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Shapes that stand in for the 2021 paper's pictures, and their covers as (x, y, radius) triples.
 */
final class Drawings {
  private Drawings() {}

  /** Stretches a shape over an image of the given size, and covers its pixels. */
  static double[] cover(Shape shape, int width, int height) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
    Rectangle2D bounds = shape.getBounds2D();
    Graphics2D pen = image.createGraphics();
    pen.scale(width / bounds.getWidth(), height / bounds.getHeight());
    pen.translate(-bounds.getX(), -bounds.getY());
    pen.fill(shape);
    pen.dispose();
    return triples(Fragment.of(image, argb -> (argb & 1) == 1).circles());
  }

  static double[] triples(List<Ball> circles) {
    return circles.stream()
        .flatMapToDouble(ball -> DoubleStream.of(ball.x(), ball.y(), ball.radius()))
        .toArray();
  }

  /** Lines of text in the font that PDFBox ships, so that no installed font matters. */
  static Shape text(List<String> lines) throws IOException {
    Font font;
    try (InputStream in =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(100f);
    } catch (FontFormatException e) {
      throw new IOException(e);
    }
    var context = new FontRenderContext(null, true, true);
    var text = new Path2D.Double();
    for (int line = 0; line < lines.size(); line++) {
      text.append(
          font.createGlyphVector(context, lines.get(line)).getOutline(0, 120 * line), false);
    }
    return text;
  }

  /** A square frame: a chain of rings, with larger ones at the corners. */
  static Shape border(int ringsPerSide) {
    var rings = new Path2D.Double();
    for (int row = 0; row < ringsPerSide; row++) {
      for (int column = 0; column < ringsPerSide; column++) {
        int edges =
            (row % (ringsPerSide - 1) == 0 ? 1 : 0) + (column % (ringsPerSide - 1) == 0 ? 1 : 0);
        if (edges > 0) {
          double radius = edges == 1 ? 5 : 8;
          rings.append(
              new Ellipse2D.Double(10 * column - radius, 10 * row - radius, 2 * radius, 2 * radius),
              false);
        }
      }
    }
    return new BasicStroke(1.5f).createStrokedShape(rings);
  }

  /** A sitting rabbit, made of ellipses: centre, half axes and tilt. */
  static Shape rabbit() {
    double[][] parts = {
      {58, 70, 33, 25, 0.35}, {72, 80, 21, 19, 0}, {32, 64, 14, 19, 0}, {22, 42, 18, 13, -0.35},
      {33, 17, 5, 19, 0.25}, {45, 23, 5, 19, 0.85}, {29, 86, 5, 14, 0.1}, {24, 97, 9, 3, 0},
      {62, 96, 22, 4, 0}, {96, 86, 7, 7, 0}
    };
    var rabbit = new Area();
    for (double[] part : parts) {
      AffineTransform place = AffineTransform.getTranslateInstance(part[0], part[1]);
      place.rotate(part[4]);
      rabbit.add(
          new Area(
              place.createTransformedShape(
                  new Ellipse2D.Double(-part[2], -part[3], 2 * part[2], 2 * part[3]))));
    }
    return rabbit;
  }

  /** A blob with an edge that is rough at every scale, as a torn piece's is. */
  static Shape tornPiece(long seed) {
    double[] phases = new Random(seed).doubles(900, 0, 2 * Math.PI).toArray();
    var edge = new Path2D.Double();
    for (int step = 0; step < 6000; step++) {
      double angle = step * Math.PI / 3000;
      double reach = 1000;
      for (int wave = 2; wave < phases.length; wave++) {
        reach += 250 * StrictMath.sin(wave * angle + phases[wave]) / wave;
      }
      double x = reach * StrictMath.cos(angle);
      double y = reach * StrictMath.sin(angle);
      if (step == 0) {
        edge.moveTo(x, y);
      }
      edge.lineTo(x, y);
    }
    edge.closePath();
    return edge;
  }
}
