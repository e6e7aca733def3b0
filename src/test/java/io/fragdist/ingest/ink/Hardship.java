package io.fragdist.ingest.ink;

import io.fragdist.ingest.filter.Figures;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.util.Random;

/** The kinds of generated page. A seed picks the type, its size, the paper and the scanner. */
public enum Hardship {
  NONE,
  HANDWRITING,
  FINE_PRINT,
  PALE_FINE_PRINT,
  LARGE_AND_SOFT,
  NOISE,
  UNEVEN_LIGHT,
  DIM,
  SHOW_THROUGH,
  STAINS,
  PALE_BESIDE_BLACK,
  PENCIL_BETWEEN_LINES,
  PALE_ON_BLACK_LID,
  CARPET,
  HALFTONE,
  GRAPH_PAPER,
  HIGHLIGHTS,
  NEGATIVE,
  SMALL_PALE_BESIDE_BLACK,
  PENCIL_ON_A_FORM,
  FAINT_WRITING,
  FIBRES,
  TONED_DENSE_PRINT,
  COLOURED_HEADING,
  GUTTER,
  RED_PRINT,
  STAVES,
  SHOW_THROUGH_BELOW,
  HARD_SHADOW,
  DOT_SCREEN;

  static final int WIDTH = 720;
  static final int HEIGHT = 560;

  /** Where the text is, on which a page is judged. */
  static final Rectangle TEXT = new Rectangle(20, 20, 680, 330);

  /** Where something else may be. */
  static final Rectangle FOOT = new Rectangle(0, 370, WIDTH, HEIGHT - 370);

  private static final Rectangle ALL = new Rectangle(WIDTH, HEIGHT);

  public InkScore page(long seed) {
    Random random = new Random(new Random(seed).nextLong() + ordinal());
    GreyPage page = new GreyPage(WIDTH, HEIGHT, seed);
    draw(page, random);
    double white = random.nextDouble(190, 250);
    double blur = random.nextDouble(0.5, 1.1);
    double noise = random.nextDouble(1, 4);
    InkScore scan =
        switch (this) {
          case FINE_PRINT, PALE_FINE_PRINT, SMALL_PALE_BESIDE_BLACK, FAINT_WRITING ->
              page.scan(10, white, blur / 2, noise / 2);
          case LARGE_AND_SOFT -> page.scan(10, white, 2.2 * blur, noise);
          case NOISE -> page.scan(10, white, blur, 10 + 2 * noise);
          case DIM -> page.scan(2, white / 7, blur, noise / 5);
          case NEGATIVE -> page.scan(white, 25, blur, noise);
          default -> page.scan(10, white, blur, noise);
        };
    return scan.above(FOOT.y - 8);
  }

