package io.fragdist.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fragdist.tree.BallFamily;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BallTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "1e-6, 0", "1e9, 0", "1, 1e6"})
  void enclosesThreeCirclesInAnyOrderAtAnyScale(double scale, double shift) {
    assertEncloses(
        scale,
        shift,
        new Ball(12.801935, 61.596154, 20.790782),
        14.5,
        48.5,
        7.585,
        9.5,
        79.5,
        2.585,
        15.5,
        73.5,
        8.585);
  }

  @Test
  void enclosesPoints() {
    assertEncloses(
        1,
        0,
        new Ball(2.7, 2.7, 1.838478),
        1,
        2,
        0,
        2,
        3,
        0,
        2,
        2,
        0,
        2,
        1,
        0,
        3,
        4,
        0,
        3,
        3,
        0,
        3,
        1,
        0,
        4,
        4,
        0);
    assertEncloses(
        1, 0, new Ball(196.025641, 140.897436, 104.372046), 110, 200, 0, 300, 150, 0, 100, 100, 0);
  }

  @ParameterizedTest
  @EnumSource
  void theEnclosingBallIsTheOneThatNumericalSearchFinds(BallFamily family) {
    var random = new Random(6);
    for (int count = 1; count <= 20; count++) {
      List<Ball> balls = family.draw(count, random);
      Ball found = Ball.enclosing(balls);
      Ball start = balls.get(0);
      double range = reach(start.x(), start.y(), balls);
      double least =
          minimum(x -> minimum(y -> reach(x, y, balls), start.y(), range), start.x(), range);
      assertThat(reach(found.x(), found.y(), balls)).isLessThanOrEqualTo(found.radius());
      assertThat(found.radius())
          .isLessThanOrEqualTo(least + 1e-12 * range + 1e-14 * Math.abs(start.x()));
    }
  }

  @Test
  void nothingCannotBeEnclosed() {
    assertThatIllegalArgumentException().isThrownBy(() -> Ball.enclosing(List.of()));
  }

  private static void assertEncloses(double scale, double shift, Ball expected, double... xyr) {
    List<Ball> balls = new ArrayList<>();
    for (int at = 0; at < xyr.length; at += 3) {
      balls.add(
          new Ball(xyr[at] * scale + shift, xyr[at + 1] * scale + shift, xyr[at + 2] * scale));
    }
    // Of three balls, the rotations of the list and of its reverse are all six orders.
    for (int turn = 0; turn < 2 * balls.size(); turn++) {
      Collections.rotate(balls, 1);
      if (turn == balls.size()) {
        Collections.reverse(balls);
      }
      Ball found = Ball.enclosing(balls);
      assertThat(
              new double[] {
                (found.x() - shift) / scale, (found.y() - shift) / scale, found.radius() / scale
              })
          .containsExactly(
              new double[] {expected.x(), expected.y(), expected.radius()}, within(1e-6));
      assertThat(reach(found.x(), found.y(), balls)).isLessThanOrEqualTo(found.radius());
    }
  }

  private static double reach(double x, double y, List<Ball> balls) {
    double reach = 0;
    for (Ball ball : balls) {
      reach =
          Math.max(
              reach, new Point(x, y).distanceTo(new Point(ball.x(), ball.y())) + ball.radius());
    }
    return reach;
  }

  /** Ternary search, which works because the reach is convex in the centre. */
  private static double minimum(DoubleUnaryOperator function, double around, double range) {
    double low = around - range;
    double high = around + range;
    for (int step = 0; step < 60; step++) {
      double a = low + 0.45 * (high - low);
      double b = low + 0.55 * (high - low);
      if (function.applyAsDouble(a) < function.applyAsDouble(b)) {
        high = b;
      } else {
        low = a;
      }
    }
    return function.applyAsDouble(low);
  }
}
