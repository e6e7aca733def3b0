package io.fragdist.ingest.ink;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import java.awt.Rectangle;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class HollowsTest {
  private static final int SIDE = 600;
  private static final int WHITE = 240;
  private static final IntPredicate BLOCK = in(new Rectangle(100, 100, 400, 300));
  private static final IntPredicate MIDDLE = in(new Rectangle(220, 200, 160, 100));

  private static IntPredicate in(Rectangle box) {
    return at -> box.contains(at % SIDE, at / SIDE);
  }

  private static long[] pixels(IntPredicate which) {
    return Bits.where(SIDE, SIDE, which::test).words();
  }

  private static long[] filled(IntPredicate found, IntUnaryOperator grey) {
    BitImage ink = Bits.where(SIDE, SIDE, found::test);
    Plane page = new Plane(SIDE, SIDE, new byte[SIDE * SIDE]);
    for (int at = 0; at < page.levels.length; at++) {
      page.levels[at] = (byte) grey.applyAsInt(at);
    }
    Hollows.fill(ink, Components.of(ink), page, WHITE);
    return ink.words();
  }

  @Test
  void fillsTheMiddleOfASolidButNotItsHole() {
    IntPredicate ring = BLOCK.and(MIDDLE.negate());

    assertThat(filled(ring, at -> BLOCK.test(at) ? 30 : WHITE)).isEqualTo(pixels(BLOCK));
    assertThat(filled(ring, at -> ring.test(at) ? 30 : 150)).isEqualTo(pixels(ring));
  }

  @Test
  void leavesDimPaperWithPrintOnItBesideASoftBlot() {
    IntPredicate print = at -> at / SIDE > 420 && at % SIDE % 20 < 3;

    assertThat(filled(BLOCK.or(print), at -> print.test(at) ? 30 : BLOCK.test(at) ? 170 : 180))
        .isEqualTo(pixels(BLOCK.or(print)));
  }
}
