package io.gridrisk.optimization.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Networks;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A first try: one or two sections, no tie, no damage costs, and hardly an option. */
class SmallModelsTest {
  private final Networks network =
      new Networks().source("S").line("S", "a", 0.1, Device.Type.BREAKER);

  private PlacementResult run(String... options) {
    return PlacementStudy.run(network.model(), Map.of(), Networks.options(options));
  }

  @Test
  void oneSectionIsBestLeftAsItIs() {
    PlacementResult result = run("seed=1");
    assertThat(result.front()).hasSize(1);
    assertThat(result.front().get(0).devices()).isEmpty();
    // By hand: 0.1 a year x 4 h x 100 kW x 5 a kWh x 10 years.
    assertThat(result.front().get(0).interruptionCost()).isCloseTo(2_000, within(1e-6));
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("No site is found"));
  }

  @Test
  void aModelWithNoFreeEndIsRefused() {
    network.devices.add(Device.of("F", Device.Type.FUSE, "a", "a"));
    assertThatThrownBy(() -> run("sites=all"))
        .hasMessageContainingAll("no candidate site", "Add sections");
  }

  @Test
  void aBudgetThatBuysNothingIsNamed() {
    network.line("a", "b", 0.1, null);
    assertThat(run("budget=3499").warnings())
        .anyMatch(warning -> warning.startsWith("The budget buys no") && warning.contains("3500"));
    PlacementResult enough = run("budget=3500");
    assertThat(enough.warnings()).noneMatch(warning -> warning.startsWith("The budget"));
    assertThat(enough.front()).hasSize(2);
  }

  @Test
  void soAreInterruptionsThatCostNothing() {
    network.line("a", "b", 0.1, null);
    assertThat(run("costPerKwh=0").warnings())
        .anyMatch(warning -> warning.contains("cost nothing"));
    assertThat(run().warnings()).noneMatch(warning -> warning.contains("cost nothing"));
  }
}
