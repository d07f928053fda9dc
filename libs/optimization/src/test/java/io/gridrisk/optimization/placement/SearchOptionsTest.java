package io.gridrisk.optimization.placement;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SearchOptionsTest {
  @Test
  void tooLongASearchIsRefusedWithTheEvaluationsThatFit() {
    new SearchOptions(1, 1, 0, 0).sized(5_000, false).checkEffort(10, 1_000_000);

    // By hand: 1e12 / 50 / 100,000.
    assertThatThrownBy(() -> new SearchOptions(1, 1, 1_000_000, 4).checkEffort(50, 100_000))
        .hasMessageContaining("at most 200000");
  }
}
