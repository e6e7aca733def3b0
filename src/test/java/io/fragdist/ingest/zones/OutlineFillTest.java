package io.fragdist.ingest.zones;

import static org.assertj.core.api.Assertions.assertThat;

import io.fragdist.ingest.filter.Bits;
import io.fragdist.ingest.raster.BitImage;
import io.fragdist.ingest.raster.Components;
import io.fragdist.ingest.raster.Mask;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class OutlineFillTest {
  private static final int WIDTH = 70;
  private static final int HEIGHT = 50;
  private static final BitImage PAGE = new BitImage(WIDTH, HEIGHT);

  private static Geometry tangle(Random random, int corners) {
    return Rings.polygon(
        Stream.generate(() -> new Coordinate(random.nextDouble(-9, 60), random.nextDouble(-9, 60)))
            .limit(corners)
            .toList());
  }

  private static long[] bits(Optional<Mask> mask) {
    return mask.map(pixels -> Bits.of(PAGE, pixels)).orElse(PAGE).words();
  }

  private static void assertFillsLikeJts(Geometry given, Geometry valid, double scale) {
    BitImage expected =
        Bits.where(
            WIDTH,
            HEIGHT,
            i ->
                SimplePointInAreaLocator.isContained(
                    new Coordinate((i % WIDTH + 0.5) / scale, (i / WIDTH + 0.5) / scale), valid));
    assertThat(bits(new OutlineFill(WIDTH, HEIGHT, scale, scale).pixelsIn(given)))
        .isEqualTo(expected.words());
  }

  @Property(seed = "1", tries = 60)
  void takesThePixelsWhoseCentresJtsFindsInside(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = random.nextDouble(0.5, 2);
    Geometry crossed = tangle(random, 4);
    Geometry holed =
        GeometryFixer.fix(tangle(random, 9)).symDifference(GeometryFixer.fix(tangle(random, 7)));
    Geometry both = Rings.FACTORY.createGeometryCollection(new Geometry[] {crossed, holed});

    assertFillsLikeJts(crossed, GeometryFixer.fix(crossed), scale);
    assertFillsLikeJts(holed, holed, scale);
    assertFillsLikeJts(both, GeometryFixer.fix(both), scale);
  }

  @Test
  void neighboursShareNoPixelAndLeaveNoneOut() throws ParseException {
    OutlineFill fill = new OutlineFill(WIDTH, HEIGHT, 1, 1);
    Mask upper = fill.pixelsIn(new WKTReader().read("POLYGON((0 0,9 0,9 9,0 0))")).orElseThrow();
    Mask lower = fill.pixelsIn(new WKTReader().read("POLYGON((0 0,0 9,9 9,0 0))")).orElseThrow();

    assertThat(upper.area() + lower.area()).isEqualTo(81);
    assertThat(Mask.union(List.of(upper, lower)).area()).isEqualTo(81);
    assertThat(fill.pixelsIn(new WKTReader().read("LINESTRING(0 0,9 9)"))).isEmpty();
  }

  @Property(seed = "2", tries = 30)
  void resizesAndFindsPatchesAsBruteForceDoes(@ForAll long seed) {
    Random random = new Random(seed);
    BitImage ink = Bits.where(WIDTH, HEIGHT, i -> random.nextInt(3) == 0);
    List<Mask> patches = Components.of(ink);
    Mask all = Mask.union(patches);
    double scale = random.nextDouble(0.4, 1);
    Mask area =
        new OutlineFill(WIDTH, HEIGHT, 1, 1).pixelsIn(Rings.box(3, 5, 41, 30)).orElseThrow();

    assertThat(bits(new OutlineFill(WIDTH, HEIGHT, scale, scale).resized(all)))
        .isEqualTo(
            Bits.where(
                    WIDTH,
                    HEIGHT,
                    i ->
                        ink.get(
                            (int) ((i % WIDTH + 0.5) / scale), (int) ((i / WIDTH + 0.5) / scale)))
                .words());
    assertThat(Components.of(all)).usingRecursiveComparison().isEqualTo(patches);
    var under = new PatchRuns(patches, HEIGHT).under(area);
    for (int id = 0; id < patches.size(); id++) {
      assertThat(bits(Optional.ofNullable(under.get(id))))
          .isEqualTo(Bits.and(Bits.of(PAGE, patches.get(id)), Bits.of(PAGE, area)).words());
    }
  }
}
