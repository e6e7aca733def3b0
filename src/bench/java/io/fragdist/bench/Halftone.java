package io.fragdist.bench;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** {@code ./bench Halftone FILE.png [SPECKS]}: draws a picture as a screen of separate dots. */
public final class Halftone {
  private static final int PITCH = 10;

  private Halftone() {}

  public static void main(String[] arguments) throws IOException {
    write(Path.of(arguments[0]), arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20_000);
  }

  /** Staggered rows of dots, 2 to 8 pixels wide by the tone of a wavy picture. */
  static void write(Path file, int specks) throws IOException {
    int columns = (int) Math.ceil(Math.sqrt(specks));
    int side = (columns + 2) * PITCH;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, side, side);
    pen.setColor(Color.BLACK);
    for (int speck = 0; speck < specks; speck++) {
      int row = speck / columns;
      double x = PITCH * (1 + speck % columns + row % 2 * 0.5);
      double y = PITCH * (1.0 + row);
      double width = 5 + 3 * Math.sin(x / 130 + 2 * Math.cos(y / 210)) * Math.cos(y / 90);
      pen.fill(new Ellipse2D.Double(x - width / 2, y - width / 2, width, width));
    }
    pen.dispose();
    ImageIO.write(image, "png", file.toFile());
  }
}
