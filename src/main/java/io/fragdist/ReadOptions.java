package io.fragdist;

import io.fragdist.geometry.Box;
import io.fragdist.ingest.pixels.DecodeOptions;
import io.fragdist.internal.support.Parallel;
import io.fragdist.internal.support.Require;
import io.fragdist.tree.TreeOptions;
import java.awt.Color;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How a scan is read, and what counts as a fragment. Immutable.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withLevel(Level.WORD).withMinArea(1);
 * }</pre>
 *
 * <p>An index holds fragments that are already found. It heeds the level, the joining distance, the
 * region, a larger least area, the tree options and the limits; what is not set stays as it was
 * written. Asking it for another mode, resolution or background, or to remove rules, gives a
 * warning.
 */
public final class ReadOptions {
  /** The most pixels that a page may have, unless {@link #withMaxPixels} says otherwise. */
  public static final long DEFAULT_MAX_PIXELS = 300_000_000;

  static final double DEFAULT_ASSUMED_DPI = 300;

  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  /** Written only before the options that hold it are made, so the final field publishes it. */
  private static final class Values {
    Mode mode = Mode.INK;
    @Nullable Level level;
    Binarization binarization = Binarization.AUTO;
    boolean rulesRemoved;
    OptionalInt backgroundRgb = OptionalInt.empty();
    boolean hasBackground = true;
    OptionalLong minArea = OptionalLong.empty();
    OptionalDouble joinWithin = OptionalDouble.empty();
    @Nullable Box region;
    OptionalDouble dpi = OptionalDouble.empty();
    double assumedDpi = DEFAULT_ASSUMED_DPI;
    String password = "";
    long maxPixels = DEFAULT_MAX_PIXELS;
    TreeOptions treeOptions = TreeOptions.defaults();
    OptionalInt threads = OptionalInt.empty();

    Values copy() {
      Values copy = new Values();
      copy.mode = mode;
      copy.level = level;
      copy.binarization = binarization;
      copy.rulesRemoved = rulesRemoved;
      copy.backgroundRgb = backgroundRgb;
      copy.hasBackground = hasBackground;
      copy.minArea = minArea;
      copy.joinWithin = joinWithin;
      copy.region = region;
      copy.dpi = dpi;
      copy.assumedDpi = assumedDpi;
      copy.password = password;
      copy.maxPixels = maxPixels;
      copy.treeOptions = treeOptions;
      copy.threads = threads;
      return copy;
    }
  }

  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  /** {@return options that find patches of ink at the scan's own resolution, on all cores} */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Chooses between ink, the default, and pieces of paper.
   *
   * @param mode what to look for
   * @return the changed options
   */
  public ReadOptions withMode(Mode mode) {
    Values changed = values.copy();
    changed.mode = Objects.requireNonNull(mode, "mode");
    return new ReadOptions(changed);
  }

  /**
   * Groups ink into words, lines or blocks. Pieces are never grouped by level.
   *
   * @param level what counts as one fragment; {@link Level#COMPONENT} by default
   * @return the changed options
   */
  public ReadOptions withLevel(Level level) {
    Values changed = values.copy();
    changed.level = Objects.requireNonNull(level, "level");
    return new ReadOptions(changed);
  }

  /**
   * Chooses how ink is told from paper.
   *
   * @param binarization the method; {@link Binarization#AUTO} by default
   * @return the changed options
   */
  public ReadOptions withBinarization(Binarization binarization) {
    Values changed = values.copy();
    changed.binarization = Objects.requireNonNull(binarization, "binarization");
    return new ReadOptions(changed);
  }

  /**
   * Erases ruled lines, underlines and grids before the ink is split into patches, so that letters
   * which touch them stand free. Strokes that cross a rule stay whole. Pieces are not affected.
   *
   * @param removed whether to erase them; false by default
   * @return the changed options
   */
  public ReadOptions withRulesRemoved(boolean removed) {
    Values changed = values.copy();
    changed.rulesRemoved = removed;
    return new ReadOptions(changed);
  }

  /**
   * States the colour behind the pieces, which is otherwise estimated.
   *
   * @param background the colour; its alpha is ignored
   * @return the changed options
   */
  public ReadOptions withBackground(Color background) {
    Values changed = values.copy();
    changed.backgroundRgb = OptionalInt.of(background.getRGB() & 0xFFFFFF);
    changed.hasBackground = true;
    return new ReadOptions(changed);
  }

  /**
   * States that the pieces come cropped: in {@link Mode#PIECES}, each page is one piece, edge to
   * edge. Of this and {@link #withBackground}, the later call counts.
   *
   * @return the changed options
   */
  public ReadOptions withoutBackground() {
    Values changed = values.copy();
    changed.hasBackground = false;
    return new ReadOptions(changed);
  }

