package io.fragdist.ingest.ink;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.filter.Plane;
import io.fragdist.ingest.raster.BitImage;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InkNetworkTest {
  /** In grey levels: what floats may differ by from doubles. */
  private static final double ROUNDING = 0.02;

  private static Plane part(Hardship hardship, int width, int height) {
    Plane page = new Plane(Hardship.WIDTH, Hardship.HEIGHT, hardship.page(1).page().grey());
    byte[] levels = new byte[width * height];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) page.at((30 + i % width) % page.width, 30 + i / width);
    }
    return new Plane(width, height, levels);
  }

  /** The sizes leave ragged blocks, odd maps, several tiles, and rows longer than a tile. */
  @ParameterizedTest
  @CsvSource({
    "STAINS, 515, 397, 4",
    "STAINS, 1031, 530, 8",
    "FINE_PRINT, 128, 64, 4",
    "NOISE, 1, 90, 8",
    "GRAPH_PAPER, 70, 2, 4",
    "NONE, 16500, 19, 4"
  })
  void agreesWithItsSlowTwinOnEveryPixel(Hardship hardship, int width, int height, int side)
      throws IOException {
    Plane page = part(hardship, width, height);
    SlowNetwork twin = new SlowNetwork(page, side);

    BitImage ink = new FittedInk(page, side, 2).belowThreshold(2);

    BitImage wrong =
        Bits.where(
            width,
            height,
            i ->
                twin.margin(i % width, i / width) * (ink.get(i % width, i / width) ? -1 : 1)
                    > ROUNDING);
    assertThat(Bits.count(wrong)).isZero();
    assertThat(Bits.count(ink)).isGreaterThanOrEqualTo(width * height / 500);
  }

  @Test
  void theWeightsAreSmall() throws IOException {
    try (InputStream in = InkNetwork.class.getResourceAsStream("network.bin")) {
      assertThat(in.readAllBytes().length).isLessThanOrEqualTo(300_000);
    }
  }
}
