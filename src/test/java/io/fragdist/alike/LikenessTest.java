package io.fragdist.alike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.Fragment;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import io.fragdist.testing.WornType;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.util.AffineTransformation;

class LikenessTest {
  private static final Likeness PLAIN = Likeness.ignoring();

  private static double distance(Likeness likeness, Fragment a, Fragment b) {
    return likeness.describe(a, 300).distanceTo(likeness.describe(b, 300));
  }

  private static Fragment stretched(Fragment shape, double x, double y) {
    return Fragment.of(AffineTransformation.scaleInstance(x, y).transform(shape.outline()));
  }

  /** The twin integrates more finely, so a few levels round the other way. */
  @Property(seed = "1", tries = 16, shrinking = ShrinkingMode.OFF)
  void followsItsFormulaInBothOrders(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Ignore> ignored = EnumSet.allOf(Ignore.class);
    ignored.removeIf(each -> random.nextInt(each == Ignore.TURN ? 4 : 2) > 0);
    Likeness likeness = Likeness.ignoring(ignored.toArray(Ignore[]::new));
    char letter = "iBgj%eR".charAt(random.nextInt(7));
    Fragment a = WornType.fragment(letter, random);
    Fragment b =
        WornType.fragment(random.nextBoolean() ? letter : WornType.anyLetter(random), random);
    Signature first = likeness.describe(a, 300);
    Signature second = likeness.describe(b, 400);

    assertThat(first.distanceTo(second))
        .isEqualTo(second.distanceTo(first))
        .isCloseTo(
            new SlowLikeness(a, 300, ignored).distanceTo(new SlowLikeness(b, 400, ignored)),
            within(0.01));
    assertThat(first.distanceTo(likeness.describe(a.placed(Pose.of(0, 1234, -77)), 300))).isZero();
  }

  @ParameterizedTest
  @EnumSource(Ignore.class)
  void aDifferenceCountsUnlessItIsIgnored(Ignore difference) {
    Fragment shape = WornType.fragment('R', new Random(1));
    Fragment changed =
        switch (difference) {
          case SIZE -> stretched(shape, 3, 3);
          case ASPECT -> stretched(shape, 1.35, 0.6);
          case TURN -> shape.placed(Pose.ofDegrees(117, 0, 0));
          case MIRROR -> shape.mirrored();
        };

    assertThat(distance(PLAIN, shape, changed)).isGreaterThan(0.1);
    // Stretching also moves the weight along an outline, and with it the shape's centre.
    assertThat(distance(Likeness.ignoring(difference), shape, changed))
        .isLessThan(difference == Ignore.ASPECT ? 0.08 : 0.025);
  }

  @Test
  void resolutionIsAllowedFor() {
    Fragment shape = WornType.fragment('g', new Random(1));

    assertThat(PLAIN.describe(shape, 300).distanceTo(PLAIN.describe(stretched(shape, 2, 2), 600)))
        .isLessThan(0.001);
  }

  @Test
  void tinyAndThinShapesHaveFiniteDistances() {
    boolean[][] rule = new boolean[1][5000];
    Arrays.fill(rule[0], true);
    Fragment dot = Fragment.of(new boolean[][] {{true}});
    List<Fragment> shapes =
        List.of(
            dot,
            Fragment.of(rule),
            Fragment.merge(List.of(dot, dot.placed(Pose.of(0, 9000, 9000)))));
    for (Likeness likeness : List.of(PLAIN, Likeness.ignoring(Ignore.values()))) {
      for (Fragment a : shapes) {
        assertThat(distance(likeness, a, a)).isZero();
        assertThat(distance(likeness, a, shapes.get(1))).isFinite().isNotNegative();
      }
    }
  }

  @Property(seed = "2", tries = 12, shrinking = ShrinkingMode.OFF)
  void alignsAnotherImpressionOfALetter(@ForAll long seed) {
    Random random = new Random(seed);
    char letter = "RgkFa".charAt(random.nextInt(5));
    Fragment fixed = WornType.fragment(letter, random);
    Superposition moving =
        new Superposition(
            random.nextBoolean(),
            random.nextDouble(0.5, 3),
            Pose.of(random.nextDouble(6.3), 500, -90));
    Fragment moved =
        stretched(
                WornType.fragment(letter, random),
                moving.mirrored() ? -moving.scale() : moving.scale(),
                moving.scale())
            .placed(moving.pose());

    Superposition found =
        Likeness.ignoring(Ignore.SIZE, Ignore.TURN, Ignore.MIRROR).align(fixed, moved);

    for (Point corner : List.of(new Point(10, 15), new Point(30, 40))) {
      assertThat(found.apply(moving.apply(corner)).distanceTo(corner)).isLessThan(3.5);
    }
    Superposition shift = PLAIN.align(fixed, fixed.placed(Pose.of(0, 7, -3)));
    assertThat(shift.apply(new Point(7, -3)).distanceTo(new Point(0, 0))).isLessThan(1e-6);
  }

  @Test
  void signaturesOfTwoLikenessesDoNotMix() {
    Fragment dot = Fragment.of(new boolean[][] {{true}});

    assertThatThrownBy(
            () ->
                PLAIN.describe(dot, 1).distanceTo(Likeness.ignoring(Ignore.TURN).describe(dot, 1)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("TURN");
    assertThatThrownBy(() -> PLAIN.describe(dot, 0)).hasMessageContaining("dpi");
  }
}
