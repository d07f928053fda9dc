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
import org.jspecify.annotations.Nullable;

/** Finds values that are impossible or implausible, whatever the network's shape. */
public final class ValueCheck {
  private static final int MAX_SECTORS = 100;
  private static final double MAX_KW = 1e7;

  private final Distribution model;
  private final Complaints complaints;
  private final RowCheck row;
  private final ProtectionValueCheck protection;

  private ValueCheck(Distribution model, Complaints complaints) {
    this.model = model;
    this.complaints = complaints;
    row = new RowCheck(complaints);
    protection = new ProtectionValueCheck(row);
  }

  static void check(Distribution model, Complaints complaints) {
    ValueCheck check = new ValueCheck(model, complaints);
    if (complaints.isOfWholeModel()) {
      check.needs(model.sources(), "sources");
      check.needs(model.sections(), "sections");
      check.needs(model.loads(), "loads");
    }
    check.rows();
  }

  /** The problems of the rows alone, be they a whole network or not. */
  public static List<Problem> valueProblems(Distribution model) {
    Complaints complaints = new Complaints(false);
    check(model, complaints);
    return complaints.all();
  }

  private void rows() {
    Settings.check(model, complaints);
    row.each("sources", "Source", model.sources(), Source::id, this::source);
    row.each("sections", "Section", model.sections(), Section::id, this::section);
    row.each("conductors", "Conductor", model.conductors(), Conductor::id, this::conductor);
    row.each("devices", "Device", model.devices(), Device::id, this::device);
    row.each("loads", "Load", model.loads(), Load::id, this::load);
    row.each("nodes", "Node", model.nodes(), Node::id, this::node);
    row.each("feeders", "Feeder", model.feeders(), Feeder::id, this::feeder);
    row.each(
        "sets",
        "Set",
        model.sets(),
        CustomerSet::id,
        set ->
            indices(
                set.recordedSaifi(),
                set.recordedSaidiHours(),
                set.saifiLimit(),
                set.saidiLimitHours()));
    row.each("works", "Work", model.works(), Work::id, this::work);
    row.each("generators", "Generator", model.generators(), Generator::id, protection::generator);
    row.each("capacitors", "Capacitor", model.capacitors(), Capacitor::id, protection::capacitor);
    row.each("regulators", "Regulator", model.regulators(), Regulator::id, protection::regulator);
    damageCosts();
  }

  private void needs(List<?> rows, String name) {
    if (rows.isEmpty()) {
      complaints.add(
          Problem.error(
              "Model " + model.id() + " has no " + name + ".",
              "Add at least one row to that table."));
    }
  }

  private void source(Source source) {
    row.between("failuresPerYear", source.failuresPerYear(), 0, 1_000);
    row.between("repairHours", source.repairHours(), 0, HOURS_PER_YEAR);
    row.between("nominalKv", source.nominalKv(), 0.1, 1_000);
    row.between("voltagePu", source.voltagePu(), 0.5, 1.5);
    row.between("capacityKva", source.capacityKva(), 0, 1e9);
    protection.source(source);
    double perYear = Objects.requireNonNullElse(source.failuresPerYear(), 0.0);
    if ((source.substation() == null) != (source.terminal() == null)) {
      row.refuse("names only one of a substation and a terminal", "Give both, or neither.");
    } else if (source.substation() != null && perYear > 0) {
      row.refuse("has both a substation and a failure rate of its own", "Keep one of them.");
    } else if (perYear > 0 && source.repairHours() == null) {
      row.refuse("has a failure rate but no repair time", "Give its repairHours.");
    } else if (perYear * Objects.requireNonNullElse(source.repairHours(), 0.0) >= HOURS_PER_YEAR) {
      row.refuse(
          "would be under repair all year",
          "Check the units of its failuresPerYear and repairHours.");
    }
  }

  private void section(Section section) {
    row.between("lengthKm", section.lengthKm(), 0, 10_000);
    row.between("failuresPerYear", section.failuresPerYear(), 0, 10_000);
    row.between("temporaryFailuresPerYear", section.temporaryFailuresPerYear(), 0, 10_000);
    row.between("repairHours", section.repairHours(), 0, HOURS_PER_YEAR);
    row.between("locatedFaultsPerYear", section.locatedFaultsPerYear(), 0, 10_000);
    row.between("resistanceOhm", section.resistanceOhm(), 0, 1e6);
    row.between("reactanceOhm", section.reactanceOhm(), 0, 1e6);
    row.between("ampacityA", section.ampacityA(), 1e-3, 1e6);
    row.between("kv", section.kv(), 0.1, 1_000);
  }

