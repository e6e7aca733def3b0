package io.fragdist.group.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A row's glyphs that reach into its band, in order, and the gaps between them in heights. */
final class Spacing {
  /** A glyph with its place in the row. */
  record Item(Glyph glyph, Extent place, Profile profile) {}

  final Row row;
  final List<Item> items = new ArrayList<>();

  /** Accents and specks, which have no say in where a word ends. */
  final List<Item> riders = new ArrayList<>();

  /** Gap i follows item i. */
  final double[] gaps;

  /** The row must be upright. */
  Spacing(Row row) {
    this.row = row;
    for (Glyph glyph : row.members()) {
      Item item = new Item(glyph, row.place(glyph), Profile.of(glyph, row));
      boolean speck = glyph.length < 0.2 * row.height;
      (speck || item.profile.filled() == 0 ? riders : items).add(item);
    }
    if (items.isEmpty()) {
      items.add(riders.remove(0));
    }
    items.sort(Comparator.comparingDouble(item -> item.place.centre()));
    gaps = gapsBetween(items.stream().map(Item::profile).toList());
    // A comma may fill the space after it, so the letters around it count too.
    double[] bare =
        gapsBetween(
            items.stream().map(item -> isStop(item) ? new Profile() : item.profile).toList());
    for (int i = 0; i < gaps.length; i++) {
      if (isStop(items.get(i)) && !isStop(items.get(i + 1)) && Double.isFinite(bare[i])) {
        gaps[i] = Math.max(gaps[i], 0.7 * bare[i]);
      }
    }
  }

  /** A full stop or a comma. */
  boolean isStop(Item item) {
    return item.place.top() > -0.05 * row.height
        && item.place.length() < 0.7 * row.height
        && item.place.height() > 0.2 * row.height
        && item.place.bottom() > 0.3 * row.height;
  }

  /** Each gap is between all that comes before and all that comes after. */
  private static double[] gapsBetween(List<Profile> profiles) {
    Profile[] after = profiles.toArray(Profile[]::new);
    for (int i = after.length - 2; i >= 0; i--) {
      after[i] = after[i].plus(after[i + 1]);
    }
    double[] gaps = new double[after.length - 1];
    Profile before = new Profile();
    for (int i = 0; i < gaps.length; i++) {
      before = before.plus(profiles.get(i));
      double least = before.gapTo(after[i + 1]);
      double w = 0.3;
      gaps[i] = (1 - w) * least + w * before.whiteTo(after[i + 1], least);
    }
    return gaps;
  }
}
