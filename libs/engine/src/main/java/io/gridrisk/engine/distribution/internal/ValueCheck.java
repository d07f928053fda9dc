package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.DamageCost;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Node;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.Work;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds values that are impossible or implausible, whatever the network's shape. */
public final class ValueCheck {
  private static final int MAX_SECTORS = 100;
  private static final double MAX_KW = 1e7;

  private final Distribution model;
  private final Complaints complaints;
  private String table = "";
  private String noun = "";
  private String id = "";
  private int row;

  private ValueCheck(Distribution model, Complaints complaints) {
    this.model = model;
    this.complaints = complaints;
  }

  static void check(Distribution model, Complaints complaints) {
    if (complaints.isOfWholeModel()) {
      ValueCheck check = new ValueCheck(model, complaints);
      check.needs(model.sources(), "sources");
      check.needs(model.sections(), "sections");
      check.needs(model.loads(), "loads");
    }
    rows(model, complaints);
  }

  /** The problems of the rows alone, be they a whole network or not. */
  public static List<Problem> valueProblems(Distribution model) {
    Complaints complaints = new Complaints(false);
    rows(model, complaints);
    return complaints.all();
  }

  private static void rows(Distribution model, Complaints complaints) {
    ValueCheck check = new ValueCheck(model, complaints);
    Settings.check(model, complaints);
    check.each("sources", "Source", model.sources(), Source::id, check::source);
    check.each("sections", "Section", model.sections(), Section::id, check::section);
    check.each("conductors", "Conductor", model.conductors(), Conductor::id, check::conductor);
    check.each("devices", "Device", model.devices(), Device::id, check::device);
    check.each("loads", "Load", model.loads(), Load::id, check::load);
    check.each("nodes", "Node", model.nodes(), Node::id, check::node);
    check.each("feeders", "Feeder", model.feeders(), Feeder::id, check::feeder);
    check.each(
        "sets",
        "Set",
        model.sets(),
        CustomerSet::id,
        set ->
            check.indices(
                set.recordedSaifi(),
                set.recordedSaidiHours(),
                set.saifiLimit(),
                set.saidiLimitHours()));
    check.each("works", "Work", model.works(), Work::id, check::work);
    check.each("generators", "Generator", model.generators(), Generator::id, check::generator);
    check.each(
        "capacitors",
        "Capacitor",
        model.capacitors(),
        Capacitor::id,
        bank -> check.between("kvar", bank.kvar(), 0, 1e6));
    check.each("regulators", "Regulator", model.regulators(), Regulator::id, check::regulator);
    check.damageCosts();
  }

  private void needs(List<?> rows, String name) {
    if (rows.isEmpty()) {
      complaints.add(
          Problem.error(
              "Model " + model.id() + " has no " + name + ".",
              "Add at least one row to that table."));
    }
  }

  private <T> void each(
      String name, String rowNoun, List<T> rows, Function<T, String> idOf, Consumer<T> check) {
    table = name;
    noun = rowNoun;
    for (row = 0; row < rows.size(); row++) {
      id = idOf.apply(rows.get(row));
      check.accept(rows.get(row));
    }
  }

