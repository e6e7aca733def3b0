package io.fragdist.group.internal;

import java.util.List;

/** Picks the glyphs that may be letters: not too small, not too thin, and not around others. */
final class Letters {
  /** A broken or ornate letter may have this many shaped parts within its hull. */
  private static final int MOST_PARTS = 8;

  private Letters() {}

  static List<Glyph> among(List<Glyph> glyphs) {
    List<Glyph> candidates = glyphs.stream().filter(Glyph::mayBeLetter).toList();
    BoxTree<Glyph> shaped =
        new BoxTree<>(
            candidates.stream().filter(glyph -> !glyph.isSolid()).toList(), glyph -> glyph.box);
    return candidates.stream().filter(glyph -> !enclosesMany(glyph, shaped)).toList();
  }

  private static boolean enclosesMany(Glyph glyph, BoxTree<Glyph> shaped) {
    List<Glyph> near = shaped.near(glyph.box, 0);
    if (near.size() <= MOST_PARTS) {
      return false;
    }
    Zone zone = new Zone(List.of(glyph));
    return near.stream().filter(other -> zone.contains(other.x(), other.y())).count() > MOST_PARTS;
  }
}
