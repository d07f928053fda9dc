package io.gridrisk.engine.substation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.substation.nodal.EquivalentModel;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import io.gridrisk.engine.substation.nodal.Substations;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrangementTest {
  private static final FailureModel PERFECT = FailureModel.of("perfect");
  private static final FailureModel OUTAGE = FailureModel.of("outage").withMaintenance(1, 10);
  private static final FailureModel FAULT =
      FailureModel.of("fault").withActiveFailures(1, 1).withRepairHours(0);

  /** By hand, for six terminals: the breakers, and the most terminals that one such event loses. */
  @ParameterizedTest
  @CsvSource({
    // arrangement, breakers, breaker outage, bus outage, bus fault, breaker fault
    "SINGLE_BUS,           6, 1, 6, 6, 6",
    "SECTIONALISED_BUS,    7, 1, 3, 3, 6",
    "MAIN_AND_TRANSFER,    7, 0, 0, 6, 6",
    "DOUBLE_BUS,           7, 1, 0, 3, 6",
    "RING,                 6, 0, 1, 1, 2",
    "BREAKER_AND_A_HALF,   9, 0, 0, 0, 2",
    "BREAKER_AND_A_THIRD,  8, 0, 0, 0, 2",
    "DOUBLE_BREAKER,      12, 0, 0, 0, 1"
  })
  void behavesAsTheTextbooksSay(
      Arrangement arrangement,
      int breakers,
      int breakerOutage,
      int busOutage,
      int busFault,
      int breakerFault) {
    Substation substation = arrangement.generate("s", Substations.circuits(6), Equipment.typical());

    assertThat(substation.problems()).isEmpty();
    assertThat(substation.elements())
        .filteredOn(e -> e.type() == ElementType.BREAKER)
        .hasSize(breakers);
    assertThat(worstLoss(arrangement, PERFECT, OUTAGE)).isEqualTo(breakerOutage);
    assertThat(worstLoss(arrangement, OUTAGE, PERFECT)).isEqualTo(busOutage);
    assertThat(worstLoss(arrangement, FAULT, PERFECT)).isEqualTo(busFault);
    assertThat(worstLoss(arrangement, PERFECT, FAULT)).isEqualTo(breakerFault);
  }

  @Test
  void keepsClearOfTheTerminalsIds() {
    List<Element> terminals =
        List.of(
            Element.of("CB1", ElementType.CIRCUIT, null),
            Element.of("BB1", ElementType.LOAD, null));

    assertThat(Arrangement.RING.generate("s", terminals, Equipment.typical()).problems()).isEmpty();
  }

  @Test
  void refusesASingleTerminal() {
    assertThatThrownBy(
            () -> Arrangement.RING.generate("s", Substations.circuits(1), Equipment.typical()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("at least two terminals");
  }

  private static int worstLoss(Arrangement arrangement, FailureModel bus, FailureModel breaker) {
    Substation substation =
        arrangement.generate(
            "s", Substations.circuits(6), new Equipment(bus, PERFECT, breaker, PERFECT));
    EquivalentModel model = NodalStudy.run(substation, Map.of("order", "1")).equivalentModel();
    return model.states().stream()
        .mapToInt(state -> state.lostTerminals().size())
        .max()
        .orElseThrow();
  }
}
