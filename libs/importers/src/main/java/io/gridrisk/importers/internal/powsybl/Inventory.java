package io.gridrisk.importers.internal.powsybl;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.io.ByteArrayInputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A first pass through the XML. It refuses what would be unsafe to hand on, and lists the switches
 * without PowSyBl's help, so that none can be lost unnoticed.
 */
final class Inventory {
  private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
  private static final Pattern XIIDM_VERSION = Pattern.compile("/1_(\\d{1,4})$");
  private static final int MAX_DEPTH = 32;
  private static final Set<String> CIM_SWITCHES =
      Set.of(
          "Breaker",
          "Disconnector",
          "LoadBreakSwitch",
          "Switch",
          "ProtectedSwitch",
          "Recloser",
          "Fuse",
          "Jumper",
          "Sectionaliser",
          "Cut",
          "GroundDisconnector",
          "DisconnectingCircuitBreaker");

  /** With these, an rdf:about defines a switch, where in SSH it only refers to one. */
  private static final Set<String> DEFINING_PROPERTIES =
      Set.of("Switch.normalOpen", "Equipment.EquipmentContainer");

  /** Each switch's CIM class, or "switch" in XIIDM, by its id as PowSyBl spells it. */
  final Map<String, String> switches = new LinkedHashMap<>();

  /** The ids of what stands for the grid beyond. */
  final Set<String> infeeds = new LinkedHashSet<>();

  /** The CGMES file that defines the voltage levels. */
  @Nullable String equipmentFile;

  int xiidmMinorVersion;

  /** The id and class of the switch whose rdf:about is being read. */
  private Map.@Nullable Entry<String, String> described;

  private final Set<String> parts = new HashSet<>();
  private final Set<String> neededParts = new LinkedHashSet<>();

  /** The ids of the CGMES files that the given ones depend on, and that are not among them. */
  List<String> missingParts() {
    return neededParts.stream().filter(part -> !parts.contains(part)).toList();
  }

  static XMLStreamReader reader(InputFile file) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new ByteArrayInputStream(file.content()));
  }

  void scan(InputFile file, Findings findings) {
    Origin origin = Origin.of(file.name());
    try {
      XMLStreamReader xml = reader(file);
      int depth = 0;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          findings.error(
              origin.at(xml.getLocation().getLineNumber()),
              "The XML has a DOCTYPE, which could pull in other files, so it is not read.",
              "Remove the DOCTYPE, and write out any entity that it defines.");
          return;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > MAX_DEPTH) {
            findings.error(
                origin.at(xml.getLocation().getLineNumber()),
                "The XML is nested more than " + MAX_DEPTH + " deep.",
                "Export the network again.");
            return;
          }
          record(xml, file);
        }
      }
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      findings.error(
          e.getLocation() == null ? origin : origin.at(e.getLocation().getLineNumber()),
          "The XML is not well formed: " + reason,
          "Export it again, or check that it is whole and in the encoding that its first line names.");
    }
  }

  /** PowSyBl drops what comes before a # and one underscore, but keeps a urn:uuid: prefix. */
  private static String spelled(String id) {
    return id.replaceFirst("^([^#]*#)?_?", "");
  }

  private void record(XMLStreamReader xml, InputFile file) {
    String element = xml.getLocalName();
    String id = xml.getAttributeValue(RDF, "ID");
    String about = xml.getAttributeValue(RDF, "about");
    if (id != null || about != null) {
      described =
          about != null && CIM_SWITCHES.contains(element)
              ? Map.entry(spelled(about), element)
              : null;
    }
    if (element.equals("network")) {
      Matcher version = XIIDM_VERSION.matcher(String.valueOf(xml.getNamespaceURI()));
      xiidmMinorVersion = version.find() ? Integer.parseInt(version.group(1)) : 0;
    } else if (element.equals("switch")) {
      switches.put(String.valueOf(xml.getAttributeValue(null, "id")), element);
    } else if (id != null && CIM_SWITCHES.contains(element)) {
      switches.put(spelled(id), element);
    } else if (described != null && DEFINING_PROPERTIES.contains(element)) {
      switches.put(described.getKey(), described.getValue());
    } else if (Yard.INFEEDS.contains(element)) {
      infeeds.add(spelled(id != null ? id : String.valueOf(about)));
    } else if (element.equals("FullModel")) {
      parts.add(String.valueOf(about));
    } else if (element.equals("Model.DependentOn")) {
      neededParts.add(String.valueOf(xml.getAttributeValue(RDF, "resource")));
    } else if (equipmentFile == null && element.equals("VoltageLevel.Substation")) {
      equipmentFile = file.name();
    }
  }
}
