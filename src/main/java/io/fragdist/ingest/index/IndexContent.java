package io.fragdist.ingest.index;

import io.fragdist.ingest.raster.Mask;
import java.util.List;
import java.util.Optional;

/**
 * The content of an index.
 *
 * @param facts the page's size and how it was read
 * @param masks the components, by first pixel; each is connected and touches no other
 * @param centres each component's cover, as triples (x, y, q)
 * @param level 0 for components, 1 for words, 2 for lines, 3 for blocks
 * @param joinWithin the distance within which fragments were merged
 * @param groups the components of each fragment, ascending; ordered by their first
 * @param zones the fragments, if they are a user's; each component is then a group
 */
public record IndexContent(
    PageFacts facts,
    List<Mask> masks,
    List<int[]> centres,
    int level,
    double joinWithin,
    List<List<Integer>> groups,
    Optional<List<StoredZone>> zones) {
  /** A user's fragment, whose pixels need not be connected, nor ink, nor its own alone. */
  public record StoredZone(String name, String text, String kind, Mask pixels) {}

  public IndexContent withoutZones() {
    return new IndexContent(facts, masks, centres, level, joinWithin, groups, Optional.empty());
  }
}
