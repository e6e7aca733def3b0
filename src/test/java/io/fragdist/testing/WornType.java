package io.fragdist.testing;

import io.fragdist.fragment.Fragment;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Random;

/** Letters as a hand press prints them: each a little turned, spread or starved, and rough. */
public final class WornType {
  /** About as often as in English. */
  public static final String LETTERS = "eeeeeettttaaaaoooiiinnnssshhrrrddllcumwfgypbvkTAISHWMB,.";

  public static final int SIDE = 56;
  private static final int GRAIN = 4;

  private WornType() {}

  /** Black on white, at 40 pixels to the em. */
  public static BufferedImage picture(char letter, Random random) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Color.WHITE);
    pen.rotate(0.03 * random.nextGaussian(), SIDE / 2.0, SIDE / 2.0);
    Font font = new Font("DejaVu Serif", Font.PLAIN, 40);
    pen.fill(
        font.createGlyphVector(pen.getFontRenderContext(), new char[] {letter})
            .getOutline(7 + random.nextFloat(), 40 + random.nextFloat()));
    byte[] greys = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    byte[] drawn = greys.clone();
    int across = SIDE / GRAIN + 2;
    double[] grain = random.doubles((long) across * across, -0.17, 0.17).toArray();
    double level = random.nextDouble(0.27, 0.5);
    for (int at = 0; at < greys.length; at++) {
      int x = at % SIDE;
      int y = at / SIDE;
      double cover = 0;
      for (int i = 0; i < 9 && x > 0 && y > 0 && x < SIDE - 1 && y < SIDE - 1; i++) {
        cover += (drawn[at + (i / 3 - 1) * SIDE + i % 3 - 1] & 0xFF) / (9 * 255.0);
      }
      double rough = 0;
      for (int i = 0; i < 4; i++) {
        double share =
            Math.abs(1 - i % 2 - x % GRAIN / (double) GRAIN)
                * Math.abs(1 - i / 2 - y % GRAIN / (double) GRAIN);
        rough += share * grain[(y / GRAIN + i / 2) * across + x / GRAIN + i % 2];
      }
      greys[at] = (byte) (cover > level + rough ? 0 : 255);
    }
    return image;
  }

  public static Fragment fragment(char letter, Random random) {
    return Fragment.of(picture(letter, random), argb -> (argb & 0xFF) == 0);
  }

  public static char anyLetter(Random random) {
    return LETTERS.charAt(random.nextInt(LETTERS.length()));
  }
}