  /**
   * Drops specks before anything is grouped. The default follows the mode and the resolution.
   *
   * @param minArea the fewest pixels that are kept; 1 keeps everything
   * @return the changed options
   * @throws IllegalArgumentException if the area is negative
   */
  public ReadOptions withMinArea(long minArea) {
    if (minArea < 0) {
      throw new IllegalArgumentException("minArea must be 0 or more, but is " + minArea);
    }
    Values changed = values.copy();
    changed.minArea = OptionalLong.of(minArea);
    return new ReadOptions(changed);
  }

  /**
   * Merges the fragments of the chosen level that are linked by a chain of small gaps.
   *
   * @param distance the widest such gap in pixels, inclusive; 0, the default, merges nothing
   * @return the changed options
   * @throws IllegalArgumentException if the distance is negative or not finite
   */
  public ReadOptions withJoinWithin(double distance) {
    Values changed = values.copy();
    changed.joinWithin = OptionalDouble.of(Require.finiteAndNotNegative("joinWithin", distance));
    return new ReadOptions(changed);
  }

  /**
   * Keeps only the fragments whose centroids lie in a box, after they are grouped and joined.
   * Coordinates stay the page's. The box lacks its right and lower side, so boxes that tile a page
   * share no fragment.
   *
   * @param region in the page's pixels; by default, all of the page
   * @return the changed options
   */
  public ReadOptions withRegion(Box region) {
    Values changed = values.copy();
    changed.region = Objects.requireNonNull(region, "region");
    return new ReadOptions(changed);
  }

  /**
   * Resamples every page, which is otherwise read at its own resolution.
   *
   * @param dpi pixels per inch
   * @return the changed options
   * @throws IllegalArgumentException if the resolution is not positive and finite
   */
  public ReadOptions withDpi(double dpi) {
    Values changed = values.copy();
    changed.dpi = OptionalDouble.of(positive("dpi", dpi));
    return new ReadOptions(changed);
  }

  /**
   * Sets the resolution of image files that state none, or only a camera's 72 or 96 dpi.
   *
   * @param dpi pixels per inch; 300 by default
   * @return the changed options
   * @throws IllegalArgumentException if the resolution is not positive and finite
   */
  public ReadOptions withAssumedDpi(double dpi) {
    Values changed = values.copy();
    changed.assumedDpi = positive("assumedDpi", dpi);
    return new ReadOptions(changed);
  }

  /**
   * Opens locked PDFs. Files that need no password still open. No message repeats the password.
   *
   * @param password the user's or the owner's
   * @return the changed options
   */
  public ReadOptions withPassword(String password) {
    Values changed = values.copy();
    changed.password = Objects.requireNonNull(password, "password");
    return new ReadOptions(changed);
  }

  /**
   * Refuses larger pages, and larger images within a page, before they are decoded.
   *
   * @param maxPixels the limit; {@link #DEFAULT_MAX_PIXELS} by default
   * @return the changed options
   * @throws IllegalArgumentException if the limit is less than 1
   */
  public ReadOptions withMaxPixels(long maxPixels) {
    if (maxPixels < 1) {
      throw new IllegalArgumentException("maxPixels must be 1 or more, but is " + maxPixels);
    }
    Values changed = values.copy();
    changed.maxPixels = maxPixels;
    return new ReadOptions(changed);
  }

  /**
   * Chooses how each fragment's ball tree is built.
   *
   * @param treeOptions the builder and its settings
   * @return the changed options
   */
  public ReadOptions withTreeOptions(TreeOptions treeOptions) {
    Values changed = values.copy();
    changed.treeOptions = Objects.requireNonNull(treeOptions, "treeOptions");
    return new ReadOptions(changed);
  }

  /**
   * Limits the threads that work on one page. The result is the same for any number.
   *
   * @param threads how many, the caller's among them; one for each core by default
   * @return the changed options
   * @throws IllegalArgumentException if there are fewer than 1
   */
  public ReadOptions withThreads(int threads) {
    Values changed = values.copy();
    changed.threads = OptionalInt.of(Require.atLeast("threads", threads, 1));
    return new ReadOptions(changed);
  }

  Mode mode() {
    return values.mode;
  }

  Optional<Level> level() {
    return Optional.ofNullable(values.level);
  }

  Binarization binarization() {
    return values.binarization;
  }

  boolean rulesRemoved() {
    return values.rulesRemoved;
  }

  OptionalInt backgroundRgb() {
    return values.backgroundRgb;
  }

  boolean hasBackground() {
    return values.hasBackground;
  }

  OptionalLong minArea() {
    return values.minArea;
  }

  OptionalDouble joinWithin() {
    return values.joinWithin;
  }

  Optional<Box> region() {
    return Optional.ofNullable(values.region);
  }

  TreeOptions treeOptions() {
    return values.treeOptions;
  }

  int threads() {
    return values.threads.orElse(Parallel.allCores());
  }

  DecodeOptions decoding() {
    return new DecodeOptions(values.dpi, values.assumedDpi, values.password, values.maxPixels);
  }

  private static double positive(String name, double value) {
    if (Require.finite(name, value) <= 0) {
      throw new IllegalArgumentException(name + " must be more than 0, but is " + value);
    }
    return value;
  }
}
