package io.gridrisk.importers.internal.powsybl;

import static io.gridrisk.importers.Inputs.file;
import static io.gridrisk.importers.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import io.gridrisk.importers.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeBreakerTest {
  /** A line and a load on a bus, and a generator that is switched off. */
  private static final String XIIDM =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <network xmlns="http://www.powsybl.org/schema/iidm/1_12" id="n" caseDate="2024-01-01T00:00:00Z"
          forecastDistance="0" sourceFormat="test" minimumValidationLevel="STEADY_STATE_HYPOTHESIS">
        <substation id="S">
          <voltageLevel id="HV" nominalV="225" topologyKind="NODE_BREAKER">
            <nodeBreakerTopology>
              <busbarSection id="B" node="0"/>
              <switch id="D1" kind="DISCONNECTOR" retained="false" open="false" node1="0" node2="1"/>
              <switch id="Q1" kind="BREAKER" retained="false" open="false" node1="1" node2="2"/>
              <switch id="Q2" kind="LOAD_BREAK_SWITCH" retained="false" open="false" node1="3" node2="4"/>
              <switch id="Q3" kind="BREAKER" retained="false" open="true" node1="1" node2="5"/>
              <internalConnection node1="0" node2="3"/>
            </nodeBreakerTopology>
            <load id="Town" loadType="UNDEFINED" p0="10" q0="1" node="4"/>
            <generator id="G" energySource="OTHER" minP="0" maxP="9" voltageRegulatorOn="false" targetP="0" targetQ="0" node="5"/>
          </voltageLevel>
          <voltageLevel id="Far" nominalV="225" topologyKind="BUS_BREAKER">
            <busBreakerTopology><bus id="F"/></busBreakerTopology>
          </voltageLevel>
        </substation>
        <line id="L" r="1" x="9" g1="0" b1="0" g2="0" b2="0" voltageLevelId1="HV" node1="2" voltageLevelId2="Far" bus2="F" connectableBus2="F"/>
      </network>
      """;

  private static List<Substation> models(ReadResult result) {
    return result.models().stream().map(Substation.class::cast).toList();
  }

  private static long count(ReadResult result, ElementType type) {
    return models(result).stream()
        .flatMap(model -> model.elements().stream())
        .filter(element -> element.type() == type)
        .count();
  }

  @Test
  void aLevelBecomesTheGraphDrawnByHand() {
    ReadResult result = ModelReader.read(List.of(file("grid.xiidm", XIIDM)));
    assertThat(result.models()).hasSize(1);
    Substation model = models(result).get(0);
    assertThat(model.id()).isEqualTo("grid-hv");
    assertThat(model.name()).isEqualTo("S, HV, 225 kV (typical failure data)");
    assertThat(model.elements())
        .extracting(Element::id, Element::type, Element::failureModel, Element::normallyOpen)
        .containsExactlyInAnyOrder(
            tuple("B", ElementType.BUS, "typical-bus", false),
            tuple("D1", ElementType.DISCONNECTOR, "typical-disconnector", false),
            tuple("Q1", ElementType.BREAKER, "typical-breaker", false),
            tuple("Q2", ElementType.DISCONNECTOR, "typical-disconnector", false),
            tuple("Q3", ElementType.BREAKER, "typical-breaker", true),
            tuple("L", ElementType.CIRCUIT, "typical-terminal", false),
            tuple("Town", ElementType.LOAD, "typical-terminal", false),
            tuple("node 1", ElementType.BUS, null, false));
    assertThat(model.connections())
        .extracting(Connection::from, Connection::to)
        .containsExactlyInAnyOrder(
            tuple("B", "D1"),
            tuple("B", "Q2"),
            tuple("node 1", "D1"),
            tuple("node 1", "Q1"),
            tuple("node 1", "Q3"),
            tuple("Q1", "L"),
            tuple("Q2", "Town"));
    assertThat(result.warnings().toString())
        .contains("typical failure model", "switched off", "\"G\"", "bus-breaker", "S, Far");
  }

  @Test
  void aVersionNewerThanPowSyBlsGivesTheSameModel() {
    String newer =
        XIIDM
            .replace("1_12", "1_17")
            .replace(" retained=\"false\"", "")
            .replace(
                "</network>",
                "<somethingNew id=\"New\" node=\"9\"><part/></somethingNew></network>");
    ReadResult result = ModelReader.read(List.of(file("grid.xml", newer)));
    assertThat(result.models())
        .isEqualTo(ModelReader.read(List.of(file("grid.xiidm", XIIDM))).models());
    assertThat(result.warnings().toString()).contains("was left out: \"New\"");
  }

  @Test
  void aNetworkWithNothingToStudyIsRefused() {
    assertThat(refusal(file("grid.xiidm", XIIDM.replace("open=\"false\"", "open=\"true\""))))
        .contains("with its 4 switches", "bus-breaker", "no voltage level that can be studied");
  }

  @Test
  void unsafeOrBrokenXmlIsRefused(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("other.txt"), "not for reading");
    String doctype = "?>\n<!DOCTYPE network [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";
    assertThat(
            refusal(
                file(
                    "a.xiidm",
                    XIIDM.replace("?>", doctype).replace("</network>", "&e;</network>"))))
        .contains("a.xiidm:2", "DOCTYPE")
        .doesNotContain("not for reading");
    assertThat(refusal(file("a_EQ.xml", cgmes().replace("?>", doctype)))).contains("DOCTYPE");
    assertThat(refusal(file("a.xiidm", "<a>".repeat(99)))).contains("more than 32 deep");
    assertThat(refusal(file("a.xiidm", XIIDM.substring(0, 600)))).contains("not well formed");
    assertThat(refusal(file("a.xiidm", XIIDM.replace("Id1=\"HV\"", "Id1=\"XX\""))))
        .contains("PowSyBl cannot read", "XX");
  }

  /**
   * An EQ file: two infeeds' nodes 1 and 2 are joined by a line, and node 2 feeds a load at node 4.
   */
  private static String cgmes() {
    String cim = "http://iec.ch/TC57/2013/CIM-schema-cim16#";
    StringBuilder xml =
        new StringBuilder(
            """
        <?xml version="1.0" encoding="UTF-8"?>
        <rdf:RDF xmlns:cim="%s" xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
            xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <md:FullModel rdf:about="urn:uuid:eq">
          <md:Model.profile>http://entsoe.eu/CIM/EquipmentCore/3/1</md:Model.profile>
          <md:Model.profile>http://entsoe.eu/CIM/EquipmentOperation/3/1</md:Model.profile>
          <md:Model.modelingAuthoritySet>test</md:Model.modelingAuthoritySet>
        </md:FullModel>
        """
                .formatted(cim));
    xml.append(object("GeographicalRegion", "Land"))
        .append(object("SubGeographicalRegion", "Shire", "SubGeographicalRegion.Region=#Land"))
        .append(object("BaseVoltage", "V", "BaseVoltage.nominalVoltage=138"));
    for (String place : List.of("North", "South")) {
      xml.append(object("Substation", place, "Substation.Region=#Shire"))
          .append(
              object(
                  "VoltageLevel",
                  place + "138",
                  "VoltageLevel.Substation=#" + place,
                  "VoltageLevel.BaseVoltage=#V"));
    }
    for (int node = 1; node <= 4; node++) {
      xml.append(
          object(
              "ConnectivityNode",
              "N" + node,
              "ConnectivityNode.ConnectivityNodeContainer=#"
                  + (node == 1 ? "North138" : "South138")));
    }
    String south = "Equipment.EquipmentContainer=#South138";
    return xml.append(
            object(
                "ACLineSegment",
                "L",
                "ACLineSegment.r=1",
                "ACLineSegment.x=9",
                "ACLineSegment.bch=0",
                "ConductingEquipment.BaseVoltage=#V"))
        .append(terminals("L", 1, 2))
        .append(object("Breaker", "Q", south, "Switch.normalOpen=false"))
        .append(terminals("Q", 2, 3))
        .append(object("Switch", "S", south, "Switch.normalOpen=false"))
        .append(terminals("S", 3, 4))
        .append(object("Disconnector", "Bypass", south, "Switch.normalOpen=true"))
        .append(terminals("Bypass", 2, 4))
        .append(object("Breaker", "Loose", south, "Switch.normalOpen=false"))
        .append(object("EnergyConsumer", "Town", south))
        .append(terminals("Town", 4))
        .append("</rdf:RDF>")
        .toString();
  }

  private static String terminals(String equipment, int... nodes) {
    return IntStream.range(0, nodes.length)
        .mapToObj(
            i ->
                object(
                    "Terminal",
                    equipment + "T" + i,
                    "Terminal.ConductingEquipment=#" + equipment,
                    "Terminal.ConnectivityNode=#N" + nodes[i],
                    "ACDCTerminal.sequenceNumber=" + (i + 1)))
        .collect(Collectors.joining());
  }

  private static String object(String type, String name, String... properties) {
    String body =
        Stream.of(properties)
            .map(property -> property.split("=", 2))
            .map(
                pair ->
                    pair[1].startsWith("#")
                        ? "<cim:%s rdf:resource=\"#_id%s\"/>"
                            .formatted(pair[0], pair[1].substring(1))
                        : "<cim:%s>%s</cim:%s>".formatted(pair[0], pair[1], pair[0]))
            .collect(Collectors.joining());
    return "<cim:%s rdf:ID=\"_id%s\"><cim:IdentifiedObject.name>%s</cim:IdentifiedObject.name>%s</cim:%s>\n"
        .formatted(type, name, name, body, type);
  }

  @Test
  void cgmesGoesByNamesAndNoSwitchIsLostUnsaid() {
    ReadResult result =
        ModelReader.read(List.of(Inputs.zip("a.zip", List.of(file("any name.xml", cgmes())))));
    assertThat(result.models()).hasSize(1);
    assertThat(models(result).get(0).id()).isEqualTo("south-south138");
    assertThat(models(result).get(0).elements())
        .filteredOn(element -> element.type().isDevice())
        .extracting(Element::id, Element::name, Element::type, Element::normallyOpen)
        .containsExactlyInAnyOrder(
            tuple("Q", "idQ", ElementType.BREAKER, false),
            tuple("S", "idS", ElementType.DISCONNECTOR, false),
            tuple("Bypass", "idBypass", ElementType.DISCONNECTOR, true));
    assertThat(result.warnings().toString()).contains("in no model", "idLoose");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#_", "urn:uuid:"})
  void switchesThatRdfAboutDefinesAreCountedAndTypedAlike(String prefix) {
    String xml = cgmes().replace("\"#_", "\"" + prefix).replace("ID=\"_", "about=\"" + prefix);
    ReadResult result = ModelReader.read(List.of(file("a.xml", xml)));

    assertThat(result.notes().get(0))
        .contains("has 4 switches: 1 breakers and 2 disconnectors", "and 1 in no voltage level");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ExternalNetworkInjection", "EnergySource"})
  void theGridBeyondIsACircuit(String type) {
    ReadResult result = withInfeed(type, type + ".minP=-99", type + ".maxP=99");

    assertThat(models(result).get(0).elements())
        .extracting(Element::id, Element::type)
        .contains(tuple("Grid", ElementType.CIRCUIT), tuple("Town", ElementType.LOAD));
    assertThat(result.warnings().toString()).doesNotContain("infeeds");
  }

  @Test
  void anInfeedThatPowSyBlPassesOverIsNamed() {
    assertThat(withInfeed("ExternalNetworkInjection").warnings().toString())
        .contains("infeeds are in no model", "idGrid", "minP");
  }

  private static ReadResult withInfeed(String type, String... limits) {
    String[] properties =
        Stream.concat(Stream.of("Equipment.EquipmentContainer=#South138"), Stream.of(limits))
            .toArray(String[]::new);
    String infeed = object(type, "Grid", properties) + terminals("Grid", 2);
    return ModelReader.read(List.of(file("a.xml", cgmes().replace("</rdf:", infeed + "</rdf:"))));
  }

  @Test
  void aFictitiousBusbarNeverFails() {
    String xml = XIIDM.replace("id=\"B\"", "id=\"B\" fictitious=\"true\"");

    assertThat(models(ModelReader.read(List.of(file("a.xiidm", xml)))).get(0).elements())
        .extracting(Element::id, Element::failureModel)
        .contains(tuple("B", null));
  }

  /** The counts are those of the files' own elements. */
  @ParameterizedTest
  @CsvSource({
    "xiidm, metrix.*, 43, 98, 6, 0, 0",
    "xiidm, fictitious.*, 12, 23, 2, 0, 0",
    "xiidm, testNetwork.*, 31, 34, 3, 1, 1",
    "cgmes-minigrid, .*_EQ_.*, 30, 60, 9, 2, 4",
    "cgmes-minigrid, .*xml, 30, 60, 9, 2, 4"
  })
  void everySwitchOfThePublicFilesIsAccountedFor(
      String folder,
      String names,
      int breakers,
      int disconnectors,
      int levels,
      int deadBreakers,
      int deadDisconnectors)
      throws IOException {
    ReadResult result;
    try (Stream<Path> files = Files.list(Inputs.shared("node-breaker/" + folder))) {
      result =
          ModelReader.read(
              files
                  .filter(path -> path.getFileName().toString().matches(names))
                  .map(Inputs::file)
                  .toList());
    }
    assertThat(result.models()).hasSize(levels);
    assertThat(count(result, ElementType.BREAKER)).isEqualTo(breakers - deadBreakers);
    assertThat(count(result, ElementType.DISCONNECTOR))
        .isEqualTo(disconnectors - deadDisconnectors);
    assertThat(result.notes().get(0))
        .contains(
            "has " + (breakers + disconnectors) + " switches",
            (deadBreakers + deadDisconnectors)
                + " in voltage levels that were left out, and 0 in no");
    assertThat(NodalStudy.run(models(result).get(0), Map.of("order", "1")).terminals())
        .hasSizeGreaterThan(1);
  }
}
