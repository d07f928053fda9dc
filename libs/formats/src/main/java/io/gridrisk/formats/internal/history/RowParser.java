package io.gridrisk.formats.internal.history;

import io.gridrisk.engine.internal.history.Interruption;
import io.gridrisk.formats.internal.Words;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the current row of a table into an interruption, or throws {@link Refused}. */
final class RowParser {
  private static final long MAX_CUSTOMERS = 200_000_000;
  private static final long MAX_SECONDS = 366L * 86_400;
  private static final int MAX_ID_CHARACTERS = 200;
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?i)([\\d.,]+) ?(h|hours?|horas?|min|minutes?|minutos?)");
  private static final List<Map.Entry<Field, Integer>> SECONDS_IN =
      List.of(
          Map.entry(Field.DURATION_SECONDS, 1),
          Map.entry(Field.DURATION_MINUTES, 60),
          Map.entry(Field.DURATION_HOURS, 3600),
          Map.entry(Field.DURATION, 0));

  final Marks marks = new Marks();

  private final Rows rows;
  private final Heading heading;
  private final Habits habits;
  private final Dates dates;
  private final boolean numberedSets;
  private final Map<Field, Ids> ids;

  /** The first spelling of each id, since people type one in several letter cases. */
  static final class Ids {
    private static final int MAX_REMEMBERED = 500_000;

    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> folded = new HashMap<>();

    String of(String text) {
      String known = exact.get(text);
      if (known != null || exact.size() > MAX_REMEMBERED) {
        return known == null ? text : known;
      }
      known = folded.computeIfAbsent(text.toLowerCase(Locale.ROOT), key -> text);
      exact.put(text, known);
      return known;
    }
  }

  RowParser(Rows rows, Heading heading, Habits habits, Map<Field, Ids> ids) {
    this.rows = rows;
    this.heading = heading;
    this.habits = habits;
    this.ids = ids;
    dates = new Dates(habits::dayFirst);
    numberedSets = heading.has(Field.SET) && !heading.layout().equals("table");
  }

  Interruption parse() {
    if (rows.width() > heading.width()) {
      throw new Refused(
          "The row has more cells than the heading.",
          "Put quotes round a cell that holds the separator, and give every column a heading.",
          "");
    }
    String startDate = text(Field.START_DATE);
    Dates.Moment start = moment(startDate, text(Field.START), "start");
    Field set = heading.has(Field.SET) ? Field.SET : Field.SET_NAME;
    if (heading.has(set) && text(set).isEmpty()) {
      throw new Refused("The row names no set.", "Fill it in.", "");
    }
    return new Interruption(
        text(Field.EVENT),
        new Interruption.Place(
            id(Field.UTILITY),
            numberedSets && !Numbers.isDigits(text(set)) ? setNumber() : id(set),
            text(Field.SET_NAME),
            id(Field.SUBSTATION),
            id(Field.FEEDER),
            text(Field.SECTION),
            text(Field.DEVICE)),
        start.local(),
        seconds(start),
        count(Field.CUSTOMERS),
        marks.isPlanned(text(Field.PLANNED)),
        marks.exclusion(text(Field.EXCLUSION)),
        text(Field.SET_CUSTOMERS).isEmpty() ? 0 : count(Field.SET_CUSTOMERS),
        text(Field.FEEDER_CUSTOMERS).isEmpty() ? 0 : count(Field.FEEDER_CUSTOMERS));
  }

  private String text(Field field) {
    return rows.text(heading.column(field));
  }

  private String id(Field field) {
    String text = text(field);
    if (text.length() > MAX_ID_CHARACTERS) {
      throw new Refused(
          "The " + field.id() + " is longer than 200 characters.", "Check its column.", text);
    }
    return ids.computeIfAbsent(field, key -> new Ids()).of(text);
  }

  /** ANEEL's sets are numbers, which a spreadsheet may have saved as 12.591 or 12591.0. */
  private String setNumber() {
    double number = number(Field.SET, text(Field.SET), true);
    if (number != Math.rint(number) || number > Integer.MAX_VALUE) {
      throw new Refused("The set is not a whole number.", "Give ANEEL's id.", text(Field.SET));
    }
    return String.valueOf((int) number);
  }

  private Dates.Moment moment(String date, String time, String which) {
    String text = time.isEmpty() ? date : time;
    if (!date.isEmpty() && Dates.isTimeOfDay(time)) {
      Dates.Moment day = dates.parse(date);
      text = (day == null ? date : day.local().toLocalDate().toString()) + " " + time;
    }
    if (text.isEmpty()) {
      throw new Refused("The row has no " + which + ".", "Fill it in, or remove the row.", "");
    }
    Dates.Moment moment = dates.parse(text);
    if (moment == null) {
      throw new Refused(
          "The " + which + " is not a date from 1950 to 2099.",
          "Write it as 2024-01-31 14:05.",
          text);
    }
    return moment;
  }

  private long seconds(Dates.Moment start) {
    String date = text(Field.END_DATE);
    String time = text(Field.END);
    boolean sameDay = date.isEmpty() && Dates.isTimeOfDay(time);
    if (time.isEmpty() || sameDay) {
      for (Map.Entry<Field, Integer> unit : SECONDS_IN) {
        if (!text(unit.getKey()).isEmpty()) {
          return checked(duration(unit.getKey(), unit.getValue()), text(unit.getKey()));
        }
      }
    }
    Dates.Moment end = moment(sameDay ? start.local().toLocalDate().toString() : date, time, "end");
    if ((!start.timed() && !end.timed())
        || (time.isEmpty() && heading.has(Field.END) && !end.timed())
        || (!start.timed() && heading.has(Field.START_DATE))) {
      throw new Refused(
          "The start or the end has no time of day.", "Give the times, or a duration.", time);
    }
    long seconds =
        end.local().toEpochSecond(ZoneOffset.UTC) - start.local().toEpochSecond(ZoneOffset.UTC);
    if (start.offsetSeconds() != null && end.offsetSeconds() != null) {
      seconds += start.offsetSeconds() - end.offsetSeconds();
    }
    return checked(seconds, time.isEmpty() ? date : time);
  }

  private static long checked(long seconds, String text) {
    if (seconds < 0) {
      throw new Refused(
          "The interruption ends before it starts.", "Check both, and give the end's date.", text);
    } else if (seconds > MAX_SECONDS) {
      throw new Refused("The interruption lasts more than a year.", "Check its dates.", text);
    }
    return seconds;
  }

  /** The unit is 0 if the heading gives none. */
  private long duration(Field field, int unit) {
    String text = text(field);
    Matcher clock = CLOCK.matcher(text);
    // Under a heading of minutes, 2:30 could be minutes and seconds.
    if (clock.matches() && (clock.group(3) != null || unit == 0 || unit == 3600)) {
      return Long.parseLong(clock.group(1)) * 3600
          + Long.parseLong(clock.group(2)) * 60
          + (clock.group(3) == null ? 0 : Long.parseLong(clock.group(3)));
    }
    Matcher spelled = WITH_UNIT.matcher(text);
    int scale = unit;
    if (spelled.matches()) {
      text = spelled.group(1);
      scale = spelled.group(2).toLowerCase(Locale.ROOT).startsWith("h") ? 3600 : 60;
    }
    double number = number(field, text, false);
    if (Double.isNaN(number)) {
      throw new Refused("The duration is not a length of time.", "Give 0 or more.", text);
    } else if (scale == 0) {
      throw habits.stop(
          "The duration " + Words.quote(text) + " has no unit.",
          "Give --column durationMinutes=%1$s or --column durationHours=%1$s."
              .formatted(Words.quote(heading.of(field))));
    }
    return Math.round(number * scale);
  }

  private long count(Field field) {
    String text = text(field);
    double number = number(field, text, true);
    if (!(number <= MAX_CUSTOMERS) || number != Math.rint(number)) {
      throw new Refused(
          "The cell under " + Words.quote(heading.of(field)) + " is not a number of customers.",
          "Give a whole number from 0 to 200 million.",
          text);
    }
    return (long) number;
  }

  private double number(Field field, String text, boolean whole) {
    return Numbers.parse(
        text,
        number ->
            !rows.isNumber(heading.column(field)) && habits.decimalComma(field, whole, number));
  }
}
