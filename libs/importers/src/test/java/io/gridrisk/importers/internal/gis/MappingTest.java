package io.gridrisk.importers.internal.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.importers.internal.gis.Wire.Edit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns and their encodings. The encoded values are output of Debezium 3.7.1. */
class MappingTest {
  private static final String POINT = "{'wkb':'AQEAACBCEgAAmpmZmZm5RsDsUbgehWs2wA==','srid':%d}";

  private final Wire wire = new Wire();

  private static Followed following(String to, String rest) {
    return new Followed(
        FeedTest.NETWORK,
        "{'topicPrefix':'gis', 'tables':[{'from':'net.t', 'to':'%s', %s}]}".formatted(to, rest));
  }

  private Followed edit(Followed followed, String op, String row) {
    return followed.take(wire.marked(new Edit(op, "t", row)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'v'                                  | 12.5                         | 12.5
      'V'                                  | '12.50'                      | 12.5
      'v'                                  | {'scale':3, 'value':'QQ=='}  | 0.065
      {'column':'v', 'scale':2}            | 'BOI='                       | 12.5
      {'column':'v', 'scale':2}            | '12.5'                       | 12.5
      {'column':'v', 'times':0.001}        | 750                          | 0.75
      {'column':'v', 'values':{'long':9}}  | 'long'                       | 9
      """)
  void aNumberIsReadHoweverItIsSentAndOtherFieldsStay(String rule, String value, double expected) {
    Followed followed = following("sections", "'columns':{'id':'id', 'lengthKm':" + rule + "}");

    edit(followed, "u", "{'id':1, 'v':" + value + "}");

    assertThat(followed.row("sections", "1").path("lengthKm").asDouble()).isEqualTo(expected);
    assertThat(followed.row("sections", "1").path("repairHours").asDouble()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'v':'BOI='  | decimal.handling.mode
      'v':'AYag'  | decimal.handling.mode
      'v':'1,5'   | is not a number
      'v':[1]     | Map another column
      'w':1       | no such column
      """)
  void aRowThatCannotBeReadWaitsUntilItIsMended(String column, String cause) {
    Followed followed = following("sections", "'columns':{'id':'id', 'lengthKm':'v'}");

    edit(followed, "u", "{'id':1, " + column + "}");
    assertThat(followed.state().problem()).contains("net.t", "column v", cause);
    assertThat(followed.batches).isZero();

    assertThat(edit(followed, "u", "{'id':1, 'v':2}").state().problem()).isNull();
    assertThat(followed.row("sections", "1").path("lengthKm").asDouble()).isEqualTo(2);
  }

  @Test
  void aSchemaGivesTheScale() {
    Followed followed = following("sections", "'columns':{'id':'id', 'lengthKm':'v'}");

    followed.take(
        List.of(
            wire.raw(
                "t",
                "{'schema':{}, 'payload':{'id':'1'}}",
                """
        {'schema':{'fields':[{'field':'after', 'fields':[{'field':'v', 'type':'bytes',
          'name':'org.apache.kafka.connect.data.Decimal', 'parameters':{'scale':'2'}}]}]},
         'payload':{'op':'u', 'after':{'id':'1', 'v':'BOI='}, 'source':{'txId':7, 'lsn':9}}}
        """)));

    assertThat(followed.row("sections", "1").path("lengthKm").asDouble()).isEqualTo(12.5);
  }

  @Test
  void aGeometryIsKeptWhenNotSentAndRefusedInAnotherSystem() {
    Followed followed = following("nodes", "'columns':{'id':'id', 'x':'geom', 'y':'geom'}");

    edit(followed, "c", "{'id':'n1', 'geom':" + POINT.formatted(4674) + "}");
    edit(followed, "u", "{'id':'n1', 'geom':null}");
    assertThat(followed.row("nodes", "n1"))
        .isEqualTo(Wire.json("{'id':'n1', 'x':-45.45, 'y':-22.42}"));

    edit(followed, "u", "{'id':'n1', 'geom':" + POINT.formatted(31_983) + "}");
    assertThat(followed.state().problem()).contains("EPSG:31983", "EPSG:4674");
  }

  @Test
  void aRowFollowsItsIdAndItsFilterAndADeleteTrustsOnlyTheKey() {
    Followed followed =
        following(
            "loads",
            "'where':{'status':['on']}, 'defaults':{'node':'n1', 'customers':1}, 'columns':{'id':{'column':'code', 'prefix':'C'}}");

    edit(followed, "c", "{'id':7, 'code':'1', 'status':'on'}");
    edit(followed, "u", "{'id':7, 'code':'2', 'status':'on'}");
    edit(followed, "c", "{'id':8, 'code':'3', 'status':'on'}");
    edit(followed, "c", "{'id':9, 'code':'4', 'status':'planned'}");
    assertThat(ModelRows.byId(followed.model(), "loads")).containsOnlyKeys("L", "C2", "C3");

    edit(followed, "d", "{'id':7, 'code':'', 'status':''}");
    edit(followed, "u", "{'id':8, 'code':'3', 'status':'retired'}");
    assertThat(ModelRows.byId(followed.model(), "loads")).containsOnlyKeys("L");
  }

  @Test
  void twoRowsCannotGiveOneId() {
    Followed followed =
        following("loads", "'defaults':{'node':'n1', 'customers':1}, 'columns':{'id':'code'}");

    edit(followed, "c", "{'id':7, 'code':'x'}");
    edit(followed, "c", "{'id':8, 'code':'x'}");

    assertThat(followed.state().problem()).contains("\"7\"", "\"8\"", "also has the id");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      section  | 'columns':{'id':'id'}                              | sections
      sections | 'columns':{'id':'id', 'lenghtKm':'v'}              | lengthKm
      sections | 'columns':{'lengthKm':'v'}                         | No column gives the id
      sections | 'columns':{'id':{'column':'id', 'times':2}}        | for a field that is a number
      sections | 'columns':{'id':'id'}, 'where':{'status':'on'}     | list each column
      """)
  void aWrongMappingIsRefusedWithItsPlace(String to, String rest, String words) {
    assertThatThrownBy(() -> following(to, rest))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("tables[0]", words);
  }
}
