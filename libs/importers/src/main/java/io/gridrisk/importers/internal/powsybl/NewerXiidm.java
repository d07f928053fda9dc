package io.gridrisk.importers.internal.powsybl;

import io.gridrisk.formats.InputFile;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Rewrites XIIDM of a later version than PowSyBl for Java 17 reads. Only the equipment and its
 * connections are kept, since limits, controls and set points are what the versions change.
 */
final class NewerXiidm {
  /** The last minor version of XIIDM 1 that is read as it is. */
  static final int NEWEST_KNOWN = 14;

  private static final String NAMESPACE =
      "http://www.powsybl.org/schema/iidm/equipment/1_" + NEWEST_KNOWN;
  private static final Set<String> KEPT =
      Set.of(
          "network",
          "substation",
          "voltageLevel",
          "nodeBreakerTopology",
          "busBreakerTopology",
          "bus",
          "busbarSection",
          "switch",
          "internalConnection",
          "generator",
          "battery",
          "load",
          "shunt",
          "shuntLinearModel",
          "shuntNonLinearModel",
          "section",
          "staticVarCompensator",
          "danglingLine",
          "ground",
          "line",
          "twoWindingsTransformer",
          "threeWindingsTransformer",
          "vscConverterStation",
          "lccConverterStation");
  private static final Map<String, String> OLDER_NAMES =
      Map.of("boundaryLine", "danglingLine", "shuntCompensator", "shunt");

  /** What the older version demands and a newer one may leave out. None bears on reliability. */
  private static final Map<String, Map<String, String>> NOW_OPTIONAL =
      Map.of(
          "switch", Map.of("retained", "false"),
          "generator", Map.of("voltageRegulatorOn", "false"),
          "shunt", Map.of("voltageRegulatorOn", "false"),
          "vscConverterStation", Map.of("voltageRegulatorOn", "false"),
          "line", Map.of("g1", "0", "b1", "0", "g2", "0", "b2", "0"),
          "danglingLine", Map.of("g", "0", "b", "0"),
          "twoWindingsTransformer", Map.of("g", "0", "b", "0"),
          "threeWindingsTransformer",
              Map.of("g1", "0", "b1", "0", "g2", "0", "b2", "0", "g3", "0", "b3", "0"));

  /** The ids of connected equipment of kinds that the older version lacks. */
  final List<String> unknown = new ArrayList<>();

  byte[] rewrite(InputFile file) throws XMLStreamException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XMLStreamReader in = Inventory.reader(file);
    XMLStreamWriter out =
        XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
    int skippedDepth = 0;
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.END_ELEMENT && skippedDepth > 0) {
        skippedDepth--;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        out.writeEndElement();
      } else if (event == XMLStreamConstants.START_ELEMENT
          && (skippedDepth > 0 || !copy(in, out))) {
        skippedDepth++;
      }
    }
    out.close();
    return bytes.toByteArray();
  }

  /** Whether the element is kept. */
  private boolean copy(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
    String name = OLDER_NAMES.getOrDefault(in.getLocalName(), in.getLocalName());
    String id = in.getAttributeValue(null, "id");
    if (!KEPT.contains(name)) {
      if (id != null
          && (in.getAttributeValue(null, "node") != null
              || in.getAttributeValue(null, "node1") != null)) {
        unknown.add(id);
      }
      return false;
    }
    out.writeStartElement(name);
    if (name.equals("network")) {
      out.writeDefaultNamespace(NAMESPACE);
      out.writeAttribute("minimumValidationLevel", "EQUIPMENT");
    }
    for (var optional : NOW_OPTIONAL.getOrDefault(name, Map.of()).entrySet()) {
      if (in.getAttributeValue(null, optional.getKey()) == null) {
        out.writeAttribute(optional.getKey(), optional.getValue());
      }
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String attribute = in.getAttributeLocalName(i);
      if (!attribute.equals("minimumValidationLevel")
          && !attribute.startsWith("selectedOperationalLimits")) {
        out.writeAttribute(attribute, in.getAttributeValue(i));
      }
    }
    return true;
  }
}