  private void source(Source source) {
    between("failuresPerYear", source.failuresPerYear(), 0, 1_000);
    between("repairHours", source.repairHours(), 0, HOURS_PER_YEAR);
    between("nominalKv", source.nominalKv(), 0.1, 1_000);
    between("voltagePu", source.voltagePu(), 0.5, 1.5);
    between("capacityKva", source.capacityKva(), 0, 1e9);
    between("continuousCapacityKva", source.continuousCapacityKva(), 0, 1e9);
    between("resistanceOhm", source.resistanceOhm(), 0, 10000);
    between("reactanceOhm", source.reactanceOhm(), 0, 10000);
    between("zeroResistanceOhm", source.zeroResistanceOhm(), 0, 1e6);
    between("zeroReactanceOhm", source.zeroReactanceOhm(), 0, 1e6);
    between("backupPhasePickupA", source.backupPhasePickupA(), 1, 1e5);
    between("backupPhaseDial", source.backupPhaseDial(), 0.01, 100);
    between("backupGroundPickupA", source.backupGroundPickupA(), 1, 1e5);
    between("backupGroundDial", source.backupGroundDial(), 0.01, 100);
    together(
        "backupPhasePickupA and backupPhaseDial",
        source.backupPhasePickupA(),
        source.backupPhaseDial());
    together(
        "backupGroundPickupA and backupGroundDial",
        source.backupGroundPickupA(),
        source.backupGroundDial());
    if (source.capacityKva() != null
        && source.continuousCapacityKva() != null
        && source.continuousCapacityKva() > source.capacityKva()) {
      refuse(
          "has a continuousCapacityKva above its capacityKva",
          "Exchange them: capacityKva is the emergency limit.");
    }
    double perYear = Objects.requireNonNullElse(source.failuresPerYear(), 0.0);
    if ((source.substation() == null) != (source.terminal() == null)) {
      refuse("names only one of a substation and a terminal", "Give both, or neither.");
    } else if (source.substation() != null && perYear > 0) {
      refuse("has both a substation and a failure rate of its own", "Keep one of them.");
    } else if (perYear > 0 && source.repairHours() == null) {
      refuse("has a failure rate but no repair time", "Give its repairHours.");
    } else if (perYear * Objects.requireNonNullElse(source.repairHours(), 0.0) >= HOURS_PER_YEAR) {
      refuse(
          "would be under repair all year",
          "Check the units of its failuresPerYear and repairHours.");
    }
  }

  private void section(Section section) {
    between("lengthKm", section.lengthKm(), 0, 10_000);
    between("failuresPerYear", section.failuresPerYear(), 0, 10_000);
    between("temporaryFailuresPerYear", section.temporaryFailuresPerYear(), 0, 10_000);
    between("repairHours", section.repairHours(), 0, HOURS_PER_YEAR);
    between("locatedFaultsPerYear", section.locatedFaultsPerYear(), 0, 10_000);
    between("resistanceOhm", section.resistanceOhm(), 0, 1e6);
    between("reactanceOhm", section.reactanceOhm(), 0, 1e6);
    between("ampacityA", section.ampacityA(), 1e-3, 1e6);
    between("kv", section.kv(), 0.1, 1_000);
  }

  private void conductor(Conductor conductor) {
    between("failuresPerKmYear", conductor.failuresPerKmYear(), 0, 1_000);
    between("temporaryFailuresPerKmYear", conductor.temporaryFailuresPerKmYear(), 0, 1_000);
    between("repairHours", conductor.repairHours(), 0, HOURS_PER_YEAR);
    between("resistanceOhmPerKm", conductor.resistanceOhmPerKm(), 0, 1e4);
    between("reactanceOhmPerKm", conductor.reactanceOhmPerKm(), 0, 1e4);
    between("ampacityA", conductor.ampacityA(), 1e-3, 1e6);
    between("zeroResistanceOhmPerKm", conductor.zeroResistanceOhmPerKm(), 0, 10000);
    between("zeroReactanceOhmPerKm", conductor.zeroReactanceOhmPerKm(), 0, 10000);
    between("mutualResistanceOhmPerKm", conductor.mutualResistanceOhmPerKm(), 0, 10000);
    between("mutualReactanceAbOhmPerKm", conductor.mutualReactanceAbOhmPerKm(), 0, 10000);
    between("mutualReactanceBcOhmPerKm", conductor.mutualReactanceBcOhmPerKm(), 0, 10000);
    between("mutualReactanceCaOhmPerKm", conductor.mutualReactanceCaOhmPerKm(), 0, 10000);
    between("sizeKcmil", conductor.sizeKcmil(), 1, 10000);
    together(
        "zeroResistanceOhmPerKm and zeroReactanceOhmPerKm",
        conductor.zeroResistanceOhmPerKm(),
        conductor.zeroReactanceOhmPerKm());
    together(
        "the mutual resistance and the three mutual reactances",
        conductor.mutualResistanceOhmPerKm(),
        conductor.mutualReactanceAbOhmPerKm(),
        conductor.mutualReactanceBcOhmPerKm(),
        conductor.mutualReactanceCaOhmPerKm());
    if (conductor.zeroReactanceOhmPerKm() != null && conductor.mutualResistanceOhmPerKm() != null) {
      refuse("has both zero-sequence and mutual impedances", "Keep one of them.");
    }
  }

