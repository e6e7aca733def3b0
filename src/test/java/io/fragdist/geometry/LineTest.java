package io.fragdist.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LineTest {
  @Test
  void runsOnBeyondItsTwoPoints() {
    var line = new Line(new Point(1, 1), new Point(4, 5));
    assertThat(line.distanceTo(new Point(31, 41))).isCloseTo(0, within(1e-13));
    assertThat(line.distanceTo(new Point(35, 38))).isCloseTo(5, within(1e-13));
    assertThat(new Line(new Point(0, 0), new Point(1e-200, 0)).normal()).isEqualTo(new Point(0, 1));
  }

  @Test
  void needsTwoDifferentPoints() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Line(new Point(0, 2), new Point(-0.0, 2)))
        .withMessageContaining("y=2.0");
  }
}
