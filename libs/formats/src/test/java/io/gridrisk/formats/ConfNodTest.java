package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.edit;
import static io.gridrisk.formats.Fixtures.errors;
import static io.gridrisk.formats.Fixtures.file;
import static io.gridrisk.formats.Fixtures.only;
import static io.gridrisk.formats.Fixtures.text;
import static io.gridrisk.formats.Fixtures.written;
import static io.gridrisk.formats.Fixtures.yard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfNodTest {
  private static final InputFile RATES = file("rates.dat", text("rates.dat"));
  private static final InputFile STATION = file("station.dat", text("station.dat"));

  @Test
  void readsEveryField() {
    Substation station = only(List.of(STATION, RATES));
    assertThat(List.of(station.id(), station.name(), station.bus()))
        .containsExactly("station", "TEST STATION", "42");
    // By hand: hours are 8760 over the rate out of the state.
    assertThat(station.failureModels())
        .containsExactly(
            new FailureModel(
                "breaker-5", "Breaker", 0.5, 20.0, 0.04, 2.0, 0.02, 8760 / 121.7, 0.1, 1.0, null),
            new FailureModel(
                "terminal-5", "Line", null, null, 2.0, 0.5, null, 0.0, null, null, null));
    assertThat(station.elements().subList(1, 7))
        .containsExactly(
            Element.of("11", ElementType.BREAKER, "breaker-5"),
            Element.of("12", ElementType.DISCONNECTOR, null).open(),
            new Element(
                "21",
                ElementType.CIRCUIT,
                "LINE",
                "terminal-5",
                false,
                Element.Role.SENDING,
                "43",
                1,
                null,
                null,
                null,
                null,
                null),
            new Element(
                "22",
                ElementType.GENERATOR,
                "UNITS",
                null,
                false,
                null,
                null,
                null,
                "9",
                2,
                null,
                null,
                null),
            new Element(
                "23",
                ElementType.LOAD,
                "LOAD",
                null,
                false,
                Element.Role.RECEIVING,
                null,
                null,
                null,
                null,
                100.0,
                80.5,
                null),
            new Element(
                "24",
                ElementType.SHUNT,
                "REACTOR",
                null,
                false,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                -30.0));
    assertThat(station.connections()).hasSize(7).endsWith(Connection.between("1", "24"));
    assertThat(ModelReader.read(List.of(STATION, RATES)).notes().toString()).contains("tolerance");
  }

  @Test
  void orderLineEndsAndLetterCaseDoNotMatter() {
    String dos =
        edit(text("station.dat"), "DRES", "dres", " T ", " t ", "\n", "  \r\n\r\n") + (char) 0x1A;
    assertThat(only(List.of(RATES, file("STATION.DAT", dos))))
        .isEqualTo(only(List.of(STATION, RATES)));
  }

  @Test
  void aMissingCompanionIsOneError() {
    assertThat(errors(List.of(STATION)))
        .singleElement()
        .asString()
        .contains("station.dat", "no ConfNod models file");
    assertThat(errors(List.of(RATES)))
        .singleElement()
        .asString()
        .contains("rates.dat", "no substation");
  }

  @Test
  void substationsOfOneFileGetDistinctIds() {
    String one = edit(text("station.dat"), "FIM\n", "");
    InputFile three = file("grid.dat", one + edit(one, "  42", "9999") + one + "FIM");
    assertThat(ModelReader.read(List.of(three, RATES)).models())
        .extracting(Model::id)
        .containsExactly("grid-42", "grid-9999", "grid-42-2");
  }

  @Test
  void reportsBothFilesAndTheNetworkAtOnce() {
    InputFile station =
        file(
            "s.dat",
            edit(
                text("station.dat"),
                " 11 D  5",
                " 11 D  6",
                "  1 B    MAIN BUS",
                "  1 B\n  1 B",
                "1  24",
                "1  25"));
    assertThat(errors(List.of(file("r.dat", edit(text("rates.dat"), "   2.", "  -2.")), station)))
        .satisfiesExactly(
            e -> assertThat(e).startsWith("r.dat:12:").contains("negative rate", "columns 9-13"),
            e -> assertThat(e).startsWith("s.dat:7:").contains("Element 1"),
            e -> assertThat(e).startsWith("s.dat:8:").contains("breaker model 6"),
            e -> assertThat(e).startsWith("s.dat:13:").contains("cut off"),
            e -> assertThat(e).startsWith("s.dat:17:").contains("no element 25"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2  1   438 | 2  4   438 | :5: error: The breaker model 5 goes from state 2 (maintenance) to state 4
          3  4  4380 | 3  1  4380 | :3: error: The breaker model 5 has a repair state that an active fault can skip
          2  1   438 | 2  1    438 | :5: error: "8" is outside the columns
          2  1   438 | 2  1   4x8 | :5: error: The rate cannot be "4x8"
          2  1   438 | 2  1 | :5: error: The breaker model 5 has a transition with no rate
          2  1   438 | 2 | :3: error: The breaker model 5 never leaves state 2
          Line              2 | Line              3 | :11: error: The terminal model 5 declares 3 states
          ( The number | The number | :1: error: "The number 5
          """)
  void refusesModelsItWouldMisread(String before, String after, String message) {
    assertThat(errors(List.of(STATION, file("r.dat", edit(text("rates.dat"), before, after)))))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void refusesWhatIsCutShortOrUntold() {
    String station = text("station.dat");
    assertThat(errors(List.of(RATES, file("s.dat", edit(station, "9999\nFIM\n", "")))))
        .singleElement()
        .asString()
        .contains("DCON data set is not closed");
    assertThat(errors(List.of(RATES, file("s.dat", station + station))))
        .singleElement()
        .asString()
        .contains("more after FIM");
    assertThat(errors(List.of(RATES, file("s.dat", edit(station, "-30.0", "")))))
        .singleElement()
        .asString()
        .contains(":12:", "does not say what it connects");
    assertThat(
            errors(List.of(STATION, RATES, file("r.dat", edit(text("rates.dat"), "438", "439")))))
        .singleElement()
        .asString()
        .contains("defined differently");
  }

  @Test
  void writesWhatItReadWithoutLoss() {
    Substation station = only(List.of(STATION, RATES));
    assertThat(ModelWriter.write(List.of(station), "station.dat").warnings()).isEmpty();
    assertThat(only(written(station, "station.dat"))).isEqualTo(station);
  }

  @Test
  void renumbersInOrderOfIdAndSaysWhatItChanged() {
    Substation yard = yard("\"repairHours\": 20", "\"repairHours\": 70", "0.05", "0.000015");
    assertThat(ModelWriter.write(List.of(yard), "y.dat").warnings().toString())
        .contains("rate 125.1429 to 125.1", "Q2 to 4; Q10 to 5", "\"Sao Joao, 138 kV\"");
    Substation back = only(written(yard, "y.dat"));
    assertThat(back.failureModels().get(0).activeFailuresPerYear()).isEqualTo(0.000015);
    assertThat(NodalStudy.run(back).event("any").probability())
        .isCloseTo(NodalStudy.run(yard).event("any").probability(), withinPercentage(0.01));
  }

  @Test
  void refusesWhatItCannotHold() {
    Substation yard =
        yard(
            "\"repairHours\": 20",
            "\"repairHours\": 20, \"stuckProbability\": 0.01",
            "\"circuit\": 2",
            "\"circuit\": 100");
    assertThatThrownBy(() -> written(yard, "y.dat"))
        .hasMessageContainingAll("stuckProbability", "circuit number 100");
  }
}
