package io.fragdist.fragment;

import static io.fragdist.testing.RandomShapes.draw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.fragment.internal.FragmentAccess;
import io.fragdist.geometry.Box;
import io.fragdist.geometry.Point;
import io.fragdist.geometry.Pose;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class FragmentTest {
  private static final Fragment DOT = Fragment.of(new boolean[][] {{true}});

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inside a solid   | POLYGON((0 0,90 0,90 90,0 90,0 0)) | POLYGON((40 40,50 40,50 50,40 40)) | 0
          inside a hole    | POLYGON((0 0,90 0,90 90,0 90,0 0),(25 20,70 20,70 70,25 70,25 20)) | POLYGON((40 40,50 40,50 50,40 40)) | 15
          crossing bars    | POLYGON((0 4,99 4,99 5,0 5,0 4)) | POLYGON((7 -50,8 -50,8 50,7 50,7 -50)) | 0
          a shared corner  | POLYGON((0 0,1 0,1 1,0 0)) | POLYGON((1 1,2 1,2 2,1 1)) | 0
          corner to edge   | POLYGON((0 0,50 0,25 -9,0 0)) | POLYGON((20 3,30 9,10 9,20 3)) | 3
          a second part in | POLYGON((0 0,90 0,90 90,0 90,0 0)) | MULTIPOLYGON(((200 0,210 0,210 9,200 0)),((40 40,50 40,50 50,40 40))) | 0
          a sliver         | POLYGON((0 0,5000 0,5000 0.001,0 0)) | POLYGON((9 -2,10 -3,8 -3,9 -2)) | 2
          map coordinates  | POLYGON((5e6 0,5000001 0,5e6 1,5e6 0)) | POLYGON((5000005 3,5000005 9,5000009 5,5000005 3)) | 5
          """)
  void knownDistancesHoldInBothOrders(String name, String first, String second, double expected)
      throws ParseException {
    Fragment a = Fragment.of(wkt(first));
    Fragment b = Fragment.of(wkt(second));

    assertThat(a.distanceTo(b)).isCloseTo(expected, within(1e-9)).isEqualTo(b.distanceTo(a));
    assertThat(a.intersects(b)).isEqualTo(expected == 0);
  }

  @Test
  void theExampleInTheJavadocHolds() {
    ClosestPoints closest = DOT.closestPoints(DOT.placed(Pose.of(0, 4, 5)));

    assertThat(closest.distance()).isEqualTo(5);
    assertThat(List.of(closest.a(), closest.b())).containsExactly(new Point(1, 1), new Point(4, 5));
  }

  @Test
  void aLimitEqualToTheDistanceIsMetAndTheNextSmallerIsNot() {
    for (Fragment other :
        List.of(
            DOT.placed(Pose.of(0, 3, 4)), Fragment.of(draw(4, 5, (x, y) -> x == 3 && y == 4)))) {
      assertThat(DOT.isWithin(other, Math.sqrt(13))).isTrue();
      assertThat(DOT.isWithin(other, Math.nextDown(Math.sqrt(13)))).isFalse();
    }
  }

  @Test
  void soItIsForSmallShapesFarApart() {
    for (int shift = 23_000; shift < 23_500; shift++) {
      Fragment far = DOT.placed(Pose.of(0, shift, shift));
      assertThat(DOT.isWithin(far, DOT.distanceTo(far))).as("at %d", shift).isTrue();
    }
  }

  @Test
  void polygonsOfAbsurdScalesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(wkt("POLYGON((0 0,1e21 0,0 1e21,0 0))")))
        .withMessageContaining("scale it");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(wkt("POLYGON((0 0,1e-90 0,0 1e-90,0 0))")))
        .withMessageContaining("scale it");
  }

  @Test
  void pixelsInAPixelDiscAreAtZeroAndInARingAtItsInnerEdge() {
    Fragment small = Fragment.of(draw(100, 100, (x, y) -> Math.hypot(x - 49.5, y - 49.5) < 5));
    Fragment solid = Fragment.of(draw(100, 100, (x, y) -> Math.hypot(x - 49.5, y - 49.5) < 40));
    Fragment ring =
        Fragment.of(draw(100, 100, (x, y) -> Math.abs(Math.hypot(x - 49.5, y - 49.5) - 30) < 10));

    assertThat(List.of(small.distanceTo(solid), solid.distanceTo(small))).containsOnly(0.0);
    assertThat(small.distanceTo(ring))
        .isEqualTo(small.outline().distance(ring.outline()))
        .isBetween(13.5, 15.0);
  }

  @Test
  void placingSharesTheShapeAndMovingComposes() {
    Fragment bar = Fragment.of(draw(10, 2, (x, y) -> true));
    Fragment turned = bar.placed(Pose.of(1, 7, 7)).placed(Pose.ofDegrees(90, 0, 0));

    assertThat(FragmentAccess.shape(turned)).isSameAs(FragmentAccess.shape(bar));
    assertThat(turned.moved(Pose.of(0, 5, 1)).bounds()).isEqualTo(new Box(3, 1, 2, 10));
    assertThat(bar.mirrored().bounds()).isEqualTo(new Box(-10, 0, 10, 2));
  }

  @Test
  void aMergeCountsSharedAreaOnce() {
    Fragment bar = Fragment.of(draw(10, 2, (x, y) -> true));

    assertThat(Fragment.merge(List.of(bar, bar)).area()).isEqualTo(20);
    assertThat(Fragment.merge(List.of(bar, bar.placed(Pose.of(0, 5, 0)))).area()).isEqualTo(30);
  }

  @Test
  void anImageGivesThePixelsThatPassTheTest() {
    BufferedImage image = new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(2, 3, 0xFF00FF00);
    image.setRGB(7, 3, 0xFFFFFFFF);

    assertThat(Fragment.of(image, argb -> argb >>> 24 >= 128).bounds())
        .isEqualTo(new Box(2, 3, 6, 1));
  }

  @Test
  void changingAGeometryAfterwardsChangesNoFragment() throws ParseException {
    Geometry triangle = wkt("POLYGON((0 0,4 0,0 4,0 0))");
    Fragment fragment = Fragment.of(triangle);
    triangle.getCoordinates()[1].x = 400;
    fragment.outline().getCoordinates()[1].x = 400;

    assertThat(fragment.area()).isEqualTo(8);
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(new boolean[3][3]))
        .withMessageContaining("none set");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(new boolean[0][]))
        .withMessageContaining("none set");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(wkt("POINT(1 1)")))
        .withMessageContaining("Point");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(wkt("POLYGON EMPTY")))
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.of(wkt("POLYGON((0 0,2 2,2 0,0 2,0 0))")))
        .withMessageContaining("Self-intersection");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fragment.merge(List.of()))
        .withMessageContaining("members");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DOT.distanceTo(DOT, -1))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DOT.isWithin(DOT, Double.NaN))
        .withMessageContaining("NaN");
  }

  private static Geometry wkt(String text) throws ParseException {
    return new WKTReader().read(text);
  }
}
