package io.fragdist.ingest.zones;

import io.fragdist.ingest.pixels.Unreadable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One page of a file of zones. Only its reader changes it. */
public final class ZonePage {
  /** What the levels are called, in their order. */
  public static final List<String> LEVELS = List.of("glyph", "word", "line", "region");

  static final int GLYPH = 0;
  static final int WORD = 1;
  static final int LINE = 2;
  static final int REGION = 3;

  /** Sides that are rounded at two resolutions, or in millimetres, agree within this share. */
  private static final double SAME_SHAPE = 0.005;

  public final List<String> warnings = new ArrayList<>();

  /** In the file's units; 0 if it is not stated. */
  private final double width;

  private final double height;

  /** 0 for pixels. */
  private final double unitsPerInch;

  private final List<List<StatedZone>> levels;

  ZonePage(double width, double height, double unitsPerInch, boolean hasLevels) {
    this.width = width;
    this.height = height;
    this.unitsPerInch = unitsPerInch;
    levels =
        Stream.<List<StatedZone>>generate(ArrayList::new)
            .limit(hasLevels ? LEVELS.size() : 1)
            .toList();
  }

  public boolean hasLevels() {
    return levels.size() > 1;
  }

  /** In the file's order. A file without levels has the same zones at all of them. */
  public List<StatedZone> zones(int level) {
    return levels.get(hasLevels() ? level : 0);
  }

  /** Keeps the next place in the file's order, for a zone that is known only at its end. */
  int reserve(int level) {
    zones(level).add(new StatedZone("", "", "", Rings.EMPTY));
    return zones(level).size() - 1;
  }

  void set(int level, int place, StatedZone zone) {
    String noun = hasLevels() ? LEVELS.get(level) : "feature";
    zones(level).set(place, zone.orNamed(noun + " " + (place + 1)));
  }

  void add(int level, StatedZone zone) {
    set(level, reserve(level), zone);
  }

  /** Whether only the scan's resolution can tell where the zones are. */
  public boolean dependsOnDpi() {
    return unitsPerInch > 0 && !hasSize();
  }

  private boolean hasSize() {
    return width > 0 && height > 0;
  }

  /** The factors for x and y that take the file's coordinates to the pixels of a page. */
  public double[] scaleTo(int pageWidth, int pageHeight, double dpi) throws Unreadable {
    if (!hasSize()) {
      double scale = unitsPerInch > 0 ? dpi / unitsPerInch : 1;
      return new double[] {scale, scale};
    }
    double x = pageWidth / width;
    double y = pageHeight / height;
    double rounding = 1 / Math.min(Math.min(width, height), Math.min(pageWidth, pageHeight));
    if (Math.abs(x / y - 1) > SAME_SHAPE + rounding) {
      throw new Unreadable(
          ("its page is " + plain(width) + " by " + plain(height) + ", and the scan's is ")
              + (pageWidth + " by " + pageHeight + " pixels, which is another shape"),
          "give the scan that the fragments were drawn on, neither cropped nor turned");
    }
    return new double[] {x, y};
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
