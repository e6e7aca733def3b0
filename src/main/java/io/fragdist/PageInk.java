package io.fragdist;

import io.fragdist.fragment.Fragment;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import io.fragdist.ingest.zones.PatchRuns;
import io.fragdist.tree.TreeOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes fragments of any part of a page. A patch that is taken whole keeps its tree. Immutable. */
final class PageInk {
  final PatchRuns runs;
  private final List<Fragment> patches;
  private final TreeOptions options;

  PageInk(List<Fragment> patches, int height, TreeOptions options) {
    this.patches = patches;
    this.options = options;
    runs = new PatchRuns(patches.stream().map(FragmentAccess::mask).toList(), height);
  }

  /** The ink in an area, but for that of the patches at the given places in the list. */
  Optional<Fragment> inkIn(Mask area, Set<Integer> without) {
    List<Fragment> parts = new ArrayList<>();
    runs.under(area)
        .forEach(
            (id, part) -> {
              if (!without.contains(id)) {
                Fragment patch = patches.get(id);
                parts.add(
                    part.area() == FragmentAccess.mask(patch).area()
                        ? patch
                        : filled(part, options));
              }
            });
    return parts.isEmpty() ? Optional.empty() : Optional.of(Fragment.merge(parts));
  }

  static Fragment filled(Mask area, TreeOptions options) {
    return Fragment.merge(FragmentAccess.coverLater(Components.of(area), options));
  }
}
