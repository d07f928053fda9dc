package io.gridrisk.importers.internal.powsybl;

import io.gridrisk.engine.internal.Listing;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Importer;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks out XIIDM and CGMES files. It loads nothing of PowSyBl's until it has a sound one. */
public final class NodeBreakerImporter implements Importer {
  private static final Set<String> EXTENSIONS = Set.of("xml", "xiidm", "iidm", "rdf");

  /**
   * The parts of Java's memory that the files may fill: a triple store is far larger than its XML.
   */
  private static final int XIIDM_SHARE = 4;

  private static final int CGMES_SHARE = 10;

  @Override
  public String description() {
    return "CGMES, XIIDM";
  }

  @Override
  public List<InputFile> take(List<InputFile> files, Findings findings) {
    List<InputFile> xiidm = new ArrayList<>();
    List<InputFile> cgmes = new ArrayList<>();
    for (InputFile file : files) {
      String extension = FileNames.extension(file.name());
      if (EXTENSIONS.contains(extension)) {
        String head = Text.of(file, new Findings()).head();
        if (extension.endsWith("iidm") || head.contains("/schema/iidm/")) {
          xiidm.add(file);
        } else if (head.contains("iec.ch/TC57/")) {
          cgmes.add(file);
        }
      }
    }
    for (InputFile file : xiidm) {
      Inventory inventory = inventory(List.of(file), XIIDM_SHARE, findings);
      if (inventory != null) {
        Networks.readXiidm(file, inventory, findings);
      }
    }
    Inventory inventory = cgmes.isEmpty() ? null : inventory(cgmes, CGMES_SHARE, findings);
    if (inventory != null) {
      Networks.readCgmes(cgmes, inventory, findings);
    }
    return Stream.concat(xiidm.stream(), cgmes.stream()).toList();
  }

  /** Null after an error. */
  private static @Nullable Inventory inventory(
      List<InputFile> files, int share, Findings findings) {
    long limitBytes = Runtime.getRuntime().maxMemory() / share;
    if (files.stream().mapToLong(file -> file.content().length).sum() > limitBytes) {
      findings.error(
          Origin.of(files.get(0).name()),
          "The network is larger than the " + (limitBytes >> 20) + " MB that Java's memory allows.",
          "Export fewer substations, or give Java more memory with -Xmx in JAVA_TOOL_OPTIONS.");
      return null;
    }
    Inventory inventory = new Inventory();
    int errors = findings.errors();
    files.forEach(file -> inventory.scan(file, findings));
    return findings.errors() == errors ? inventory : null;
  }

  /** The first few names, and how many more there are. */
  static String listed(Collection<String> names) {
    return Listing.first(8, names, Words::quote);
  }
}
