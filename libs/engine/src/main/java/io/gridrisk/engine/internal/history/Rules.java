package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.InvalidInputException;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which rows count, and what the records do not say.
 *
 * @param excluded from DEC and FEC
 * @param minimumMinutes the shortest interruption that is in DEC and FEC
 * @param ieeeExcluded from the IEEE 1366 indices
 * @param majorEventMinutes a threshold to take in place of the 2.5 beta method's
 * @param from the first month
 * @param to the last month
 * @param only by {@code utility}, {@code set}, {@code substation} or {@code feeder}, the ids to
 *     take
 * @param customers served by the whole utility
 * @param setCustomers served in each set, in place of what the records say
 */
public record Rules(
    Set<Exclusion> excluded,
    double minimumMinutes,
    Set<Exclusion> ieeeExcluded,
    @Nullable Double majorEventMinutes,
    @Nullable YearMonth from,
    @Nullable YearMonth to,
    Map<String, List<String>> only,
    @Nullable Long customers,
    Map<String, Long> setCustomers) {

  /** PRODIST Module 8, item 177. */
  public static final double PRODIST_MINUTES = 3;

  /** Refuses what cannot be meant. */
  public Rules {
    if (!(minimumMinutes >= 0 && Double.isFinite(minimumMinutes))
        || (majorEventMinutes != null
            && !(majorEventMinutes > 0 && Double.isFinite(majorEventMinutes)))) {
      throw new InvalidInputException(
          "A number of minutes is out of range.",
          "Give a minimum of 0 or more, and a major event threshold above 0.");
    }
    if (from != null && to != null && from.isAfter(to)) {
      throw new InvalidInputException(
          "The period starts in %s, after its end in %s.".formatted(from, to), "Swap them.");
    }
    for (String field : only.keySet()) {
      if (!List.of("utility", "set", "substation", "feeder").contains(field)) {
        throw new InvalidInputException(
            "Rows cannot be selected by " + field + ".", "Use utility, set, substation or feeder.");
      }
    }
  }

  /** The current PRODIST rule, over all the records. */
  public static Rules current() {
    return new Rules(
        exclusionsOf("current"),
        PRODIST_MINUTES,
        Set.of(),
        null,
        null,
        null,
        Map.of(),
        null,
        Map.of());
  }

  /** What the rule {@code current}, {@code revision12} or {@code none} leaves out, to be edited. */
  public static Set<Exclusion> exclusionsOf(String rule) {
    Set<Exclusion> excluded = EnumSet.range(Exclusion.CUSTOMER_FAULT, Exclusion.OTHER);
    switch (rule) {
      case "current" -> {}
      case "revision12" -> excluded.remove(Exclusion.EXTERNAL);
      case "none" -> excluded.clear();
      default ->
          throw new InvalidInputException(
              "There is no rule " + rule + ".", "Use current, revision12 or none.");
    }
    return excluded;
  }

  /** Why the row is no part of the study at all, if so. */
  @Nullable Exclusion beyondScope(Interruption row) {
    Interruption.Place place = row.place();
    if (!only.isEmpty()
        && !(takes("utility", place.utility())
            && (takes("set", place.set()) || takes("set", place.setName()))
            && takes("substation", place.substation())
            && takes("feeder", place.feeder()))) {
      return Exclusion.NOT_SELECTED;
    }
    return (from != null && YearMonth.from(row.start()).isBefore(from))
            || (to != null && YearMonth.from(row.start()).isAfter(to))
        ? Exclusion.OUTSIDE_PERIOD
        : null;
  }

  /** The first reason that keeps the row out of DEC and FEC, if any does. */
  @Nullable Exclusion reasonAgainst(Interruption row) {
    Exclusion reason = among(excluded, row);
    return reason == null && row.seconds() < minimumMinutes * 60 ? Exclusion.SHORT : reason;
  }

  boolean countsForIeee(Interruption row) {
    return among(ieeeExcluded, row) == null;
  }

  private static @Nullable Exclusion among(Set<Exclusion> reasons, Interruption row) {
    if (row.mark() != null && reasons.contains(row.mark())) {
      return row.mark();
    }
    return row.planned() && reasons.contains(Exclusion.PLANNED) ? Exclusion.PLANNED : null;
  }

  boolean takes(String field, String id) {
    List<String> ids = only.get(field);
    return ids == null || ids.stream().anyMatch(id::equalsIgnoreCase);
  }
}
