package io.gridrisk.engine.internal.history;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Past indices. SAIFI is Brazil's FEC, and SAIDI its DEC. An index is null where the number of
 * customers served is not known.
 *
 * @param sets by month, months outside the period included
 * @param years of each set
 * @param feeders by year
 * @param model what was written into a model, if one was given
 */
public record History(
    Options options,
    List<String> warnings,
    List<Source> files,
    Rows rows,
    List<Refusal> refusals,
    Period period,
    List<SetMonth> sets,
    List<SetYear> years,
    List<FeederYear> feeders,
    List<IeeeYear> ieee1366,
    List<MajorEventDay> majorEventDays,
    @Nullable Written model) {

  /** The {@link Rules} that were applied. */
  public record Options(
      List<String> excluded,
      double minimumMinutes,
      List<String> ieeeExcluded,
      Map<String, List<String>> only) {}

  /**
   * A table that was read.
   *
   * @param layout {@code aneel-2017}, {@code aneel-2026} or {@code table}
   * @param columns the heading that each field was read from
   */
  public record Source(
      String file,
      String layout,
      long rows,
      Map<String, String> columns,
      List<String> unusedColumns) {}

  /** Rows read = counted + excluded + refused, for DEC and FEC. */
  public record Rows(long read, long counted, Map<String, Long> excluded, long refused) {}

  /** The rows that could not be read for one cause, and the first few of them. */
  public record Refusal(String cause, String remedy, long rows, List<Example> examples) {}

  /** A refused row, and the text at fault. */
  public record Example(String file, long line, String value) {}

  /** The months that the records cover: fewer than lie between the two if there are gaps. */
  public record Period(String from, String to, int months) {}

  /** A set's month. */
  public record SetMonth(
      String id,
      @Nullable String name,
      @Nullable String utility,
      String month,
      @Nullable Long customers,
      long rows,
      long rowsCounted,
      long customerInterruptions,
      double customerHours,
      @Nullable Double saidiHours,
      @Nullable Double saifi) {}

  /** The sum of a set's months of one year, not scaled to twelve. */
  public record SetYear(
      String id,
      @Nullable String name,
      @Nullable String utility,
      int year,
      int months,
      @Nullable Long customers,
      long rowsCounted,
      @Nullable Double saidiHours,
      @Nullable Double saifi) {}

  /** The same of a feeder, over its own customers. */
  public record FeederYear(
      String id,
      @Nullable String substation,
      @Nullable String utility,
      int year,
      int months,
      @Nullable Long customers,
      long rowsCounted,
      long customerInterruptions,
      double customerHours,
      @Nullable Double saidiHours,
      @Nullable Double saifi) {}

  /**
   * A utility's year.
   *
   * @param threshold null if there are too few days to find one
   */
  public record IeeeYear(
      @Nullable String utility,
      int year,
      int months,
      long customers,
      @Nullable Threshold threshold,
      int majorEventDays,
      Indices allDays,
      Indices withoutMajorEventDays) {}

  /**
   * The daily SAIDI above which a day is a major event day.
   *
   * @param basis {@code earlierYears}, {@code sameYear} (provisional) or {@code given}
   * @param days those with interruptions that it was found from
   */
  public record Threshold(
      double saidiMinutes, String basis, int days, @Nullable Double alpha, @Nullable Double beta) {}

  /** Of interruptions longer than 5 minutes; MAIFI is of the rest. */
  public record Indices(
      double saifi,
      double saidiMinutes,
      @Nullable Double caidiMinutes,
      double asai,
      double maifi) {}

  /** A day above its year's threshold. */
  public record MajorEventDay(
      @Nullable String utility, String date, double saidiMinutes, double saifi) {}

  /** The yearly means that went into a model, and what found no place there. */
  public record Written(String id, List<Mean> means, List<Unmatched> unmatched) {}

  /** What one row of a model's {@code sets}, {@code feeders} or {@code sections} was given. */
  public record Mean(
      String table,
      String id,
      int months,
      @Nullable Double recordedSaifi,
      @Nullable Double recordedSaidiHours,
      @Nullable Double locatedFaultsPerYear) {}

  /** A {@code set}, {@code feeder}, {@code section} or {@code device} that was passed over. */
  public record Unmatched(String kind, String id, String cause) {}
}
