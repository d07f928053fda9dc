package io.gridrisk.optimization.placement;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.StudyJson;
import io.gridrisk.optimization.placement.PlacementResult.Device;
import io.gridrisk.optimization.placement.PlacementResult.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlacementStudyTest {
  private static final Search SEARCH = search();
  private static final PlacementResult RESULT = StudyRunner.run(SEARCH, 3, (done, planned) -> {});

  private static Search search(String... changes) {
    Map<String, String> options =
        Setups.example(
            "sites=3,5,7,10,58,60,63", "horizonYears=3", "evaluations=800", "maxPlans=12");
    for (String change : changes) {
      options.put(change.split("=", 2)[0], change.split("=", 2)[1]);
    }
    return PlacementStudy.search(Setups.BUS_4, Map.of(), options);
  }

  @Test
  void freshWorkersThatTradeJsonGiveTheSameResultAsThreads() {
    List<PlacementPartial> partials = new ArrayList<>();
    Search planner = search();
    for (var round = planner.plan(partials); !round.isEmpty(); round = planner.plan(partials)) {
      for (PlacementShard shard : round) {
        PlacementShard sent = StudyJson.read(StudyJson.write(shard), PlacementShard.class);
        PlacementPartial partial = new Search(planner.setup, planner.options).run(sent);
        partials.add(StudyJson.read(StudyJson.write(partial), PlacementPartial.class));
      }
    }
    assertThat(planner.merge(partials)).isEqualTo(RESULT);
    assertThat(RESULT.evaluations()).isBetween(700L, 800L);
    assertThat(planner.convergence(partials))
        .extracting(round -> -requireNonNull(round.get("leastTotalCost")))
        .isSorted();
  }

  @Test
  void marksTheLeastTotalCostAndSaysThatTheFrontIsThinned() {
    assertThat(RESULT.front())
        .hasSize(12)
        .isSortedAccordingTo(Comparator.comparingDouble(Plan::equipmentCost))
        .filteredOn(Plan::leastTotalCost)
        .containsExactly(
            RESULT.front().stream().min(Comparator.comparingDouble(Plan::totalCost)).orElseThrow());
    assertThat(RESULT.warnings().get(0)).contains("12 spread along it");
    assertThat(RESULT.front().get(0).benefitCostRatio()).isNull();
  }

  @Test
  void eachStageAndOwnGainIsWhatBuildingThoseDevicesGives() {
    Evaluator evaluator = new Evaluator(SEARCH.setup);
    Plan today = RESULT.today();
    for (Plan plan : RESULT.front().subList(1, 12)) {
      byte[] built = SEARCH.setup.present();
      double cost = today.interruptionCost();
      for (Device device : plan.devices()) {
        assertThat(today.penaltyCost() - device.gain().penaltyCost())
            .isCloseTo(
                evaluator.evaluate(put(SEARCH.setup.present(), device)).penaltyCost(),
                within(1e-6));
        cost -= requireNonNull(device.stageGain()).interruptionCost();
        assertThat(cost)
            .isCloseTo(evaluator.evaluate(put(built, device)).interruptionCost(), within(1e-6));
      }
      assertThat(cost).isCloseTo(plan.interruptionCost(), within(1e-6));
      assertThat(plan.benefitCostRatio())
          .isCloseTo(
              (today.totalCost() - plan.totalCost()) / plan.equipmentCost() + 1, within(1e-9));
      Distribution changed =
          (Distribution)
              ModelJson.applyChanges(
                  Setups.BUS_4, StudyJson.write(Map.of("changes", plan.changes())));
      assertThat(changed.devices())
          .containsExactlyInAnyOrderElementsOf(SEARCH.setup.model(built).devices());
    }
  }

  private static byte[] put(byte[] plan, Device device) {
    List<String> names =
        SEARCH.setup.sites.stream().map(site -> site.section() + "@" + site.node()).toList();
    List<String> types = List.of("none", "faultIndicator", "manualSwitch", "automaticSwitch");
    plan[names.indexOf(device.site())] = (byte) types.indexOf(device.type());
    return plan;
  }

  @Test
  void anInterruptedStudyGivesItsFrontSoFar() {
    PlacementResult stopped =
        StudyRunner.run(
            SEARCH,
            1,
            (done, planned) -> {
              if (done == 8) {
                Thread.currentThread().interrupt();
              }
            });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.complete()).isFalse();
    assertThat(stopped.warnings().get(0)).contains("so far");
    assertThat(stopped.evaluations()).isLessThan(RESULT.evaluations());
    assertThat(stopped.front()).anyMatch(plan -> plan.devices().size() > 1);
  }

  @Test
  void aTargetOutOfReachGivesNoPlanAndSaysHowNearItCame() {
    PlacementResult result = StudyRunner.run(search("saidiTargetHours=0.1", "budget=5000"));
    assertThat(result.front()).isEmpty();
    assertThat(result.warnings().get(0))
        .contains("No plan found meets saidiTargetHours within the budget", "The nearest has");
  }

  @Test
  void withNoMoneyMovableDevicesCanStillBeDropped() {
    PlacementResult result = StudyRunner.run(search("remove=none", "movable=all", "budget=0"));
    Plan cheapest = result.front().get(0);
    assertThat(result.today().equipmentCost()).isPositive();
    assertThat(cheapest.equipmentCost()).isZero();
    assertThat(cheapest.devices()).extracting(Device::type).containsOnly("none");
  }

  @Test
  void refusesTooFewEvaluationsAndANegativeBudget() {
    assertThatThrownBy(() -> search("sites=trunk", "evaluations=100"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too few for 51 sites");
    assertThatThrownBy(() -> search("budget=-1")).hasMessageContaining("Option budget cannot be");
  }
}
