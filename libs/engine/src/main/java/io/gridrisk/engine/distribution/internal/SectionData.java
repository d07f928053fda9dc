package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each section's figures by row, from the section itself or else from its conductor type. */
public final class SectionData {
  /** Several times the worst rural lines' rates, and than any repair short of a new transformer. */
  private static final double PLAUSIBLE_PER_KM_YEAR = 10;

  private static final double PLAUSIBLE_PER_YEAR = 50;
  private static final double PLAUSIBLE_REPAIR_HOURS = 1_000;
  private static final double PLAUSIBLE_KM = 100;

  private static final Conductor NO_CONDUCTOR =
      new Conductor("", null, null, null, null, null, null);

  public final double[] lengthsKm;
  public final double[] permanentPerYear;
  public final double[] temporaryPerYear;
  public final double[] repairHours;

  private final List<Section> sections;
  private final Map<String, Conductor> conductors = new HashMap<>();

  SectionData(Wiring wiring, Complaints complaints) {
    sections = wiring.model.sections();
    wiring.model.conductors().forEach(conductor -> conductors.put(conductor.id(), conductor));
    lengthsKm = new double[sections.size()];
    permanentPerYear = new double[sections.size()];
    temporaryPerYear = new double[sections.size()];
    repairHours = new double[sections.size()];
    List<String> unrated = new ArrayList<>();
    int firstUnrated = Wiring.NONE;
    for (int s = 0; s < sections.size(); s++) {
      Section section = sections.get(s);
      boolean isTie = wiring.isOpen[2 * s] || wiring.isOpen[2 * s + 1];
      if (!read(s, complaints) && !isTie && !Objects.equals(section.lengthKm(), 0.0)) {
        firstUnrated = unrated.isEmpty() ? s : firstUnrated;
        unrated.add(section.id());
      }
      checkPlausible(s, complaints);
    }
    if (!unrated.isEmpty()) {
      boolean all =
          complaints.isOfWholeModel()
              && Arrays.stream(permanentPerYear).allMatch(rate -> rate == 0)
              && Arrays.stream(temporaryPerYear).allMatch(rate -> rate == 0);
      complaints.add(
          new Problem(
              all ? Problem.Severity.ERROR : Problem.Severity.WARNING,
              "sections",
              firstUnrated,
              Complaints.named("Section", unrated)
                  + ": no failure rate is given"
                  + (all ? "." : ", so none is counted."),
              "Give failuresPerYear (0 if it never fails), or a conductor and a length."));
    }
  }

  /** NaN if it is not known. */
  public double resistanceOhm(int s) {
    return ownOrPerKm(s, sections.get(s).resistanceOhm(), conductor(s).resistanceOhmPerKm());
  }

  /** NaN if it is not known. */
  public double reactanceOhm(int s) {
    return ownOrPerKm(s, sections.get(s).reactanceOhm(), conductor(s).reactanceOhmPerKm());
  }

  /** Infinite if it is not known. */
  public double ampacityA(int s) {
    Double own = sections.get(s).ampacityA();
    return own != null
        ? own
        : Objects.requireNonNullElse(conductor(s).ampacityA(), Double.POSITIVE_INFINITY);
  }

  private Conductor conductor(int s) {
    String id = sections.get(s).conductor();
    return id == null ? NO_CONDUCTOR : conductors.getOrDefault(id, NO_CONDUCTOR);
  }

  private double ownOrPerKm(int s, @Nullable Double own, @Nullable Double perKm) {
    if (own != null) {
      return own;
    }
    return perKm == null ? Double.NaN : perKm * lengthsKm[s];
  }

  /** Whether a rate is given, or its absence has been reported. */
  private boolean read(int s, Complaints complaints) {
    Section section = sections.get(s);
    Conductor conductor = conductor(s);
    lengthsKm[s] = Objects.requireNonNullElse(section.lengthKm(), 0.0);
    if (section.conductor() != null && !conductors.containsKey(section.conductor())) {
      complaints.error(
          "sections of unknown conductors",
          "sections",
          s,
          () ->
              "Section "
                  + section.id()
                  + " is of conductor "
                  + section.conductor()
                  + ", which does not exist.",
          "Correct it, or add that conductor.");
      return true;
    }
    if (section.lengthKm() == null
        && section.failuresPerYear() == null
        && conductor.failuresPerKmYear() != null) {
      complaints.error(
          "sections with a rate per km and no length",
          "sections",
          s,
          () ->
              "Section "
                  + section.id()
                  + " takes a rate per km from its conductor, but has no length.",
          "Give its lengthKm, or its failuresPerYear.");
    }
    double permanent = ownOrPerKm(s, section.failuresPerYear(), conductor.failuresPerKmYear());
    double temporary =
        ownOrPerKm(s, section.temporaryFailuresPerYear(), conductor.temporaryFailuresPerKmYear());
    permanentPerYear[s] = Double.isNaN(permanent) ? 0 : permanent;
    temporaryPerYear[s] = Double.isNaN(temporary) ? 0 : temporary;
    Double hours = section.repairHours() != null ? section.repairHours() : conductor.repairHours();
    repairHours[s] = hours == null ? 0 : hours;
    if (hours == null && permanentPerYear[s] + temporaryPerYear[s] > 0) {
      complaints.error(
          "sections with no repair time",
          "sections",
          s,
          () -> "Section " + section.id() + " has a failure rate but no repair time.",
          "Give repairHours for it or for its conductor.");
    }
    return !Double.isNaN(permanent);
  }

  private void checkPlausible(int s, Complaints complaints) {
    String id = sections.get(s).id();
    double perYear = permanentPerYear[s];
    double hours = repairHours[s];
    double km = lengthsKm[s];
    if (perYear * hours >= HOURS_PER_YEAR) {
      complaints.error(
          "sections always under repair",
          "sections",
          s,
          () ->
              "Section "
                  + id
                  + " would be under repair all year: "
                  + Complaints.number(perYear)
                  + " failures of "
                  + Complaints.number(hours)
                  + " hours is implausible.",
          "Check the units of its failure rate and repair time.");
    } else if (perYear > Math.min(PLAUSIBLE_PER_YEAR, PLAUSIBLE_PER_KM_YEAR * Math.max(km, 0.5))
        || temporaryPerYear[s] > 10 * PLAUSIBLE_PER_KM_YEAR * Math.max(km, 0.5)) {
      complaints.warning(
          "implausible rates",
          "sections",
          s,
          () ->
              "Section "
                  + id
                  + " has an implausible failure rate: "
                  + Complaints.number(perYear)
                  + " permanent and "
                  + Complaints.number(temporaryPerYear[s])
                  + " temporary faults a year on "
                  + Complaints.number(km)
                  + " km.",
          "Check that the rate is for one year and this section, not for 100 km.");
    } else if (perYear > 0 && (hours > PLAUSIBLE_REPAIR_HOURS || hours == 0)) {
      complaints.warning(
          "implausible repair times",
          "sections",
          s,
          () ->
              "Section "
                  + id
                  + " has an implausible repair time of "
                  + Complaints.number(hours)
                  + " hours.",
          "Check it, and that it is not in minutes.");
    } else if (km > PLAUSIBLE_KM) {
      complaints.warning(
          "implausible lengths",
          "sections",
          s,
          () -> "Section " + id + " has an implausible length of " + Complaints.number(km) + " km.",
          "Check that it is not in metres.");
    }
  }
}
