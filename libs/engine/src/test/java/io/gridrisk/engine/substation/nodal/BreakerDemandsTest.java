package io.gridrisk.engine.substation.nodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BreakerDemandsTest {
  @Test
  void countsTheChoicesOfBreakersRoundABus() {
    Network network = new Network(busWithBreakers(30));

    // By hand: none, one or two of 30.
    assertThat(BreakerDemands.leastCases(network, new Events(network), 2)).isEqualTo(1 + 30 + 435);
  }

  @Test
  void refusesAnOrderWithFewStatesButTooManyCases() {
    Substation substation = busWithBreakers(30);

    assertThatThrownBy(() -> NodalStudy.type().prepare(substation, Map.of(), Map.of("order", "12")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cases of breakers failing to open at order 12");
    assertThat(NodalStudy.run(substation).statesEnumerated()).isEqualTo(3);
  }

  private static Substation busWithBreakers(int count) {
    List<Element> elements = new ArrayList<>(List.of(Element.of("B", ElementType.BUS, "bus")));
    List<Connection> connections = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      elements.add(Element.of("Q" + i, ElementType.BREAKER, "breaker"));
      elements.add(Element.of("L" + i, ElementType.CIRCUIT, null));
      connections.add(Connection.between("B", "Q" + i));
      connections.add(Connection.between("Q" + i, "L" + i));
    }
    List<FailureModel> models =
        List.of(
            FailureModel.of("bus").withActiveFailures(0.1, 1).withRepairHours(10),
            FailureModel.of("breaker").withStuckProbability(0.01));
    return new Substation("s", null, null, models, elements, connections);
  }
}
