package io.gridrisk.formats;

import static io.gridrisk.formats.Fixtures.edit;
import static io.gridrisk.formats.Fixtures.file;
import static io.gridrisk.formats.Fixtures.text;
import static io.gridrisk.formats.Fixtures.yard;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelJsonTest {
  private static List<String> errors(String... edits) {
    return Fixtures.errors(List.of(file("y.json", edit(text("yard.json"), edits))));
  }

  private static Substation changed(String changes) {
    return (Substation)
        ModelJson.applyChanges(
            yard(), ("{\"changes\":[" + changes + "]}").replace('\'', '"').getBytes(UTF_8));
  }

  @Test
  void writesWhatItReadByteForByte() {
    assertThat(yard().failureModels().get(1))
        .isEqualTo(FailureModel.of("line").withPassiveFailures(1.25).withRepairHours(1200));
    assertThat(new String(ModelJson.write(yard()), UTF_8)).isEqualTo(text("yard.json"));
  }

  @Test
  void reportsBindingAndNetworkProblemsTogetherWithTheirLines() {
    assertThat(
            errors(
                "\"switchingHours\"", "\"switchngHours\"",
                "1.25", "-1.25",
                "\"Q2\", \"type\": \"breaker\", \"failureModel\": \"cb\"",
                    "\"Q2\", \"type\": \"breaker\", \"failureModel\": \"sf6\"",
                "\"normallyOpen\": true", "\"normallyOpen\": \"maybe\"",
                "\"id\": \"B-Q2\"", "\"id\": \"Q1-B\"",
                "\"from\": \"Q10\"", "\"from\": \"Q11\""))
        .satisfiesExactly(
            e -> assertThat(e).startsWith("y.json:8:").contains("Did you mean \"switchingHours\"?"),
            e -> assertThat(e).startsWith("y.json:9:").contains("passiveFailuresPerYear"),
            e -> assertThat(e).startsWith("y.json:14:").contains("sf6"),
            e -> assertThat(e).startsWith("y.json:15:").contains("\"maybe\"", "elements[3]"),
            e -> assertThat(e).startsWith("y.json:22:").contains("Q1-B"),
            e -> assertThat(e).startsWith("y.json:25:").contains("Q11"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "formatVersion": 1 | "formatVersion": 2, "novel": 1 | :2: error: The file has formatVersion 2
          "formatVersion": 1 | "formatversion": 1 | :2: error: "formatversion" is not a field
          "substation" | "substaton" | Did you mean "substation"?
          "kind": "substation", | '' | does not say what kind
          "bus": "7" | "bus": "7", "kind": "grid" | :6: error: kind is given twice
          "bus": "7" | "bus": "7", "elements": [] | :11: error: elements is given twice
          "repairHours": 20 | "repairHours": 20, "repairHours": 2 | :8: error: repairHours is given twice
          "repairHours": 20 | "repairHours": "20 h" | :8: error: repairHours cannot be "20 h"
          "repairHours": 20 | "repairHours": 1e999 | :8: error: repairHours cannot be 1e999
          "repairHours": 20 | "repairHours": [20] | :8: error: repairHours cannot be a list
          "circuit": 2 | "circuit": 2.5 | :16: error: circuit cannot be 2.5
          "type": "bus" | "name": "bus" | :12: error: There is no type
          "type": "bus"} | "type": "bus"}, 7 | :12: error: A row of elements cannot be 7
          "type": "bus"}, | "type": "bus"} | :13: error: This is not valid JSON
          "id": "yard" | "id": "../yard" | cannot be a model's id
          """)
  void namesTheCause(String before, String after, String message) {
    assertThat(errors(before, after).get(0)).contains(message);
  }

  @Test
  void takesFieldsInAnyOrderAndNamesConnectionsByTheirEnds() {
    assertThat(
            yard(
                "  \"kind\": \"substation\",\n",
                "",
                "  ]\n}",
                "], \"kind\": \"substation\"}",
                "\"id\": \"L-Q1\", ",
                ""))
        .isEqualTo(yard());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsOtherEncodingsAndWarnsOnlyOfAGuess(String encoding) {
    ReadResult result =
        ModelReader.read(
            List.of(new InputFile("y", text("yard.json").getBytes(Charset.forName(encoding)))));
    assertThat(result.models()).containsExactly(yard());
    assertThat(result.warnings()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void refusesDeepNestingAndListsOnlySoManyProblems() {
    assertThat(errors("\"7\"", "[".repeat(100_000)))
        .singleElement()
        .asString()
        .contains("past a limit");
    assertThat(errors("\"elements\": [", "\"elements\": [" + "1,".repeat(500)))
        .hasSize(201)
        .last()
        .asString()
        .contains("300 more errors");
  }

  @Test
  void tellsBrokenSyntaxFromABadModel() {
    assertThat(catchThrowableOfType(BadInputException.class, () -> yard("  ]\n}", "")).unparsable())
        .isTrue();
    assertThat(catchThrowableOfType(BadInputException.class, () -> yard("1.25", "-1")).unparsable())
        .isFalse();
  }

  @Test
  void refusesTwoModelsWithOneId() {
    assertThat(
            Fixtures.errors(
                List.of(file("a.json", text("yard.json")), file("b.json", text("yard.json")))))
        .singleElement()
        .asString()
        .contains("b.json", "already read", "a.json");
  }

  @Test
  void changesReplaceInPlaceAndOnlyTheEndMustBeValid() {
    Substation changed =
        changed(
            """
            {'op':'delete','table':'elements','id':'Q10'},
            {'row':{'id':'Q1','type':'breaker'},'table':'elements','op':'upsert'},
            {'op':'upsert','table':'elements','row':{'id':'G','type':'generator'}},
            {'op':'upsert','table':'connections','row':{'from':'G','to':'B'}},
            {'op':'delete','table':'connections','id':'B-Q10'},
            {'op':'delete','table':'connections','id':'Q10-T'}
            """);
    assertThat(changed.elements())
        .extracting(Element::id)
        .containsExactly("B", "Q1", "Q2", "L", "T", "G");
    assertThat(changed.elements().get(1).failureModel()).isNull();
    assertThat(changed.connections()).last().isEqualTo(Connection.between("G", "B"));
    assertThat(changed.name()).isEqualTo(yard().name());
    assertThat(changed.failureModels()).isEqualTo(yard().failureModels());
  }

  @Test
  void badChangesAreAllReported() {
    assertThatThrownBy(
            () ->
                changed(
                    """
                    {'op':'delete','table':'elements','id':'Q99'},
                    {'op':'delete','table':'element','id':'Q1'},
                    {'op':'insert','table':'elements','row':{'id':'X'}},
                    {'op':'delete','table':'failureModels','id':'line'}
                    """))
        .hasMessageContainingAll(
            "no row \"Q99\"",
            "Did you mean \"elements\"?",
            "changes[2]",
            "unknown failure model, line");
  }
}
