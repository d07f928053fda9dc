package io.gridrisk.engine.distribution.feeder;

import static io.gridrisk.engine.distribution.Device.Type.BREAKER;
import static io.gridrisk.engine.distribution.Networks.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.EventIndices;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubstationSupplyTest {
  private static final FailureModel PERFECT = FailureModel.of("perfect");

  private final Networks network =
      new Networks().source("A").source("B").line("A", "a", 0, BREAKER).line("B", "b", 0, BREAKER);

  private FeederResult run(Substation substation, String... terminals) {
    List<Source> sources =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    new Source(
                        network.sources.get(i).id(),
                        network.sources.get(i).node(),
                        null,
                        "station",
                        terminals[i],
                        null,
                        null,
                        null,
                        null,
                        null))
            .toList();
    return FeederStudy.run(
        network.model().withSources(sources), Map.of("station", substation), Map.of());
  }

  private static Substation station(
      Arrangement arrangement, String circuitModel, String loadModel, Equipment equipment) {
    return arrangement.generate(
        "station",
        List.of(
            Element.of("in", ElementType.CIRCUIT, circuitModel),
            Element.of("TA", ElementType.LOAD, loadModel),
            Element.of("TB", ElementType.LOAD, loadModel)),
        equipment);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SINGLE_BUS", "RING", "MAIN_AND_TRANSFER"})
  void withNoTieCustomersSeeTheirTerminalsNodalIndices(Arrangement arrangement) {
    Substation station = station(arrangement, null, null, Equipment.typical());
    EventIndices terminal =
        NodalStudy.run(station).terminals().stream()
            .filter(t -> t.id().equals("TA"))
            .findFirst()
            .orElseThrow();

    FeederResult result = run(station, "TA", "TB");
    assertThat(terminal.frequencyPerYear()).isGreaterThan(0.01);
    assertThat(load(result, "a").failuresPerYear())
        .isCloseTo(terminal.frequencyPerYear(), withinPercentage(1e-7));
    assertThat(load(result, "a").outageHoursPerYear())
        .isCloseTo(8760 * terminal.probability(), withinPercentage(1e-7));
    assertThat(result.sources().stream().mapToDouble(s -> s.share().saidiHours()).sum())
        .isCloseTo(result.system().saidiHours(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"perfect,bay,0.5", "bay,perfect,10"})
  void aTieHelpsOnlyWhileTheOtherTerminalHasPower(
      String circuitModel, String loadModel, double hours) {
    FailureModel bay = FailureModel.of("bay").withPassiveFailures(0.1).withRepairHours(10);
    network.tie("tie", "a", "b");

    FeederResult result =
        run(
            station(
                Arrangement.SINGLE_BUS,
                circuitModel,
                loadModel,
                new Equipment(PERFECT, PERFECT, PERFECT, bay)),
            "TA",
            "TB");
    // By hand: 0.1 outages a year, each until the transfer or the repair. Overlaps add 0.2%.
    assertThat(load(result, "a").failuresPerYear()).isCloseTo(0.1, withinPercentage(0.1));
    assertThat(load(result, "a").outageHoursPerYear())
        .isCloseTo(0.1 * hours, withinPercentage(0.5));
  }

  @Test
  void aTerminalThatIsNoLoadIsRefusedWithThoseThatAre() {
    assertThatThrownBy(
            () -> run(station(Arrangement.RING, null, null, Equipment.typical()), "TA", "in"))
        .hasMessageContainingAll("Source B names in", "TA, TB");
  }
}
