package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.protection.internal.circuit.Circuit;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents;
import io.gridrisk.engine.distribution.protection.internal.circuit.PowerFlow;
import io.gridrisk.engine.distribution.protection.internal.circuit.TransferLimits;
import io.gridrisk.engine.distribution.protection.internal.circuit.Transfers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example's currents and transfers against Ferreira (2013). */
class Al1CircuitTest {
  private static final Circuit AL1 = Circuit.all(DistributionFilesTest.example("al-1")).get(0);

  private static Circuit scenario(int number) {
    return AL1.withGenerators(AL1.generators.subList(0, number - 1));
  }

  @Test
  void theBusFaultIsThePublishedOne() {
    FaultCurrents faults = FaultCurrents.of(scenario(1), FaultCurrents.Period.TRANSIENT, 20);
    assertThat(faults.totalA(FaultCurrents.Fault.MAX_PHASE, 0)).isCloseTo(6_847, within(0.5));
    assertThat(AL1.warnings()).isEmpty();
  }

  @Test
  void theNormalStateIsNearThePublishedOne() {
    // The thesis has 6,030 kVA and 0.94 pu, with one load that it does not print.
    PowerFlow flow = PowerFlow.of(scenario(1));
    assertThat(flow.demandKva()).isCloseTo(6_030, within(60.0));
    assertThat(flow.lowestVoltagePu()).isCloseTo(0.94, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"2,36", "3,24", "4,20", "5,20"})
  void generatorsExtendTransfersAsPublished(int number, String topmost) {
    Transfers transfers = Transfers.of(scenario(number), TransferLimits.USUAL);
    int first = IntStream.range(0, AL1.size).filter(transfers::transferable).min().orElseThrow();
    assertThat(AL1.sectionIds[first]).isEqualTo(topmost);
    assertThat(transfers.splitSets(first))
        .singleElement()
        .satisfies(set -> assertThat(set).contains(AL1.indexOf("59")));
    assertThat(transfers.carries(first)).isFalse();
  }
}
