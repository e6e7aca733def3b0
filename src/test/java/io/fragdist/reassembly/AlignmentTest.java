package io.fragdist.reassembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Ball;
import io.fragdist.geometry.Pose;
import io.fragdist.testing.Puzzle;
import io.fragdist.testing.TornPage;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AlignmentTest {
  private static final Puzzle HALVES = new Puzzle().add(new TornPage(3, 300, 400, 2, 1, 0));
  private static final Piece A = HALVES.pieces().get(0);
  private static final Piece B = HALVES.pieces().get(1);

  @Test
  void theTruePoseComesFirstAndToAPixel() {
    List<Alignment> all = Alignment.allOf(A, B);
    assertThat(all).isSortedAccordingTo(Comparator.comparingDouble(each -> -each.score()));
    Alignment best = all.get(0);
    assertThat(HALVES.miss(0, 1, best.pose())).isLessThan(1);
    assertThat(best.contact().smoothedLength(1.5)).isBetween(300.0, 420.0);
    assertThat(best.contact().meanGap().orElseThrow()).isLessThan(1);
    assertThat(best.overlap()).isLessThan(150);
    assertThat(HALVES.miss(1, 0, Alignment.allOf(B, A).get(0).pose())).isLessThan(1);
  }

  @Test
  void aStrangerScoresFarLower() {
    Piece stranger = new Puzzle().add(new TornPage(4, 300, 400, 2, 1, 0)).pieces().get(0);
    double mate = Alignment.allOf(A, B).get(0).score();
    assertThat(Alignment.allOf(A, stranger)).allMatch(each -> each.score() < mate / 3);
  }

  @Property(tries = 20, seed = "5")
  void aRoughPoseSettlesIntoTheTrueOne(
      @ForAll @DoubleRange(min = -0.06, max = 0.06) double turn,
      @ForAll @DoubleRange(min = -12, max = 12) double dx,
      @ForAll @DoubleRange(min = -12, max = 12) double dy) {
    Ball centre = B.fragment().boundingBall();
    Pose rough =
        Pose.of(0, -centre.x(), -centre.y())
            .then(Pose.of(turn, centre.x() + dx, centre.y() + dy))
            .then(HALVES.truth(0, 1));
    assertThat(HALVES.miss(0, 1, Alignment.refine(A, B, rough).orElseThrow().pose())).isLessThan(1);
  }

  @Test
  void nothingSettlesFarApartOrOnTop() {
    assertThat(Alignment.refine(A, B, Pose.of(0, 5000, 0))).isEmpty();
    assertThat(Alignment.refine(A, A, Pose.IDENTITY)).isEmpty();
  }

  @Test
  void polygonsAlignInTheirOwnCoordinatesWhateverTheirPose() {
    TornPage page = new TornPage(5, 300, 400, 2, 1, 0);
    Piece a = Piece.of(Fragment.of(page.piece(0)).placed(Pose.of(1, 500, 20)));
    Piece b = Piece.of(Fragment.of(page.piece(1).reverse()));
    Pose pose = Alignment.allOf(a, b).get(0).pose();
    assertThat(pose.degrees()).isCloseTo(0, within(0.1));
    assertThat(Math.hypot(pose.tx(), pose.ty())).isLessThan(1);
  }

  @Test
  void aScaleReplacesTheOneBefore() {
    Piece doubled = A.withScale(3).withScale(2);
    assertThat(doubled.scale()).isEqualTo(2);
    assertThat(doubled.fragment().area()).isCloseTo(4 * A.fragment().area(), within(1e-6));
  }

  @Test
  void badArgumentsAreNamed() {
    BufferedImage tiny = new BufferedImage(3, 3, BufferedImage.TYPE_INT_ARGB);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Piece.of(A.fragment(), tiny))
        .withMessageContaining("3 by 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> A.withScale(0))
        .withMessageContaining("scale");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> A.withScale(Double.NaN))
        .withMessageContaining("scale");
  }
}
