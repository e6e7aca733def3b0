package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Box;
import io.fragdist.group.TextLayout;
import io.fragdist.ingest.index.IndexWriter;
import io.fragdist.ingest.index.PageFacts;
import io.fragdist.ingest.pixels.JavaImages;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.raster.Raster;
import io.fragdist.ingest.zones.OutlineFill;
import io.fragdist.tree.TreeOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One page and its fragments. Coordinates are pixels of the page as a viewer shows it, and pixel
 * (x, y) is the square from (x, y) to (x + 1, y + 1). Immutable and thread-safe. A page keeps its
 * image in memory; its fragments do not. The colours of a JPEG are decoded, from memory, on the
 * first call of {@link #image} or {@link #cutout}.
 */
public final class Page {
  private static final int OPAQUE_BLACK = 0xFF000000;
  private static final int OPAQUE_WHITE = 0xFFFFFFFF;

  private final int number;
  private final PageFacts facts;
  private final @Nullable Raster raster;
  private final Grouping grouping;
  private final TreeOptions treeOptions;
  private @Nullable PageInk ink;

  Page(
      int number,
      PageFacts facts,
      @Nullable Raster raster,
      Grouping grouping,
      TreeOptions treeOptions) {
    this.treeOptions = treeOptions;
    this.number = number;
    this.facts = facts;
    this.raster = raster;
    this.grouping = grouping;
  }

  /** The same page and components, with other fragments. */
  Page with(PageFacts newFacts, Grouping newGrouping) {
    return new Page(number, newFacts, raster, newGrouping, treeOptions);
  }

  Page within(Box region) {
    List<String> warnings = new ArrayList<>(warnings());
    if (region.x() >= width()
        || region.y() >= height()
        || region.x() + region.width() <= 0
        || region.y() + region.height() <= 0) {
      warnings.add(
          "The region lies beside the page, which is " + width() + " by " + height() + " pixels.");
    }
    return with(facts.with(minArea(), dropped(), warnings), grouping.within(region));
  }

  PageFacts facts() {
    return facts;
  }

  synchronized PageInk ink() {
    if (ink == null) {
      ink = new PageInk(components(), height(), treeOptions);
    }
    return ink;
  }

  /** {@return the page's number in its file, counted from 1} */
  public int number() {
    return number;
  }

  /** {@return the width in pixels} */
  public int width() {
    return facts.width();
  }

  /** {@return the height in pixels} */
  public int height() {
    return facts.height();
  }

  /** {@return pixels per inch, which is the same across and down} */
  public double dpi() {
    return facts.dpi();
  }

  /** {@return whether the file stated no usable resolution, so that one was assumed} */
  public boolean dpiAssumed() {
    return facts.dpiAssumed();
  }

  /** {@return whether the fragments are ink or pieces of paper} */
  public Mode mode() {
    return facts.pieces() ? Mode.PIECES : Mode.INK;
  }

  /** {@return what counts as one fragment; {@link Level#COMPONENT} for pieces} */
  public Level level() {
    return grouping.level;
  }

  /** {@return the fewest pixels that a component needed to be kept} */
  public long minArea() {
    return facts.minArea();
  }

  /**
   * {@return the number of specks that were smaller than {@link #minArea}} With a {@link
   * FragmentFile}, it is the number of its zones that gave no fragment.
   */
  public int dropped() {
    return facts.dropped();
  }

  /** {@return sentences about anything that may make the result differ from what is expected} */
  public List<String> warnings() {
    return facts.warnings();
  }

  /**
   * {@return the fragments, ordered by their first pixel, row by row} A fragment's place in this
   * unmodifiable list is its id. Those of a {@link FragmentFile} are in its order, and may overlap.
   */
  public List<Fragment> fragments() {
    return grouping.fragments;
  }

  /**
   * Tells where a fragment came from.
   *
   * @param id the fragment's place in {@link #fragments}
   * @return its zone in a {@link FragmentFile}, or nothing if fragdist found it
   * @throws IllegalArgumentException if there is no such fragment
   */
  public Optional<Zone> zone(int id) {
    requireId(id);
    return Optional.ofNullable(grouping.zones).map(zones -> zones.get(id));
  }

  /**
   * Takes the pixels of {@link #components} whose centres lie in an area. The first call indexes
   * the page's ink; after that the time follows the area's height and the ink in it.
   *
   * @param area any geometry, valid or not, in the page's pixels; points and lines hold nothing
   * @return the ink, which need not be connected, or nothing if there is none
   */
  public Optional<Fragment> inkIn(Geometry area) {
    return new OutlineFill(width(), height(), 1, 1)
        .pixelsIn(area)
        .flatMap(pixels -> ink().inkIn(pixels, Set.of()));
  }

  /**
   * {@return the connected patches before any grouping, ordered by their first pixel} They are the
   * whole page's, whatever region or zones the fragments are from.
   */
  public List<Fragment> components() {
    return grouping.components;
  }

  /** {@return the words, lines and blocks of {@link #components}, found on the first call} */
  public TextLayout textLayout() {
    return grouping.layout();
  }

  /**
   * Tells whether a fragment may go on beyond the page.
   *
   * @param id the fragment's place in {@link #fragments}
   * @return whether it touches the page's edge
   * @throws IllegalArgumentException if there is no such fragment
   */
  public boolean isCut(int id) {
    Box box = fragments().get(requireId(id)).bounds();
    return box.x() == 0
        || box.y() == 0
        || box.x() + box.width() == width()
        || box.y() + box.height() == height();
  }

  /** {@return a new copy of the page's image, or nothing if the page comes from an index} */
  public Optional<BufferedImage> image() {
    return raster == null ? Optional.empty() : Optional.of(JavaImages.toImage(raster));
  }

  /**
   * Cuts a fragment out of the page. From an index, ink is plain black and pieces are plain white.
   *
   * @param id the fragment's place in {@link #fragments}
   * @return an ARGB image of the fragment's bounding box, transparent outside the fragment
   * @throws IllegalArgumentException if there is no such fragment
   */
  public BufferedImage cutout(int id) {
    Mask mask = FragmentAccess.mask(fragments().get(requireId(id)));
    BufferedImage cutout =
        new BufferedImage(mask.width(), mask.height(), BufferedImage.TYPE_INT_ARGB);
    int[] colours = new int[mask.width()];
    Arrays.fill(colours, facts.pieces() ? OPAQUE_WHITE : OPAQUE_BLACK);
    for (int run = 0; run < mask.runCount(); run++) {
      int start = mask.start(run);
      if (raster != null) {
        JavaImages.argb(raster, mask.y(run), start, mask.end(run), colours);
      }
      cutout
          .getRaster()
          .setDataElements(
              start - mask.left(), mask.y(run) - mask.top(), mask.end(run) - start, 1, colours);
    }
    return cutout;
  }

  /**
   * Stores the page without its image. {@link Fragdist#open} reads it back, with the same fragments
   * and distances, and needs neither the scan nor OpenCV for that.
   *
   * @param out where the index goes; it is flushed and left open
   * @throws IOException if writing fails
   */
  public void writeIndex(OutputStream out) throws IOException {
    IndexWriter.write(IndexedPages.content(facts, grouping), out);
  }

  private int requireId(int id) {
    if (id < 0 || id >= fragments().size()) {
      throw new IllegalArgumentException(
          "id must be from 0 to below " + fragments().size() + ", but is " + id);
    }
    return id;
  }
}
