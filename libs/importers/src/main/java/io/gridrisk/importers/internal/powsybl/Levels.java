package io.gridrisk.importers.internal.powsybl;

import static io.gridrisk.importers.internal.powsybl.NodeBreakerImporter.listed;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Switch;
import com.powsybl.iidm.network.SwitchKind;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.Decimals;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Importer;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Makes a model of each voltage level of a network, and says where every switch went. */
final class Levels {
  private final String format;
  private final String file;
  private final Inventory inventory;
  private final Findings findings;
  private final Origin origin;
  private final List<Switch> kept = new ArrayList<>();
  private final List<String> busBreakerLevels = new ArrayList<>();
  private int leftOut;
  private int models;

  Levels(String format, String file, Inventory inventory, Findings findings) {
    this.format = format;
    this.file = file;
    this.inventory = inventory;
    this.findings = findings;
    origin = Origin.of(file);
  }

  void deliver(Network network) {
    List<VoltageLevel> levels =
        network
            .getVoltageLevelStream()
            .filter(level -> !isPointOnALine(level))
            .sorted(Comparator.comparing(this::title).thenComparing(VoltageLevel::getId))
            .toList();
    Map<String, Long> uses =
        levels.stream().collect(Collectors.groupingBy(this::modelId, Collectors.counting()));
    for (VoltageLevel level : levels) {
      String id = modelId(level);
      add(
          level,
          uses.getOrDefault(id, 0L) > 1 ? "%s-%08x".formatted(id, level.getId().hashCode()) : id);
    }
    if (!busBreakerLevels.isEmpty()) {
      String cause =
          "These voltage levels are in bus-breaker form, which lacks the switchgear that a nodal study is about, and were left out: "
              + listed(busBreakerLevels)
              + ".";
      findings.warning(origin, cause, "Export the network in node-breaker form.");
    }
    List<String> unread =
        inventory.infeeds.stream().filter(id -> network.getIdentifiable(id) == null).toList();
    if (!unread.isEmpty()) {
      findings.warning(
          origin,
          "These infeeds are in no model, as PowSyBl could not read them: " + listed(unread) + ".",
          "Check their terminals, and that an ExternalNetworkInjection has minP and maxP.");
    }
    if (models == 0) {
      findings.error(
          origin,
          "The network has no voltage level that can be studied.",
          "Give a node-breaker network in which a level has at least two terminals in service.");
      return;
    }
    findings.warning(
        origin,
        "The network has no failure data, so every element has a typical failure model: those of Arentz (2001), table VI.1, for 230 to 765 kV.",
        "Before you rely on the indices, convert it to a workbook and put your own figures in failureModels.");
    account(network);
  }

  /** PowSyBl makes up a level for a tee or a boundary point that CGMES has in a line. */
  private boolean isPointOnALine(VoltageLevel level) {
    return isCgmes() && level.isFictitious() && switchesOf(level).isEmpty();
  }

  private boolean isCgmes() {
    return format.equals("cgmes");
  }

  private String title(VoltageLevel level) {
    return level.getSubstation().map(substation -> substation.getNameOrId() + ", ").orElse("")
        + level.getNameOrId();
  }

  /** CGMES ids are UUIDs, and XIIDM's are often too short to tell one network's from another's. */
  private String modelId(VoltageLevel level) {
    String text = isCgmes() ? title(level) : FileNames.stem(file) + "-" + level.getId();
    return FileNames.modelId(text.replaceAll("[/\\\\]", "-") + ".xml");
  }

