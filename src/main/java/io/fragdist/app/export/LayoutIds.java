package io.fragdist.app.export;

import io.fragdist.Page;
import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.group.NonText;
import io.fragdist.group.TextBlock;
import io.fragdist.group.TextLine;
import io.fragdist.group.Word;
import io.fragdist.ingest.zones.PatchRuns;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** For each of a page's components, its kind and the ids in {@code page.xml} that it is part of. */
final class LayoutIds {
  final String[] kind;

  // Empty where there is none.
  final String[] word;
  final String[] line;
  final String[] block;

  final PatchRuns runs;

  LayoutIds(Page page) {
    runs =
        new PatchRuns(page.components().stream().map(FragmentAccess::mask).toList(), page.height());
    word = new String[page.components().size()];
    Arrays.fill(word, "");
    line = word.clone();
    block = word.clone();
    kind = word.clone();
    int regions = 0;
    for (TextBlock region : page.textLayout().blocks()) {
      String blockId = "r" + ++regions;
      int lines = 0;
      for (TextLine text : region.lines()) {
        String lineId = blockId + "_l" + ++lines;
        int words = 0;
        for (Word each : text.words()) {
          name(word, each.members(), lineId + "_w" + ++words);
          name(line, each.members(), lineId);
          name(block, each.members(), blockId);
          name(kind, each.members(), "text");
        }
      }
    }
    for (NonText other : page.textLayout().nonText()) {
      name(kind, other.members(), other.kind().name().toLowerCase(Locale.ROOT));
      name(block, other.members(), isRegion(other) ? "r" + ++regions : "");
    }
  }

  /** Frames and noise have no element. */
  static boolean isRegion(NonText other) {
    return other.kind() == NonText.Kind.PICTURE || other.kind() == NonText.Kind.RULE;
  }

  private static void name(String[] names, List<Integer> components, String name) {
    components.forEach(component -> names[component] = name);
  }
}
