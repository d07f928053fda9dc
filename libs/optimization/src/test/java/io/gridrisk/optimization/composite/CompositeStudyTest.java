package io.gridrisk.optimization.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.TerminalLink;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.formats.StudyJson;
import io.gridrisk.optimization.composite.CompositeResult.Distribution;
import io.gridrisk.optimization.composite.CompositeResult.Indices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompositeStudyTest {
  private static Grid radial(Double lineFailuresPerYear, double loadMw) {
    return Grid.of(
        "radial",
        List.of(Bus.of("1", 0), Bus.of("2", loadMw)),
        List.of(new Branch("L", "1", "2", 0.1, 50.0, lineFailuresPerYear, 10.0, false)),
        List.of(new Generator("G", "1", 100, 0.0, null)));
  }

  @Test
  void simulatedYearsOfOneLineArePoisson() {
    CompositeResult result =
        CompositeStudy.run(
            radial(2.0, 20), Map.of(), Map.of("method", "sequential", "precision", "0.007"));

    // By hand: 2 outages a year, of 10 h and 20 MW. Their sum has a variance of 2 x 2 x 200².
    Distribution events = result.yearly().lossOfLoadEvents();
    assertThat(events.probabilityOfZero()).isCloseTo(Math.exp(-2), within(0.01));
    assertThat(List.of(events.median(), events.percentile90(), events.percentile99()))
        .containsExactly(2.0, 4.0, 6.0);
    assertThat(result.yearly().energyNotSuppliedMwh().standardDeviation())
        .isCloseTo(400, within(15.0));
    assertThat(result.system().severityMinutes())
        .isCloseTo(1197.3, within(4 * result.standardErrors().severityMinutes()));
  }

  @ParameterizedTest
  @CsvSource({"perfect, bay, 5, 1", "bay, perfect, 20, 2"})
  void theSeriesApproximationCountsAnOutageAtEachTerminalThatItTakesOut(
      String circuitModel, String loadModel, double lostMw, int terminalsInSeries) {
    FailureModel perfect = FailureModel.of("perfect");
    FailureModel bay = FailureModel.of("bay").withPassiveFailures(3).withRepairHours(40);
    Model substation =
        Arrangement.SINGLE_BUS.generate(
            "s",
            List.of(
                Element.of("in", ElementType.CIRCUIT, circuitModel),
                Element.of("out", ElementType.LOAD, "perfect"),
                Element.of("a", ElementType.LOAD, loadModel)),
            new Equipment(perfect, perfect, perfect, bay));
    Grid base = radial(0.0, 20);
    Grid grid =
        new Grid(
            "g",
            null,
            null,
            null,
            List.of(Bus.of("1", 0), new Bus("2", null, 20.0, null, "s", null, null)),
            base.branches(),
            base.generators(),
            List.of(
                new TerminalLink("1", "2", "in", "L", null, null),
                new TerminalLink("2", "2", "out", null, null, 0.75),
                new TerminalLink("3", "2", "a", null, null, 0.25)),
            List.of());

    CompositeResult result = CompositeStudy.run(grid, Map.of("s", substation), Map.of());

    // By hand: the load behind the terminal is out for 120 h in every 8,880.
    double epnsMw = lostMw * 120.0 / 8880;
    assertThat(result.system().epnsMw())
        .isCloseTo(epnsMw, within(4 * result.standardErrors().epnsMw()));
    CompositeResult.Comparison series = result.seriesApproximation();
    double seriesMw = lostMw * (1 - Math.pow(8760.0 / 8880, terminalsInSeries));
    assertThat(series.system().epnsMw())
        .isCloseTo(seriesMw, within(4 * series.standardErrors().epnsMw()));
    assertThat(result.system().loldHours()).isCloseTo(40, within(1e-6));
    assertThat(result.withoutSubstations().system().lolp()).isZero();
  }

  /** Expected values: full enumeration of the same units on one bus. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void convolutionMatchesEnumerationForAnyCapacities(int seed) {
    Random random = new Random(seed);
    List<Generator> units = new ArrayList<>();
    for (int g = 0; g < 7; g++) {
      double capacityMw =
          seed % 2 == 0 ? 10 * (1 + random.nextInt(4)) : 5 + random.nextInt(40_000) / 1e3;
      units.add(
          new Generator("G" + g, "1", capacityMw, g == 3 ? 0 : 2 + 20 * random.nextDouble(), 80.0));
    }
    Grid grid =
        Grid.of("one-bus", List.of(Grids.bus("1", 100, 1)), List.of(), units)
            .withLoadShape(List.of(0.5, 1.0, 0.9, 0.7));
    FullEnumeration exact = new FullEnumeration(grid, Map.of());

    CompositeResult result = CompositeStudy.run(grid, Map.of(), Map.of());

    for (Indices indices : List.of(result.generationOnly(), result.system())) {
      assertThat(indices.lolp()).isCloseTo(exact.lolp(null), within(1e-12));
      assertThat(indices.epnsMw()).isCloseTo(exact.epnsMw(null), within(1e-8));
      assertThat(indices.lolfPerYear()).isCloseTo(exact.lolfPerYear(null), within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonSequential", "sequential"})
  void shardsRunElsewhereThroughJsonGiveTheSameBits(String method) {
    Map<String, String> options = Map.of("method", method, "precision", "0.004", "seed", "5");
    var type = CompositeStudy.TYPE;
    Study<CompositeShard, CompositePartial, CompositeResult> planner =
        type.prepare(Grids.congestedWithRing(), Grids.ring(), options);
    List<CompositePartial> partials = new ArrayList<>();
    for (List<CompositeShard> round = planner.plan(partials);
        !round.isEmpty();
        round = planner.plan(partials)) {
      var worker = type.prepare(Grids.congestedWithRing(), Grids.ring(), options);
      for (CompositeShard shard : round) {
        CompositePartial partial =
            worker.run(StudyJson.read(StudyJson.write(shard), type.shardClass()));
        partials.add(StudyJson.read(StudyJson.write(partial), type.partialClass()));
      }
    }

    CompositeResult onThreads = StudyRunner.run(planner, 3, (done, planned) -> {});
    assertThat(planner.merge(partials)).isEqualTo(onThreads);
    assertThat(onThreads.convergence()).hasSizeGreaterThan(1);
    assertThat(Studies.defaultFor("grid").name()).isEqualTo("composite");
  }

  @Test
  void severityRefersToTheHighestLoadOfTheShape() {
    CompositeResult result =
        CompositeStudy.run(radial(2.0, 20).withLoadShape(List.of(0.5, 0.25)), Map.of(), Map.of());

    assertThat(result.peakMw()).isEqualTo(10);
    assertThat(result.system().severityMinutes())
        .isCloseTo(60 * result.system().eensMwh() / 10, within(1e-9));
  }

  @Test
  void missingOutageDataIsRefusedUnlessTypicalValuesAreAskedFor() {
    assertThatThrownBy(() -> CompositeStudy.run(radial(null, 20), Map.of(), Map.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "branch L", "failuresPerYear", "repairHours", "outageData=typical");

    CompositeResult result =
        CompositeStudy.run(radial(null, 20), Map.of(), Map.of("outageData", "typical"));

    assertThat(result.warnings()).singleElement().asString().contains("typical outage data");
    // By hand: 0.39 failures a year, with the 10 h that the branch does give.
    assertThat(result.system().lolp())
        .isCloseTo(3.9 / 8763.9, within(4 * result.standardErrors().lolp()));
  }

  @Test
  void saysWhenNothingFailsWhenEverythingDoesAndWhenTheBudgetIsSpent() {
    CompositeResult never = CompositeStudy.run(radial(0.0, 20), Map.of(), Map.of());
    assertThat(never.system().eensMwh()).isZero();
    assertThat(never.warnings()).singleElement().asString().contains("No load was lost");

    CompositeResult always =
        CompositeStudy.run(radial(0.0, 60), Map.of(), Map.of("method", "sequential"));
    assertThat(always.system().epnsMw()).isCloseTo(10, within(1e-9));
    assertThat(always.system().loldHours()).isNull();
    assertThat(always.shares())
        .singleElement()
        .extracting(CompositeResult.Share::type)
        .isEqualTo("noOutage");
    assertThat(always.warnings()).singleElement().asString().contains("everything in service");

    CompositeResult hurried =
        CompositeStudy.run(
            radial(2.0, 20), Map.of(), Map.of("precision", "0.0001", "maxSamples", "5000"));
    assertThat(hurried.precisionMet()).isFalse();
    assertThat(hurried.samples()).isEqualTo(5000);
  }

  @Test
  void namesEveryFaultInAGridAndItsLinksAtOnce() {
    Grid good = Grids.congestedWithRing();
    List<TerminalLink> links = new ArrayList<>(good.terminals());
    links.set(0, new TerminalLink("1", "3", "CB1", "A", null, null));
    links.set(4, new TerminalLink("5", "3", "TL", null, null, 0.5));
    List<Branch> branches = new ArrayList<>(good.branches());
    branches.add(new Branch("A", "1", "9", 0, 0.0, -1.0, null, false));
    Grid bad =
        new Grid(
            "bad",
            null,
            null,
            null,
            good.buses(),
            branches,
            good.generators(),
            links,
            List.of(85.0));

    assertThatThrownBy(() -> CompositeStudy.run(bad, Grids.ring(), Map.of()))
        .hasMessageContainingAll(
            "Branch A has a duplicate id",
            "unknown bus, 9",
            "reactancePu of 0.0",
            "ratingMw of 0.0",
            "failuresPerYear of -1.0",
            "Hour 1 of the load shape is 85.0",
            "branch A, which is not at bus 3",
            "no terminal for branch B",
            "sum to 0.5",
            "CB1, which is no terminal");
    assertThatThrownBy(() -> CompositeStudy.run(good, Map.of(), Map.of()))
        .hasMessageContaining("no known substation");
    assertThatThrownBy(
            () ->
                CompositeStudy.run(
                    Grid.of(
                        "apart",
                        good.buses().subList(0, 2),
                        List.of(),
                        good.generators().subList(0, 1)),
                    Map.of(),
                    Map.of()))
        .hasMessageContaining("Bus 2 has load but no path to a generator");
  }
}