  private void add(VoltageLevel level, String id) {
    List<Switch> switches = switchesOf(level);
    if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
      busBreakerLevels.add(title(level));
      leftOut += switches.size();
      return;
    }
    Yard yard = new Yard(level, switches, isCgmes(), this::typeOf);
    String kv = Decimals.plain(level.getNominalV());
    String name =
        title(level)
            + (title(level).endsWith("kV") ? "" : ", " + kv + " kV")
            + " (typical failure data)";
    Substation model = yard.model(id, name);
    Optional<String> fault =
        yard.isLive()
            ? model.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .map(Problem::cause)
                .findFirst()
            : Optional.of("No closed path joins a circuit to another terminal.");
    if (fault.isPresent()) {
      leftOut += switches.size();
      findings.warning(
          origin,
          "Voltage level %s was left out, with its %d switches (%s). %s"
              .formatted(
                  Words.quote(title(level)),
                  switches.size(),
                  listed(switches.stream().map(this::label).toList()),
                  fault.get()),
          "If it should be studied, check its equipment and the states of its switches.");
      return;
    }
    if (!yard.cutOff.isEmpty()) {
      findings.warning(
          origin,
          "Model %s leaves out terminals that are switched off, and keeps their switches: %s."
              .formatted(id, listed(yard.cutOff)),
          "If they are normally in service, export a state in which they are.");
    }
    kept.addAll(switches);
    models++;
    Importer.deliver(model, format, file, findings);
  }

  /**
   * Without the open ones that PowSyBl adds for a disconnected CGMES terminal, which nobody can
   * close.
   */
  private List<Switch> switchesOf(VoltageLevel level) {
    List<Switch> switches = new ArrayList<>();
    level.getSwitches().forEach(switches::add);
    switches.removeIf(
        device ->
            device.isFictitious()
                && device.isOpen()
                && !inventory.switches.containsKey(device.getId()));
    switches.sort(Comparator.comparing(Switch::getId));
    return switches;
  }

  /**
   * Only what can clear a fault is a breaker; PowSyBl takes any CIM class that it lacks for one.
   */
  private ElementType typeOf(Switch device) {
    boolean plain =
        inventory
            .switches
            .getOrDefault(device.getId(), "")
            .matches("Switch|Jumper|Sectionaliser|Cut");
    return device.getKind() == SwitchKind.BREAKER && !plain
        ? ElementType.BREAKER
        : ElementType.DISCONNECTOR;
  }

  private void account(Network network) {
    List<String> lost =
        inventory.switches.keySet().stream().filter(id -> network.getSwitch(id) == null).toList();
    long breakers = kept.stream().filter(device -> typeOf(device) == ElementType.BREAKER).count();
    findings.note(
        "%s has %d switches: %d breakers and %d disconnectors are in %d models, %d in voltage levels that were left out, and %d in no voltage level."
            .formatted(
                file,
                inventory.switches.size(),
                breakers,
                kept.size() - breakers,
                models,
                leftOut,
                lost.size()));
    if (!lost.isEmpty()) {
      findings.warning(
          origin,
          "These switches are in no model, as PowSyBl found them in no one voltage level: "
              + listed(lost)
              + ".",
          "Check their terminals, and that the boundary files are given.");
    }
    List<String> fictitious = named(Switch::isFictitious);
    if (!fictitious.isEmpty()) {
      findings.warning(
          origin,
          "Switches that are marked fictitious open and close, but never fail: "
              + listed(fictitious)
              + ".",
          "If they are real, give them a failureModel.");
    }
    List<String> abnormal =
        named(
            device ->
                !device.isFictitious()
                    && device.isOpen()
                        != Boolean.parseBoolean(
                            device.getProperty(
                                "CGMES.normalOpen", String.valueOf(device.isOpen()))));
    if (!abnormal.isEmpty()) {
      findings.warning(
          origin,
          "The state in the SSH file is taken as normal, though it differs from normalOpen for "
              + listed(abnormal)
              + ".",
          "To use normalOpen, leave the SSH file out.");
    }
    List<String> lesser =
        named(
            device ->
                device.getKind() != SwitchKind.DISCONNECTOR
                    && typeOf(device) == ElementType.DISCONNECTOR);
    if (!lesser.isEmpty()) {
      findings.note(
          "Switches that cannot clear a fault count as disconnectors: " + listed(lesser) + ".");
    }
    findings.note(
        "Lines, transformers and converters are circuit terminals. A point where three or more elements meet with no busbar section is a bus that never fails.");
  }

  private List<String> named(Predicate<Switch> test) {
    return kept.stream().filter(test).map(this::label).toList();
  }

  private String label(Switch device) {
    return isCgmes() ? device.getNameOrId() : device.getId();
  }
}
