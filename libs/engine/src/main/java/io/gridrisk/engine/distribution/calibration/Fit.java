package io.gridrisk.engine.distribution.calibration;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.GroupIndices;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.SectionData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Solves for each group's added rate and restoration time. SAIFI is linear in the one and SAIDI in
 * the other, so one step is exact unless groups affect each other, through ties or shared feeders.
 */
final class Fit {
  /** A fit this close, relative to the record, has met it. */
  static final double TOLERANCE = 1e-9;

  /** The id of a reader's remark against the lines' rates, which a fit replaces. */
  private static final String IMPLAUSIBLE_RATES = "implausibleRates";

  private static final int MAX_STEPS = 60;
  private static final double FIRST_PER_KM_YEAR = 0.01;
  private static final double MAX_PER_KM_YEAR = 100;
  private static final double MAX_HOURS = 500;
  private static final double PROBE = 1.01;

  final double[] addedPerKmYear;
  final double[] restorationHours;

  private final PreparedNetwork original;
  private final CalibrationOptions options;
  private final Targets targets;

  Fit(PreparedNetwork original, CalibrationOptions options, Targets targets) {
    this.original = original;
    this.options = options;
    this.targets = targets;
    addedPerKmYear = new double[targets.all.size()];
    restorationHours = new double[targets.all.size()];
    Arrays.fill(restorationHours, 1);
    boolean moved = true;
    for (int step = 0; moved && step < MAX_STEPS; step++) {
      moved = solveRates();
      moved |= solveTimes();
    }
  }

  Distribution model() {
    Distribution model = model(addedPerKmYear, restorationHours);
    return targets.coverEveryFeeder
        ? model.withRemarks(
            model.remarks().stream().filter(r -> !r.id().equals(IMPLAUSIBLE_RATES)).toList())
        : model;
  }

  /** Only staged and patrol have a location time. Under standard everybody's wait includes it. */
  double locationHours(double restoration) {
    return original.settings.policy() == Policy.STANDARD
        ? 0
        : options.locationShare() * restoration;
  }

  double switchingHours(double restoration) {
    return stepHours(restoration, 1 - options.repairShare());
  }

  double repairHours(double restoration) {
    return stepHours(restoration, options.repairShare());
  }

  GroupIndices indices(Effects effects) {
    return new GroupIndices(effects, targets.all.size(), load -> targets.ofLoad[load]);
  }

  private double stepHours(double restoration, double share) {
    double located = options.locationShare() * restoration;
    return (restoration - located) * share + (located - locationHours(restoration));
  }

  private boolean solveRates() {
    double[] probe =
        Arrays.stream(addedPerKmYear).map(rate -> rate > 0 ? rate : FIRST_PER_KM_YEAR).toArray();
    double[] without = evaluate(new double[probe.length], restorationHours).saifi;
    double[] with = evaluate(probe, restorationHours).saifi;
    boolean moved = false;
    for (int g = 0; g < probe.length; g++) {
      double gain = with[g] - without[g];
      double rate =
          gain > 0 && governsAFeeder(g)
              ? probe[g] * (targets.all.get(g).saifi() - without[g]) / gain
              : 0;
      moved |= move(addedPerKmYear, g, Math.max(0, Math.min(MAX_PER_KM_YEAR, rate)));
    }
    return moved;
  }

  /** Work by hand never becomes momentary, which would make SAIFI jump. */
  private boolean solveTimes() {
    double leastHours =
        original.settings.momentaryMinutes()
            / 60
            / (locationHours(1) + Math.min(switchingHours(1), repairHours(1)));
    double[] now = evaluate(addedPerKmYear, restorationHours).saidiHours;
    double[] slower =
        evaluate(
                addedPerKmYear,
                Arrays.stream(restorationHours).map(hours -> PROBE * hours).toArray())
            .saidiHours;
    boolean moved = false;
    for (int g = 0; g < now.length; g++) {
      if (slower[g] > now[g] && governsAFeeder(g)) {
        double hours =
            restorationHours[g]
                * (1
                    + (PROBE - 1)
                        * (targets.all.get(g).saidiHours() - now[g])
                        / (slower[g] - now[g]));
        moved |= move(restorationHours, g, Math.max(leastHours, Math.min(MAX_HOURS, hours)));
      }
    }
    return moved;
  }

  boolean governsAFeeder(int group) {
    return Arrays.stream(targets.ofFeeder).anyMatch(g -> g == group);
  }

  private static boolean move(double[] values, int at, double value) {
    boolean moves = Math.abs(value - values[at]) > 0.01 * TOLERANCE * value;
    values[at] = value;
    return moves;
  }

  private GroupIndices evaluate(double[] perKmYear, double[] hours) {
    return indices(new Effects(original.with(model(perKmYear, hours)).impacts()));
  }

  private Distribution model(double[] perKmYear, double[] hours) {
    Radial radial = original.blocks.radial;
    List<Section> sections = new ArrayList<>(radial.model.sections());
    for (int s = 0; s < sections.size(); s++) {
      int vertex = radial.vertexOfSection[s];
      int group = vertex == NONE ? NONE : targets.ofFeeder[radial.feederAt[vertex]];
      if (group != NONE) {
        sections.set(s, section(s, perKmYear[group], repairHours(hours[group])));
      }
    }
    Map<String, Feeder> feeders = new LinkedHashMap<>();
    radial.model.feeders().forEach(feeder -> feeders.put(feeder.id(), feeder));
    for (int vertex = 0; vertex < radial.vertices; vertex++) {
      int group = targets.ofFeeder[radial.feederAt[vertex]];
      if (group != NONE && radial.startsFeeder(vertex)) {
        String id = radial.feederIds.get(radial.feederAt[vertex]);
        feeders.put(
            id,
            feeders
                .getOrDefault(id, Feeder.of(id))
                .withTimes(switchingHours(hours[group]), locationHours(hours[group])));
      }
    }
    return radial.model.withSections(sections).withFeeders(List.copyOf(feeders.values()));
  }

  /**
   * A line gets its located faults and the added rate, and keeps its proportion of temporary
   * faults. What has no length keeps its rates, unless faults were located on it.
   */
  private Section section(int row, double perKmYear, double repairHours) {
    Section section = original.model().sections().get(row);
    SectionData data = original.blocks.radial.data;
    double permanent =
        Objects.requireNonNullElse(section.locatedFaultsPerYear(), data.permanentPerYear[row]);
    double temporary = data.temporaryPerYear[row];
    if (section.type() != Section.Type.TRANSFORMER && data.lengthsKm[row] > 0) {
      permanent =
          Objects.requireNonNullElse(section.locatedFaultsPerYear(), 0.0)
              + perKmYear * data.lengthsKm[row];
      temporary *= data.permanentPerYear[row] > 0 ? permanent / data.permanentPerYear[row] : 1;
    }
    boolean neverFails =
        permanent + temporary + data.permanentPerYear[row] + data.temporaryPerYear[row] == 0;
    return neverFails
        ? section
        : section.withFailures(
            permanent,
            data.temporaryPerYear[row] > 0
                ? Double.valueOf(temporary)
                : section.temporaryFailuresPerYear(),
            repairHours);
  }
}