  private void draw(GreyPage page, Random random) {
    double size = random.nextDouble(22, 46);
    double black = random.nextDouble(0.65, 0.95);
    double pale = random.nextDouble(0.16, 0.35);
    double any = random.nextDouble(0.3, 0.9);
    double share = random.nextDouble();
    switch (this) {
      case NONE, DIM -> page.print(TEXT, size, 1.3, black);
      case HANDWRITING -> page.write(TEXT, 1.6 * size, any);
      case FINE_PRINT -> page.print(TEXT, 9 + 6 * share, 1.1, black);
      case PALE_FINE_PRINT -> page.print(TEXT, 10 + 6 * share, 1.1, pale + 0.1);
      case LARGE_AND_SOFT -> page.print(TEXT, 2.5 * size, 1.2, any);
      case NOISE -> page.print(TEXT, size + 8, 1.3, black);
      case UNEVEN_LIGHT ->
          page.print(TEXT, size, 1.3, any).cover(ALL, (x, y) -> 1 - 0.7 * x / WIDTH);
      case SHOW_THROUGH ->
          page.print(new Rectangle(20, 20, 420, 330), size, 1.6, black)
              .showThrough(TEXT, size, 1.6 + 1.5 * share, pale + 0.1);
      case STAINS ->
          page.write(TEXT, 1.6 * size, black)
              .tint(Figures.torn(250, 200, 110, random.nextLong()), 2 + 10 * share, pale + 0.1)
              .texture(ALL, 3, 1, 0.025);
      case PALE_BESIDE_BLACK ->
          page.print(new Rectangle(20, 10, 680, 90), 1.4 * size, 2, 0.95)
              .print(new Rectangle(20, 110, 680, 240), size, 1.3, pale);
      case PENCIL_BETWEEN_LINES -> {
        for (int top = 10; top < 300; top += 115) {
          page.print(new Rectangle(20, top, 680, 50), 0.8 * size, 3, black)
              .write(new Rectangle(20, top + 30, 680, 85), 40, pale + 0.1);
        }
      }
      case PALE_ON_BLACK_LID -> page.print(TEXT, size, 1.3, pale).tint(FOOT, 0, 0.95);
      case CARPET -> page.print(TEXT, size, 1.3, any).texture(FOOT, 2 + 4 * share, 0.45, 0.17);
      case HALFTONE -> page.print(TEXT, size, 1.3, any).halftone(FOOT, 3 + 4 * share);
      case GRAPH_PAPER ->
          page.print(TEXT, size + 6, 1.5, black).grid(10 + 50 * share * share, 1.6, pale + 0.05);
      case HIGHLIGHTS -> {
        page.print(TEXT, size, 1.6, black);
        for (double top = TEXT.y + 0.1 * size; top < 320; top += 1.6 * size) {
          int left = random.nextInt(500);
          page.tint(new Rectangle(left, (int) top, 170, (int) (1.2 * size)), share, pale + 0.1);
        }
      }
      case SMALL_PALE_BESIDE_BLACK ->
          page.print(new Rectangle(20, 10, 680, 150), 1.2 * size, 1.2, 0.95)
              .print(new Rectangle(20, 170, 680, 180), 12 + 8 * share, 1.3, pale + 0.1);
      case PENCIL_ON_A_FORM -> {
        for (int top = 10; top < 300; top += 85) {
          page.write(new Rectangle(20, top, 680, 85), 40, pale + 0.1)
              .ink(new Rectangle(10, top + 53, 700, 3), black);
        }
      }
      case FAINT_WRITING -> page.write(TEXT, 2 * size, pale / 2);
      case FIBRES -> page.print(TEXT, size + 10, 2.5, black).fibres(pale);
      case NEGATIVE -> page.print(TEXT, size, 1.3, black).tint(FOOT, 0, 1);
      default -> drawOrdinary(page, size, black, share);
    }
  }

  private void drawOrdinary(GreyPage page, double size, double black, double share) {
    Rectangle head = new Rectangle(20, 10, 680, 200);
    Rectangle body = new Rectangle(20, 210, 680, 140);
    switch (this) {
      case TONED_DENSE_PRINT ->
          page.print(TEXT, 14 + 6 * share, 1.05, black)
              .tint(new Rectangle(300, 0, WIDTH, HEIGHT), 30, 0.4)
              .texture(ALL, 4, 1, 0.03);
      case COLOURED_HEADING ->
          page.print(head, 150, 2, 0.25 + 0.2 * share).print(body, size, 1.3, black);
      case GUTTER ->
          page.print(TEXT, size, 1.3, black).cover(ALL, (x, y) -> 1 - 0.75 * Math.exp(-x / 70));
      case RED_PRINT -> page.print(head, size, 1.2, black).print(body, size, 1.2, black / 2);
      case STAVES -> {
        for (int line = 0; line < 20; line++) {
          page.ink(new Rectangle(20, 30 + line / 5 * 80 + line % 5 * 10, 680, 2), black);
          page.ink(
              new Ellipse2D.Double(40 + 31 * line, 30 + line % 4 * 80 + line % 7 * 5, 14, 10),
              black);
        }
      }
      case SHOW_THROUGH_BELOW ->
          page.print(new Rectangle(20, 10, 680, 110), size, 1.3, black)
              .showThrough(TEXT, size, 1.5 + share, 0.3 * black);
      case HARD_SHADOW ->
          page.print(TEXT, size, 1.3, black).tint(Figures.torn(300, 200, 150, 1), 2, 0.55);
      case DOT_SCREEN ->
          page.print(TEXT, size + 8, 1.3, black)
              .cover(head, (x, y) -> x % 6 < 2 && y % 6 < 2 ? 1 - black : 1);
      default -> throw new IllegalStateException(name());
    }
  }
}
