package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Distribution;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes interruption records one row at a time, in any order, and keeps only their sums. Not safe
 * for use by several threads.
 */
public final class Ledger {
  /** The set of rows that name none. */
  static final String ALL = "all";

  /** Brazil has some 3,100 sets and 30,000 feeders, so this is over ten years of all of them. */
  private static final int MAX_TALLIES = 5_000_000;

  private static final int EXAMPLES = 5;
  private static final int ROWS_COMPARED = 1_500_000;

  /** A section, or else a device. */
  record Location(String kind, String id) {}

  /** A model with the records' yearly means in it, and the history that they came from. */
  public record Recorded(Distribution model, History history) {}

  final Rules rules;
  final Map<Series.Key, Series> sets = new HashMap<>();
  final Map<Series.Key, Series> feeders = new HashMap<>();
  final Map<String, Ieee1366> utilities = new HashMap<>();
  final Map<Location, Map<Integer, Integer>> faultsByMonth = new HashMap<>();
  final NavigableMap<Integer, Long> rowsByMonth = new TreeMap<>();
  final Map<Exclusion, Long> excluded = new EnumMap<>(Exclusion.class);
  final Map<String, History.Refusal> refusals = new LinkedHashMap<>();
  final List<History.Source> sources = new ArrayList<>();
  final List<String> readerWarnings = new ArrayList<>();
  final Fingerprints rowsSeen = new Fingerprints(ROWS_COMPARED);
  final Map<Misspellings.Name, Long> rowsOfOtherSubstations = new HashMap<>();
  long read;
  long counted;
  long countedPlanned;
  long countedWithoutFeeder;
  long oversized;

  private final Fingerprints faultsSeen = new Fingerprints(Integer.MAX_VALUE);
  private int tallies;

  /** An empty ledger. */
  public Ledger(Rules rules) {
    this.rules = rules;
  }

  /** Enters a row. */
  public void add(Interruption row) {
    read++;
    Exclusion reason = rules.beyondScope(row);
    if (reason == null) {
      reason = rules.reasonAgainst(row);
      enter(row, reason == null);
    } else if (!rules.takes("substation", row.place().substation())
        && rowsOfOtherSubstations.size() < Misspellings.MOST_SUBSTATIONS) {
      rowsOfOtherSubstations.merge(
          new Misspellings.Name(row.place().utility(), row.place().substation()), 1L, Long::sum);
    }
    if (reason == null) {
      counted++;
      countedPlanned += row.planned() ? 1 : 0;
      countedWithoutFeeder += row.place().feeder().isEmpty() ? 1 : 0;
    } else {
      excluded.merge(reason, 1L, Long::sum);
    }
  }

  /** Enters a row that could not be read. Rows with the same cause are reported together. */
  public void refuse(String cause, String remedy, History.Example row) {
    read++;
    History.Refusal known = refusals.get(cause);
    List<History.Example> examples = known == null ? new ArrayList<>() : known.examples();
    if (examples.size() < EXAMPLES) {
      examples.add(row);
    }
    refusals.put(
        cause, new History.Refusal(cause, remedy, known == null ? 1 : known.rows() + 1, examples));
  }

  /** Notes a table that rows came from. */
  public void source(History.Source source) {
    sources.add(source);
  }

  /** Passes on what a reader assumed or left out. */
  public void warn(String sentence) {
    readerWarnings.add(sentence);
  }

  /**
   * The indices of what has been entered.
   *
   * @throws InvalidInputException if no row is left, or most were refused
   */
  public History history() {
    return new Summary(this).history(null);
  }

  /**
   * The same, with yearly means written into a valid model. The model gives the numbers of
   * customers that the records lack.
   */
  public Recorded into(Distribution model) {
    Summary summary = new Summary(this);
    ModelUpdate update = new ModelUpdate(model, this, summary);
    Distribution updated = update.apply();
    return new Recorded(updated, summary.history(update.written()));
  }

  private void enter(Interruption row, boolean counts) {
    Interruption.Place place = row.place();
    LocalDate day = row.start().toLocalDate();
    Integer month = Months.of(day);
    rowsByMonth.merge(month, 1L, Long::sum);
    String set = place.set().isEmpty() ? ALL : place.set();
    tally(sets, new Series.Key(place.utility(), "", set), place.setName(), month)
        .add(row, counts, row.setCustomers());
    if (!place.feeder().isEmpty()) {
      tally(feeders, new Series.Key(place.utility(), place.substation(), place.feeder()), "", month)
          .add(row, counts, row.feederCustomers());
    }
    utilities
        .computeIfAbsent(place.utility(), key -> new Ieee1366())
        .add(row, rules.countsForIeee(row));
    if (row.setCustomers() > 0 && row.customers() > row.setCustomers()) {
      oversized++;
    }
    long where = Fingerprints.mix(Fingerprints.mix(1, place.section()), place.device());
    long hash = Fingerprints.mix(Fingerprints.mix(where, row.event()), set);
    hash = Fingerprints.mix(Fingerprints.mix(hash, place.substation()), place.feeder());
    hash = Fingerprints.mix(Fingerprints.mix(hash, row.seconds()), row.customers());
    rowsSeen.add(at(hash, day, row.start().toLocalTime()));
    if (counts && !row.planned()) {
      locate(row, day, month);
    }
  }

  /** The rows of one event at one place, or failing that of one instant, are one fault. */
  private void locate(Interruption row, LocalDate day, Integer month) {
    Location location = locationOf(row.place());
    if (location == null) {
      return;
    }
    long hash = Fingerprints.mix(Fingerprints.mix(1, location.id()), row.event());
    LocalTime time = row.event().isEmpty() ? row.start().toLocalTime() : LocalTime.MIDNIGHT;
    if (faultsSeen.add(at(hash, day, time))) {
      faultsByMonth.computeIfAbsent(location, key -> new TreeMap<>()).merge(month, 1, Integer::sum);
    }
  }

  private static @Nullable Location locationOf(Interruption.Place place) {
    if (!place.section().isEmpty()) {
      return new Location("section", place.section());
    }
    return place.device().isEmpty() ? null : new Location("device", place.device());
  }

  private static long at(long hash, LocalDate day, LocalTime time) {
    return Fingerprints.mix(hash, day.toEpochDay() * 86_400 + time.toSecondOfDay());
  }

  private Tally tally(Map<Series.Key, Series> all, Series.Key key, String name, Integer month) {
    Series series = all.computeIfAbsent(key, k -> new Series(k, name));
    Tally tally = series.tally(month);
    if (tally == null) {
      if (++tallies > MAX_TALLIES) {
        throw new InvalidInputException(
            "The records have more than 5 million months of sets and feeders.",
            "Check which columns are read as set and feeder, or take fewer years at a time.");
      }
      tally = new Tally(month);
      series.months.put(month, tally);
    }
    return tally;
  }
}
