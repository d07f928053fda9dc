package io.gridrisk.importers.internal.powsybl;

import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.iidm.serde.ImportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Has PowSyBl read a network from memory. */
final class Networks {
  private static final int MAX_REASON = 300;

  private Networks() {}

  static void readXiidm(InputFile file, Inventory inventory, Findings findings) {
    Network network;
    NewerXiidm newer = new NewerXiidm();
    try {
      byte[] xml =
          inventory.xiidmMinorVersion > NewerXiidm.NEWEST_KNOWN
              ? newer.rewrite(file)
              : file.content();
      network =
          NetworkSerDe.read(
              new ByteArrayInputStream(xml),
              new ImportOptions().setExtensions(Set.of()),
              null,
              new NetworkFactoryImpl(),
              ReportNode.NO_OP);
    } catch (RuntimeException | XMLStreamException e) {
      findings.error(
          Origin.of(file.name()),
          "PowSyBl cannot read the file as XIIDM: " + reason(e),
          "Correct that, or export the network again as XIIDM 1."
              + NewerXiidm.NEWEST_KNOWN
              + " or earlier.");
      return;
    }
    if (!newer.unknown.isEmpty()) {
      findings.warning(
          Origin.of(file.name()),
          "Equipment of kinds that are newer than XIIDM 1.%d was left out: %s."
              .formatted(NewerXiidm.NEWEST_KNOWN, NodeBreakerImporter.listed(newer.unknown)),
          "Convert the model, and add a terminal for each.");
    }
    new Levels("xiidm", file.name(), inventory, findings).deliver(network);
  }

  static void readCgmes(List<InputFile> files, Inventory inventory, Findings findings) {
    String remedy = "Give the EQ file together with its SSH, TP and boundary files.";
    String equipment = inventory.equipmentFile;
    if (equipment == null) {
      findings.error(
          Origin.of(files.get(0).name()),
          "No CGMES file defines a substation's voltage level.",
          remedy);
      return;
    }
    Origin origin = Origin.of(equipment);
    if (!inventory.missingParts().isEmpty()) {
      findings.warning(
          origin,
          "The CGMES files depend on others that were not given, so equipment may be missing: "
              + NodeBreakerImporter.listed(inventory.missingParts())
              + ".",
          remedy);
    }
    // PowSyBl tells a profile by the end of its file's name.
    ReadOnlyMemDataSource source = new ReadOnlyMemDataSource("");
    for (int i = 0; i < files.size(); i++) {
      source.putData(
          i + "_" + FileNames.stem(files.get(i).name()).replaceAll("\\W", "_") + ".xml",
          files.get(i).content());
    }
    Properties options = new Properties();
    options.setProperty(CgmesImport.IMPORT_CGM_WITH_SUBNETWORKS, "false");
    options.setProperty(CgmesImport.STORE_CGMES_MODEL_AS_NETWORK_EXTENSION, "false");
    Network network;
    try {
      network =
          new CgmesImport().importData(source, new NetworkFactoryImpl(), options, ReportNode.NO_OP);
    } catch (RuntimeException e) {
      findings.error(
          origin, "PowSyBl cannot read the files as CGMES 2.4.15 or 3.0: " + reason(e), remedy);
      return;
    }
    new Levels("cgmes", equipment, inventory, findings).deliver(network);
  }

  private static String reason(Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String text =
        cause instanceof NullPointerException || cause.getMessage() == null
            ? "something that it needs is missing"
            : cause.getMessage().replaceAll("\\s+", " ").strip();
    return text.substring(0, Math.min(text.length(), MAX_REASON)).replaceFirst("\\.?$", ".");
  }
}
