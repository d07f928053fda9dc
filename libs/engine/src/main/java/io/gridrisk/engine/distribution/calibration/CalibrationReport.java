package io.gridrisk.engine.distribution.calibration;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.BlockRate;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.Group;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.Indices;
import io.gridrisk.engine.distribution.calibration.CalibrationResult.LoadFit;
import io.gridrisk.engine.distribution.internal.Blocks;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.GroupIndices;
import io.gridrisk.engine.distribution.internal.Overlap;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.internal.ModelChanges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Runs the fit, and says how it went. */
final class CalibrationReport {
  private static final String REMARK_ID = "calibration";

  private final PreparedNetwork original;
  private final CalibrationOptions options;
  private final Targets targets;
  private final Fit fit;
  private final Effects before;
  private final Effects after;

  CalibrationReport(PreparedNetwork original, CalibrationOptions options, Targets targets) {
    this.original = original;
    this.options = options;
    this.targets = targets;
    fit = new Fit(original, options, targets);
    before = new Effects(original.impacts());
    after = new Effects(original.with(fit.model()).impacts());
  }

  CalibrationResult result() {
    List<Group> groups = groups();
    List<String> misses =
        IntStream.range(0, groups.size())
            .filter(g -> !groups.get(g).met())
            .mapToObj(g -> explain(groups.get(g), g))
            .toList();
    List<LoadFit> loads = loads();
    List<CalibrationResult.Tracking> tracking = LoadTracking.of(loads);
    List<String> warnings = new ArrayList<>(misses);
    if (tracking.stream()
        .anyMatch(t -> t.meanAbsoluteError() > t.meanAbsoluteErrorOfFeederMean())) {
      warnings.add(
          "Single loads follow their records no better than their feeder's mean does. Use the calibrated model for feeders and sets; located faults would sharpen it.");
    }
    warnings.addAll(Overlap.warnings(after));
    warnings.addAll(targets.warnings);
    warnings.addAll(after.table.network.warnings());
    Map<String, Object> inForce = options.inForce();
    inForce.putAll(original.settings.inForce(original.model()));
    return new CalibrationResult(
        CalibrationStudy.NAME,
        original.model().id(),
        inForce,
        warnings,
        misses.isEmpty(),
        indices(GroupIndices.ofSystem(before), 0),
        indices(GroupIndices.ofSystem(after), 0),
        groups,
        blocks(),
        tracking,
        loads,
        ModelChanges.between(original.model(), calibrated(groups)));
  }

  /** With the settings that the fit assumed, so that a plain feeder study repeats its figures. */
  private Distribution calibrated(List<Group> groups) {
    Distribution model = after.table.network.model();
    List<Remark> remarks = new ArrayList<>(model.remarks());
    remarks.removeIf(remark -> remark.id().equals(REMARK_ID));
    List<String> missed = groups.stream().filter(group -> !group.met()).map(Group::id).toList();
    remarks.add(
        new Remark(
            REMARK_ID,
            "Line rates and all times are calibrated to the record of "
                + (targets.scope.equals("system")
                    ? "the system"
                    : Complaints.named(targets.scope, groups.stream().map(Group::id).toList()))
                + ", in place of any typical values."
                + (missed.isEmpty()
                    ? ""
                    : " It could not be met for " + Complaints.list(missed) + ".")));
    return model.withDefaults(original.settings.asDefaults()).withRemarks(remarks);
  }

  private List<Group> groups() {
    GroupIndices was = fit.indices(before);
    GroupIndices now = fit.indices(after);
    List<Group> groups = new ArrayList<>();
    for (int g = 0; g < targets.all.size(); g++) {
      Targets.Target target = targets.all.get(g);
      double hours = fit.restorationHours[g];
      groups.add(
          new Group(
              target.id(),
              targets.scope,
              now.customers[g],
              meets(now.saifi[g], target.saifi()) && meets(now.saidiHours[g], target.saidiHours()),
              new Indices(target.saifi(), target.saidiHours()),
              indices(was, g),
              indices(now, g),
              fit.addedPerKmYear[g],
              hours,
              fit.locationHours(hours),
              fit.switchingHours(hours),
              fit.repairHours(hours)));
    }
    return groups;
  }

  private String explain(Group group, int number) {
    String subject =
        "The record of "
            + (group.scope().equals("system") ? "the system" : group.scope() + " " + group.id())
            + " is not met: ";
    if (group.customers() == 0) {
      return subject + "it has no customers in this model. Check its id.";
    }
    if (!fit.governsAFeeder(number)) {
      return subject
          + "it has most of no feeder's customers, so nothing can be fitted to it alone.";
    }
    String saifi =
        Complaints.number(group.calibrated().saifi())
            + ", against the recorded "
            + Complaints.number(group.recorded().saifi());
    if (meets(group.calibrated().saifi(), group.recorded().saifi())) {
      return subject
          + "the closest SAIDI is "
          + Complaints.number(group.calibrated().saidiHours())
          + " h, against the recorded "
          + Complaints.number(group.recorded().saidiHours())
          + " h. Check the record, and the times that are not fitted: the sources', the patrol's and the devices' own.";
    }
    return group.addedFailuresPerKmYear() == 0
            && group.calibrated().saifi() > group.recorded().saifi()
        ? subject
            + "the located faults, sources, transformers and other sections with no length alone exceed it, with a SAIFI of "
            + saifi
            + ". No rate per km is added. Check that both cover the same years and interruptions."
        : subject + "the closest SAIFI is " + saifi + ". Check that its lines have lengths.";
  }

  private List<BlockRate> blocks() {
    Blocks blocks = after.table.network.blocks;
    Radial radial = blocks.radial;
    List<BlockRate> rates = new ArrayList<>();
    for (int block = 0; block < blocks.count; block++) {
      int[] sections = blocks.sectionsOf(block);
      double perYear =
          Arrays.stream(sections).mapToDouble(s -> radial.data.permanentPerYear[s]).sum();
      if (perYear > 0) {
        rates.add(
            new BlockRate(
                blocks.id(block),
                radial.feederIds.get(blocks.feeder[block]),
                Arrays.stream(sections).mapToDouble(s -> radial.data.lengthsKm[s]).sum(),
                Arrays.stream(sections)
                    .mapToDouble(
                        s ->
                            Objects.requireNonNullElse(
                                radial.model.sections().get(s).locatedFaultsPerYear(), 0.0))
                    .sum(),
                perYear));
      }
    }
    rates.sort(Comparator.comparingDouble(BlockRate::failuresPerYear).reversed());
    return rates;
  }

  private List<LoadFit> loads() {
    Blocks blocks = after.table.network.blocks;
    List<LoadFit> loads = new ArrayList<>();
    for (int row : blocks.radial.loads.members) {
      Load load = original.model().loads().get(row);
      if (load.customers() > 0
          && load.recordedFailuresPerYear() != null
          && load.recordedOutageHoursPerYear() != null) {
        loads.add(
            new LoadFit(
                load.id(),
                blocks.radial.feederOfLoad(row),
                load.customers(),
                after.failuresPerYear[blocks.ofLoad(row)],
                load.recordedFailuresPerYear(),
                after.outageHoursPerYear[blocks.ofLoad(row)],
                load.recordedOutageHoursPerYear()));
      }
    }
    return loads;
  }

  private static boolean meets(double value, double record) {
    return Math.abs(value - record) <= Fit.TOLERANCE * record;
  }

  private static Indices indices(GroupIndices indices, int group) {
    return new Indices(indices.saifi[group], indices.saidiHours[group]);
  }
}
