package io.gridrisk.optimization.composite;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoundsTest {
  @Test
  void simulationGoesOnWhileTheNetworkHasAddedNothing() {
    // By hand: both lines are out once in 4,900 years, and yet cause two thirds of the EENS.
    Grid grid =
        Grid.of(
            "double-circuit",
            List.of(Bus.of("1", 0), Bus.of("2", 100)),
            List.of(
                new Branch("L1", "1", "2", 0.1, null, 0.3, 10.0, false),
                new Branch("L2", "1", "2", 0.1, null, 0.3, 10.0, false)),
            List.of(
                new Generator("G1", "1", 99.9, 0.0, null),
                new Generator("G2", "1", 1, 0.05, 10.0)));

    CompositeResult result = CompositeStudy.run(grid, Map.of(), Map.of("method", "sequential"));

    assertThat(result.samples()).isGreaterThan(4_900);
    assertThat(result.precisionMet()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("method=nonSequential"));
  }
}
