package io.fragdist.ingest.index;

import java.util.List;

/**
 * What is known of a page apart from its shapes.
 *
 * @param width in pixels
 * @param height in pixels
 * @param dpi pixels per inch
 * @param dpiAssumed whether the scan stated no usable resolution
 * @param pieces whether the shapes are pieces of paper rather than ink
 * @param minArea the fewest pixels of a component that was kept
 * @param dropped how many were smaller
 * @param warnings sentences for the user
 */
public record PageFacts(
    int width,
    int height,
    double dpi,
    boolean dpiAssumed,
    boolean pieces,
    long minArea,
    int dropped,
    List<String> warnings) {
  /** The same page after other shapes were left out. */
  public PageFacts with(long area, int leftOut, List<String> allWarnings) {
    return new PageFacts(
        width, height, dpi, dpiAssumed, pieces, area, leftOut, List.copyOf(allWarnings));
  }
}