  private void device(Device device) {
    between("switchingHours", device.switchingHours(), 0, Settings.MAX_HOURS);
    between("failureProbability", device.failureProbability(), 0, 1);
    between("ratingA", device.ratingA(), 1, 1000);
    between("phasePickupA", device.phasePickupA(), 1, 1e5);
    between("groundPickupA", device.groundPickupA(), 1, 1e5);
    between("phaseSlowDial", device.phaseSlowDial(), 0.01, 100);
    between("groundSlowDial", device.groundSlowDial(), 0.01, 100);
    between("phaseFastDial", device.phaseFastDial(), 0, 100);
    between("groundFastDial", device.groundFastDial(), 0, 100);
    if (device.ratingA() != null && device.type() != Device.Type.FUSE) {
      refuse("has a ratingA, but is no fuse", "Make it a fuse, or clear ratingA.");
    }
    if (device.type() != Device.Type.BREAKER
        && device.type() != Device.Type.RECLOSER
        && given(
                device.phasePickupA(),
                device.groundPickupA(),
                device.phaseSlowDial(),
                device.groundSlowDial(),
                device.phaseFastDial(),
                device.groundFastDial())
            > 0) {
      refuse(
          "has pickups or dials, but is no breaker or recloser", "Change its type, or clear them.");
    }
    double chance = Objects.requireNonNullElse(device.failureProbability(), 0.0);
    if (device.type() == Device.Type.FAULT_INDICATOR && device.normallyOpen()) {
      refuse(
          "is a fault indicator, which cannot be open", "Make it a switch, or clear normallyOpen.");
    } else if (device.type() == Device.Type.FAULT_INDICATOR && chance > 0) {
      refuse("is a fault indicator with a failureProbability, which is not modelled", "Clear it.");
    } else if (device.fuseSaving() && device.type() != Device.Type.RECLOSER) {
      refuse("saves fuses, but is no recloser", "Make it a recloser, or clear fuseSaving.");
    } else if (chance > 0.5 && chance <= 1) {
      complaints.warning(
          "implausible devices",
          table,
          row,
          () ->
              "Device "
                  + id
                  + " fails to operate "
                  + Complaints.number(100 * chance)
                  + "% of the time, which is implausible.",
          "Check that failureProbability is not its chance of working.");
    }
  }

  private void load(Load load) {
    between("customers", (double) load.customers(), 0, 1e8);
    between("averageKw", load.averageKw(), 0, MAX_KW);
    between("peakKw", load.peakKw(), 0, MAX_KW);
    between("powerFactor", load.powerFactor(), 0.1, 1);
    between("recordedFailuresPerYear", load.recordedFailuresPerYear(), 0, 10_000);
    between("recordedOutageHoursPerYear", load.recordedOutageHoursPerYear(), 0, HOURS_PER_YEAR);
    between("monthlyCharge", load.monthlyCharge(), 0, 1e12);
    between("monthlyDicLimitHours", load.monthlyDicLimitHours(), 0.01, 744);
    between("monthlyFicLimit", load.monthlyFicLimit(), 0.01, 1_000);
    between("monthlyDmicLimitHours", load.monthlyDmicLimitHours(), 0.01, 744);
    if (load.peakKw() != null && load.averageKw() != null && load.peakKw() < load.averageKw()) {
      complaints.warning(
          "loads with a peak below their average",
          table,
          row,
          () -> "Load " + id + " has a peak below its average demand.",
          "Check its averageKw and peakKw.");
    }
  }

  private void feeder(Feeder feeder) {
    between("switchingHours", feeder.switchingHours(), 0, Settings.MAX_HOURS);
    between("locationHours", feeder.locationHours(), 0, Settings.MAX_HOURS);
    indices(
        feeder.recordedSaifi(),
        feeder.recordedSaidiHours(),
        feeder.saifiLimit(),
        feeder.saidiLimitHours());
  }

  private void indices(
      @Nullable Double saifi,
      @Nullable Double saidiHours,
      @Nullable Double saifiLimit,
      @Nullable Double saidiLimitHours) {
    between("recordedSaifi", saifi, 0, 10_000);
    between("recordedSaidiHours", saidiHours, 0, HOURS_PER_YEAR);
    between("saifiLimit", saifiLimit, 1e-3, 10_000);
    between("saidiLimitHours", saidiLimitHours, 1e-3, HOURS_PER_YEAR);
  }

  private void work(Work work) {
    between("lengthKm", work.lengthKm(), 0, 1_000);
    between("year", work.year() == null ? null : (double) work.year(), 1, 50);
    between("cost", work.cost(), 0.01, 1e15);
  }

