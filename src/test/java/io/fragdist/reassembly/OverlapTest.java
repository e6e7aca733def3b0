package io.fragdist.reassembly;

import static io.fragdist.reassembly.Placements.box;
import static io.fragdist.reassembly.Placements.nearPair;
import static io.fragdist.reassembly.Placements.polygon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Pose;
import io.fragdist.reassembly.Placements.Pair;
import io.fragdist.testing.RandomShapes;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

class OverlapTest {
  @Property(seed = "1", tries = 300)
  void agreesWithJts(@ForAll long seed) {
    Pair pair = nearPair(new Random(seed));
    // A fixed grid keeps JTS right where edges coincide up to rounding.
    double truth =
        OverlayNG.overlay(
                pair.a().outline(),
                pair.b().outline(),
                OverlayNG.INTERSECTION,
                new PrecisionModel(1e9))
            .getArea();

    assertThat(Overlap.area(pair.a(), pair.b())).isCloseTo(truth, within(1e-6));
    assertThat(Overlap.area(pair.b(), pair.a())).isCloseTo(truth, within(1e-6));
  }

  @Property(seed = "2", tries = 300)
  void countsSharedPixelsExactly(@ForAll long seed) {
    Random random = new Random(seed);
    boolean[][] first = RandomShapes.mask(random, 30);
    boolean[][] second = RandomShapes.mask(random, 30);
    Pose pose = Placements.gridPose(random, 15);
    int shared = 0;
    for (int row = 0; row < second.length; row++) {
      for (int column = 0; column < second[0].length; column++) {
        int x = (int) Math.floor(pose.applyX(column + 0.5, row + 0.5));
        int y = (int) Math.floor(pose.applyY(column + 0.5, row + 0.5));
        boolean inFirst =
            y >= 0 && y < first.length && x >= 0 && x < first[0].length && first[y][x];
        shared += inFirst && second[row][column] ? 1 : 0;
      }
    }

    assertThat(Overlap.area(Fragment.of(first), Fragment.of(second).placed(pose)))
        .isEqualTo(shared);
  }

  @Property(seed = "3", tries = 100)
  void aPieceSharesAllItsAreaWithItself(@ForAll long seed) {
    Random random = new Random(seed);
    Fragment piece = RandomShapes.fragment(random).placed(RandomShapes.pose(random, 1e5));

    assertThat(Overlap.area(piece, piece)).isCloseTo(piece.area(), within(1e-6));
  }

  @Example
  void aPieceInsideAnotherCountsAndOneInAHoleDoesNot() {
    Fragment frame = polygon("POLYGON((0 0,90 0,90 90,0 90,0 0),(30 30,60 30,60 60,30 60,30 30))");

    assertThat(Overlap.area(frame, box(5, 5, 10, 10))).isEqualTo(100);
    assertThat(Overlap.area(box(40, 40, 10, 10), frame)).isZero();
    assertThat(Overlap.area(frame, box(30, 30, 30, 30))).isZero();
  }
}
