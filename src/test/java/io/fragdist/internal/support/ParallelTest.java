package io.fragdist.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void visitsEachIndexOnce() {
    int[] visits = new int[10_000];
    Parallel.forEach(4, visits.length, i -> visits[i]++);

    assertThat(visits).containsOnly(1);
  }

  @Test
  void endsWithTheFirstFailure() {
    AtomicInteger started = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    3,
                    Integer.MAX_VALUE - 8,
                    i -> {
                      if (started.incrementAndGet() == 50) {
                        throw new OutOfMemoryError("the fiftieth");
                      }
                    }))
        .hasMessage("the fiftieth");
    assertThat(started.get()).isLessThan(Integer.MAX_VALUE - 8);
  }
}
