package io.gridrisk.optimization.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluation;
import io.gridrisk.engine.distribution.protection.internal.circuit.Circuit;
import io.gridrisk.engine.distribution.protection.internal.circuit.TransferLimits;
import io.gridrisk.engine.distribution.protection.internal.circuit.Transfers;
import io.gridrisk.optimization.protection.internal.solver.NoLayoutException;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans for the thesis's feeder, from its model alone, held against the evaluator. */
class Al1PlanTest {
  @ParameterizedTest
  @CsvSource({"none, none, 42", "all, instantaneous, 20"})
  void theEvaluatorFindsNoViolationAndBothObjectives(
      String generation, String remedy, String topmostTransfer)
      throws IOException, NoLayoutException {
    Distribution model = Networks.al1();
    ProtectionSetup setup =
        new ProtectionSetup(
            model,
            Map.of(),
            Networks.options("budget=60000", "generation=" + generation, "remedy=" + remedy));
    Conditions conditions = setup.conditions(0);
    Auditor auditor = new Auditor(setup, conditions);

    Planner.Plan plan = new Planner(setup, conditions).plan(60_000);
    Evaluation found = auditor.evaluate(plan.devices());

    assertThat(plan.layout().gap()).isZero();
    assertThat(found.violations()).isEmpty();
    assertThat(found.indices().permanentSaidiHours())
        .isCloseTo(plan.layout().saidiHours(), within(1e-6));
    assertThat(found.goal(1, 1)).isCloseTo(plan.saving().goal(), within(1e-6));
    assertThat(auditor.cost(plan.devices()))
        .isEqualTo(plan.layout().cost())
        .isLessThanOrEqualTo(60_000);
    // Tables 23 and 31 of the thesis have the same two.
    assertThat(plan.devices().values())
        .filteredOn(device -> device.type() == Device.Type.RECLOSER)
        .extracting(Device::section)
        .containsExactly("1", "42");
    assertThat(found.transferred()).startsWith(topmostTransfer);

    Circuit circuit = Circuit.all(model).get(0).withGenerators(setup.levels.get(0).generators());
    Transfers transfers = Transfers.of(circuit, TransferLimits.USUAL);
    for (String section : found.transferred()) {
      int top = circuit.indexOf(section);
      assertThat(
              transfers.carries(top)
                  || plan.devices().subMap(top + 1, circuit.end[top]).entrySet().stream()
                      .anyMatch(
                          open ->
                              open.getValue().type() != Device.Type.FUSE
                                  && transfers.carries(top, open.getKey())))
          .as("the ties carry section %s, with one of the plan's devices open at most", section)
          .isTrue();
    }
  }
}
