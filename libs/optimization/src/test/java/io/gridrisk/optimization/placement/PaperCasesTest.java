package io.gridrisk.optimization.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The cases of Louseiro (2021), 4.1, at our assumed prices. It searches with 2,000 evaluations.
 * With {@code -Dplacement.full=true} it takes the default, and prints the table in
 * docs/validation.md.
 */
class PaperCasesTest {
  private static final String NO_LIMITS = "transferLimits=false";

  @Test
  void limitsRaiseTheCostsAndPenaltiesBuyMoreEquipment() {
    byte[] nothing = Setups.of(Setups.BUS_4, Setups.example()).present();
    byte[] conventional = cheapest(NO_LIMITS, "penalty=none");
    Evaluation case0 = judge("0", nothing, NO_LIMITS);
    Evaluation case11 = judge("1.1", conventional, NO_LIMITS);
    Evaluation case12 = judge("1.2", conventional);
    Evaluation case13 = judge("1.3", cheapest("penalty=none"));
    Evaluation case2 = judge("2", cheapest());

    assertThat(case12.interruptionCost())
        .isBetween(1.1 * case11.interruptionCost(), case0.interruptionCost());
    assertThat(case12.penaltyCost()).isGreaterThan(case11.penaltyCost());
    assertThat(case13.totalCost() - case13.penaltyCost())
        .isLessThan(case12.totalCost() - case12.penaltyCost());
    assertThat(case2.equipmentCost()).isGreaterThan(case13.equipmentCost());
    assertThat(case2.penaltyCost()).isLessThan(case13.penaltyCost());
    assertThat(case2.totalCost()).isLessThan(Math.min(case12.totalCost(), case13.totalCost()));
  }

  private static byte[] cheapest(String... changes) {
    Map<String, String> options = Setups.example(changes);
    PlacementSetup setup = Setups.of(Setups.BUS_4, options);
    if (!Boolean.getBoolean("placement.full")) {
      options.put("evaluations", "2000");
    }
    List<String> sites =
        setup.sites.stream().map(site -> site.section() + "@" + site.node()).toList();
    List<String> types = List.of("none", "faultIndicator", "manualSwitch", "automaticSwitch");
    byte[] plan = setup.present();
    PlacementStudy.run(Setups.BUS_4, Map.of(), options).front().stream()
        .filter(PlacementResult.Plan::leastTotalCost)
        .flatMap(best -> best.devices().stream())
        .forEach(
            device ->
                plan[sites.indexOf(device.section() + "@" + device.node())] =
                    (byte) types.indexOf(device.type()));
    return plan;
  }

  /** By the exact method, whichever the search used. */
  private static Evaluation judge(String name, byte[] plan, String... changes) {
    Map<String, String> options = Setups.example(changes);
    options.put("method", "exact");
    Evaluation found = new Evaluator(Setups.of(Setups.BUS_4, options)).evaluate(plan);
    List<Long> counts =
        IntStream.of(1, 2, 3)
            .mapToObj(
                gene -> IntStream.range(0, plan.length).filter(site -> plan[site] == gene).count())
            .toList();
    System.out.printf(
        "| %s | %s | %,.0f | %,.0f | %,.0f | %,.0f | %.3f |%n",
        name,
        counts,
        found.equipmentCost(),
        found.interruptionCost(),
        found.penaltyCost(),
        found.totalCost(),
        found.saidiHours());
    return found;
  }
}
