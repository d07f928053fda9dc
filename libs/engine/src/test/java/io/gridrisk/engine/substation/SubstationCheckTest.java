package io.gridrisk.engine.substation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.gridrisk.engine.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubstationCheckTest {
  private static final List<Connection> LINKS =
      List.of(Connection.between("L1", "B"), Connection.between("B", "L2"));

  @Test
  void reportsEveryProblemAtOnceWithItsRow() {
    Substation substation =
        new Substation(
            "bad",
            null,
            null,
            List.of(FailureModel.of("m").withPassiveFailures(-1).withRepairHours(5)),
            List.of(
                Element.of("L1", ElementType.CIRCUIT, "m"),
                Element.of("B", ElementType.BUS, "nothing"),
                Element.of("L2", ElementType.CIRCUIT, null),
                Element.of("B", ElementType.BUS, null),
                Element.of("Q", ElementType.BREAKER, null).open(),
                Element.of("T", ElementType.LOAD, null)),
            List.of(
                LINKS.get(0),
                LINKS.get(1),
                Connection.between("B", "Q"),
                Connection.between("Q", "T"),
                Connection.between("B", "X")));

    assertThat(substation.problems())
        .extracting(Problem::table, Problem::row, Problem::cause)
        .containsExactly(
            tuple(
                "failureModels",
                0,
                "Failure model m has a negative passiveFailuresPerYear of -1.0."),
            tuple("elements", 3, "Element B has a duplicate id."),
            tuple("elements", 1, "Bus B names an unknown failure model, nothing."),
            tuple("connections", 4, "Connection B-X dangles: there is no element X."),
            tuple(
                "elements",
                5,
                "Load terminal T is cut off in the normal state: it reaches no other terminal."));
  }

  @Test
  void refusesChainsThatAreIncompleteOrDoNotFitTheElement() {
    FailureModel model = FailureModel.of("m");
    assertThat(causesForBusOn(model.withActiveFailures(1, 1))).contains("no repairHours");
    assertThat(causesForBusOn(model.withMaintenance(1, 0))).contains("no maintenanceHours");
    assertThat(causesForBusOn(model.withMaintenance(Double.NaN, 1)))
        .contains("impossible maintenancePerYear");
    assertThat(causesForBusOn(model.withStuckState(1, 1))).contains("has a stuck state");
    assertThat(causesForBusOn(model.withStuckState(1, 1).withStuckProbability(0.1)))
        .contains("both", "a stuckProbability");
    assertThat(causesForBusOn(model.withMaintenance(365, 24))).contains("50% of the time");
    assertThat(causesForBusOn(model.withActiveFailures(1, 1).withRepairHours(0))).isEmpty();
  }

  @Test
  void warnsOfATimeWhoseRateIsAbsent() {
    FailureModel timesOnly =
        new FailureModel("m", null, null, 8.0, null, 1.0, null, 24.0, null, 2.0, null);
    assertThat(problemsForBusOn(timesOnly))
        .extracting(Problem::severity)
        .containsOnly(Problem.Severity.WARNING);
    assertThat(causesForBusOn(timesOnly))
        .contains(
            "maintenanceHours but no maintenancePerYear",
            "switchingHours but no activeFailuresPerYear",
            "repairHours but no activeFailuresPerYear or passiveFailuresPerYear",
            "stuckHours but no stuckPerYear");
    assertThat(causesForBusOn(timesOnly.withPassiveFailures(1)))
        .contains("switchingHours")
        .doesNotContain("repairHours");
    FailureModel zeroRates =
        timesOnly.withMaintenance(0, 8).withActiveFailures(0, 1).withStuckState(0, 2);
    assertThat(problemsForBusOn(zeroRates)).isEmpty();
  }

  private static String causesForBusOn(FailureModel model) {
    return String.join(" ", problemsForBusOn(model).stream().map(Problem::cause).toList());
  }

  private static List<Problem> problemsForBusOn(FailureModel model) {
    List<Element> elements =
        List.of(
            Element.of("L1", ElementType.CIRCUIT, null),
            Element.of("B", ElementType.BUS, model.id()),
            Element.of("L2", ElementType.LOAD, null));
    return new Substation("s", null, null, List.of(model), elements, LINKS).problems();
  }
}