  private void generator(Generator generator) {
    between("ratedKva", generator.ratedKva(), 0.1, 1e6);
    between("outputKw", generator.outputKw(), 0, 1e6);
    between("maxKvar", generator.maxKvar(), 0, 1e6);
    between("voltagePu", generator.voltagePu(), 0.8, 1.2);
    between("resistanceOhm", generator.resistanceOhm(), 0, 1e6);
    between("transientReactanceOhm", generator.transientReactanceOhm(), 0.001, 1e7);
    between("subtransientReactanceOhm", generator.subtransientReactanceOhm(), 0.001, 1e7);
    between("negativeReactanceOhm", generator.negativeReactanceOhm(), 0.001, 1e7);
    between("transformerKva", generator.transformerKva(), 0.1, 1e6);
    between("transformerResistancePercent", generator.transformerResistancePercent(), 0, 100);
    between("transformerReactancePercent", generator.transformerReactancePercent(), 0.01, 100);
    if (generator.outputKw() != null && generator.outputKw() > generator.ratedKva()) {
      refuse("has an outputKw above its ratedKva", "Check their units.");
    }
    if (generator.subtransientReactanceOhm() != null
        && generator.transientReactanceOhm() != null
        && generator.subtransientReactanceOhm() > generator.transientReactanceOhm()) {
      refuse("has a subtransient reactance above its transient one", "Exchange them.");
    }
  }

  private void regulator(Regulator regulator) {
    between("setpointV", regulator.setpointV(), 50, 300);
    between("bandwidthV", regulator.bandwidthV(), 0.1, 20);
    between("ptRatio", regulator.ptRatio(), 1, 10000);
    between("ctPrimaryA", regulator.ctPrimaryA(), 1, 1e5);
    between("compensatorResistanceV", regulator.compensatorResistanceV(), -50, 50);
    between("compensatorReactanceV", regulator.compensatorReactanceV(), -50, 50);
    if (regulator.ctPrimaryA() == null
        && given(regulator.compensatorResistanceV(), regulator.compensatorReactanceV()) > 0) {
      refuse("has compensator settings but no ctPrimaryA", "Give it, or clear them.");
    }
  }

  private void together(String fields, @Nullable Double... values) {
    if (given(values) % values.length != 0) {
      refuse("has only part of " + fields, "Give all of them, or none.");
    }
  }

  private static int given(@Nullable Double... values) {
    int count = 0;
    for (Double value : values) {
      count += value == null ? 0 : 1;
    }
    return count;
  }

  private void node(Node node) {
    between("x", node.x(), -1e12, 1e12);
    between("y", node.y(), -1e12, 1e12);
  }

  private void damageCosts() {
    Map<String, Set<Double>> durations = new HashMap<>();
    each(
        "damageCosts",
        "Damage cost",
        model.damageCosts(),
        DamageCost::id,
        point -> {
          between("durationHours", point.durationHours(), 0, HOURS_PER_YEAR);
          between("costPerKw", point.costPerKw(), 0, 1e12);
          if (!durations
              .computeIfAbsent(point.sector(), sector -> new HashSet<>())
              .add(point.durationHours() + 0.0)) {
            refuse(
                "repeats a duration of sector " + point.sector(),
                "Keep one cost for each duration.");
          }
        });
    if (durations.size() > MAX_SECTORS
        || durations.values().stream().anyMatch(points -> points.size() > MAX_SECTORS)) {
      complaints.add(
          Problem.error(
              "Model "
                  + model.id()
                  + " has more than "
                  + MAX_SECTORS
                  + " damage functions, or points in one.",
              "Merge those that are alike."));
    }
  }

  private void between(String field, @Nullable Double value, double least, double most) {
    if (value != null && !(value >= least && value <= most)) {
      complaints.error(
          "values out of range",
          table,
          row,
          () -> noun + " " + id + " has " + field + " " + Complaints.number(value) + ".",
          "Give a number from "
              + Complaints.number(least)
              + " to "
              + Complaints.number(most)
              + ".");
    }
  }

  private void refuse(String fault, String remedy) {
    complaints.error(
        table + " that contradict themselves",
        table,
        row,
        () -> noun + " " + id + " " + fault + ".",
        remedy);
  }
}