  private void conductor(Conductor conductor) {
    row.between("failuresPerKmYear", conductor.failuresPerKmYear(), 0, 1_000);
    row.between("temporaryFailuresPerKmYear", conductor.temporaryFailuresPerKmYear(), 0, 1_000);
    row.between("repairHours", conductor.repairHours(), 0, HOURS_PER_YEAR);
    row.between("resistanceOhmPerKm", conductor.resistanceOhmPerKm(), 0, 1e4);
    row.between("reactanceOhmPerKm", conductor.reactanceOhmPerKm(), 0, 1e4);
    row.between("ampacityA", conductor.ampacityA(), 1e-3, 1e6);
    protection.conductor(conductor);
  }

  private void device(Device device) {
    row.between("switchingHours", device.switchingHours(), 0, Settings.MAX_HOURS);
    row.between("failureProbability", device.failureProbability(), 0, 1);
    protection.device(device);
    double chance = Objects.requireNonNullElse(device.failureProbability(), 0.0);
    if (device.type() == Device.Type.FAULT_INDICATOR && device.normallyOpen()) {
      row.refuse(
          "is a fault indicator, which cannot be open", "Make it a switch, or clear normallyOpen.");
    } else if (device.type() == Device.Type.FAULT_INDICATOR && chance > 0) {
      row.refuse(
          "is a fault indicator with a failureProbability, which is not modelled", "Clear it.");
    } else if (device.fuseSaving() && device.type() != Device.Type.RECLOSER) {
      row.refuse("saves fuses, but is no recloser", "Make it a recloser, or clear fuseSaving.");
    } else if (chance > 0.5 && chance <= 1) {
      row.warn(
          "implausible devices",
          () ->
              "fails to operate "
                  + Complaints.number(100 * chance)
                  + "% of the time, which is implausible",
          "Check that failureProbability is not its chance of working.");
    }
  }

  private void load(Load load) {
    row.between("customers", (double) load.customers(), 0, 1e8);
    row.between("averageKw", load.averageKw(), 0, MAX_KW);
    row.between("peakKw", load.peakKw(), 0, MAX_KW);
    row.between("powerFactor", load.powerFactor(), 0.1, 1);
    row.between("recordedFailuresPerYear", load.recordedFailuresPerYear(), 0, 10_000);
    row.between("recordedOutageHoursPerYear", load.recordedOutageHoursPerYear(), 0, HOURS_PER_YEAR);
    row.between("monthlyCharge", load.monthlyCharge(), 0, 1e12);
    row.between("monthlyDicLimitHours", load.monthlyDicLimitHours(), 0.01, 744);
    row.between("monthlyFicLimit", load.monthlyFicLimit(), 0.01, 1_000);
    row.between("monthlyDmicLimitHours", load.monthlyDmicLimitHours(), 0.01, 744);
    if (load.peakKw() != null && load.averageKw() != null && load.peakKw() < load.averageKw()) {
      row.warn(
          "loads with a peak below their average",
          () -> "has a peak below its average demand",
          "Check its averageKw and peakKw.");
    }
  }

  private void feeder(Feeder feeder) {
    row.between("switchingHours", feeder.switchingHours(), 0, Settings.MAX_HOURS);
    row.between("locationHours", feeder.locationHours(), 0, Settings.MAX_HOURS);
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
    row.between("recordedSaifi", saifi, 0, 10_000);
    row.between("recordedSaidiHours", saidiHours, 0, HOURS_PER_YEAR);
    row.between("saifiLimit", saifiLimit, 1e-3, 10_000);
    row.between("saidiLimitHours", saidiLimitHours, 1e-3, HOURS_PER_YEAR);
  }

  private void work(Work work) {
    row.between("lengthKm", work.lengthKm(), 0, 1_000);
    row.between("year", work.year() == null ? null : (double) work.year(), 1, 50);
    row.between("cost", work.cost(), 0.01, 1e15);
  }

  private void node(Node node) {
    row.between("x", node.x(), -1e12, 1e12);
    row.between("y", node.y(), -1e12, 1e12);
  }

  private void damageCosts() {
    Map<String, Set<Double>> durations = new HashMap<>();
    row.each(
        "damageCosts",
        "Damage cost",
        model.damageCosts(),
        DamageCost::id,
        point -> {
          row.between("durationHours", point.durationHours(), 0, HOURS_PER_YEAR);
          row.between("costPerKw", point.costPerKw(), 0, 1e12);
          if (!durations
              .computeIfAbsent(point.sector(), sector -> new HashSet<>())
              .add(point.durationHours() + 0.0)) {
            row.refuse(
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
}
