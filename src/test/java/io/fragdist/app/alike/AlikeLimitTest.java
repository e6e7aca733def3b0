package io.fragdist.app.alike;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fragdist.alike.Ignore;
import io.fragdist.alike.internal.Invariance;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AlikeLimitTest {
  private static final long GIGABYTE = 1 << 30;

  @Test
  void shapesThatWillNotFitAreRefusedWithTheirNumberAndTheRemedy() {
    Invariance plain = Invariance.of(Set.of());

    assertThatCode(() -> Alike.requireRoom(200_000, plain, GIGABYTE)).doesNotThrowAnyException();
    assertThatThrownBy(
            () -> Alike.requireRoom(200_000, Invariance.of(Set.of(Ignore.TURN)), GIGABYTE))
        .hasMessageContainingAll("200000 shapes", "--resume", "-Xmx");
    assertThatThrownBy(() -> Alike.requireRoom(Alike.MOST_SHAPES + 1, plain, Long.MAX_VALUE))
        .hasMessageContaining("over the limit of " + Alike.MOST_SHAPES);
  }
}
