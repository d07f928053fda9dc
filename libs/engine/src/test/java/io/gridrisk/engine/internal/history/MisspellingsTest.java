package io.gridrisk.engine.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisspellingsTest {
  @ParameterizedTest
  @CsvSource({
    "Riverside, Riversde",
    "Riverside, Rivreside",
    "Riverside, Riverzide",
    "Riverside, RIVER-SIDE",
    "São José 2, Sao Jose 02",
    "TAN, tan"
  })
  void aSlipIsNamedAndChangesNoFigure(String right, String wrong) {
    History history = history(Rules.current(), right, right, wrong);

    assertThat(doubts(history))
        .singleElement()
        .asString()
        .contains("\"%s\" (1 row) beside \"%s\" (2 rows)".formatted(wrong, right));
    assertThat(history.feeders()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "North, South",
    "Riverside 1, Riverside 2",
    "Riverside I, Riverside II",
    "Riverside A, Riverside B",
    "Riverside, Riverside 2",
    "TAN, TAQ"
  })
  void namesThatUtilitiesGiveOnPurposeRaiseNoDoubt(String one, String other) {
    assertThat(doubts(history(Rules.current(), one, one, other))).isEmpty();
  }

  @Test
  void aSlipIsNamedWhenItKeepsARowOutOfTheSelection() {
    Rules all = Rules.current();
    Rules selection =
        new Rules(
            all.excluded(),
            all.minimumMinutes(),
            all.ieeeExcluded(),
            null,
            null,
            null,
            Map.of("substation", List.of("Riverside")),
            null,
            Map.of());

    assertThat(doubts(history(selection, "Riverside", "Riverside", "Riversde", "Hill", "HILL")))
        .singleElement()
        .asString()
        .contains("Riversde")
        .doesNotContain("Hill");
  }

  private static List<String> doubts(History history) {
    return history.warnings().stream().filter(text -> text.contains("spelt in two ways")).toList();
  }

  private static History history(Rules rules, String... substations) {
    Ledger ledger = new Ledger(rules);
    LocalDateTime start = LocalDateTime.of(2024, 1, 1, 10, 0);
    for (String substation : substations) {
      start = start.plusDays(1);
      Interruption.Place place = new Interruption.Place("", "A", "", substation, "01", "", "");
      ledger.add(new Interruption("", place, start, 600, 10, false, null, 1000, 100));
    }
    return ledger.history();
  }
}
