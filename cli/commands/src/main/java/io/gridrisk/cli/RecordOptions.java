package io.gridrisk.cli;

import io.gridrisk.engine.internal.history.Exclusion;
import io.gridrisk.engine.internal.history.Rules;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.history.Spelling;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how interruption records are read, and which of them count. */
final class RecordOptions {
  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description =
          "PRODIST's exclusions: current (default), revision12, or none to count every row.")
  String rule = "current";

  @Option(
      names = "--exclude",
      paramLabel = "REASON",
      split = ",",
      description =
          "Also leaves out: customerFault, customerWork, emergency, disconnection, rationing,"
              + " criticalDay, loadShedding, external, other or planned.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "REASON",
      split = ",",
      description = "Counts these, though the rule does not.")
  List<String> include = new ArrayList<>();

  @Option(
      names = "--min-minutes",
      paramLabel = "N",
      description = "The shortest interruption in DEC and FEC (default: 3).")
  @Nullable Double minimumMinutes;

  @Option(
      names = "--ieee-exclude",
      paramLabel = "REASON",
      split = ",",
      description = "Leaves these out of the IEEE 1366 indices (default: none).")
  List<String> ieeeExclude = new ArrayList<>();

  @Option(
      names = "--major-event-minutes",
      paramLabel = "N",
      description = "A known threshold of daily SAIDI, in place of the 2.5 beta method's.")
  @Nullable Double majorEventMinutes;

  @Option(names = "--from", paramLabel = "MONTH", description = "The first, as 2024-01 or 2024.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "MONTH", description = "The last.")
  @Nullable String to;

  @Option(
      names = "--only",
      paramLabel = "FIELD=ID",
      description = "Takes only this utility, set, substation or feeder. May be repeated.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--customers",
      paramLabel = "[SET=]N",
      description = "The customers served by the utility, or in one set.")
  List<String> customers = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADING",
      description =
          "Names the column of: start, startDate, end, endDate, duration, durationMinutes,"
              + " durationHours, durationSeconds, customers, set, setName, setCustomers, feeder,"
              + " feederCustomers, substation, utility, event, planned, exclusion, section, device.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "dmy or mdy, if no date in a table settles it.")
  @Nullable String dates;

  @Option(names = "--decimal", paramLabel = "MARK", description = "comma or point, likewise.")
  @Nullable String decimal;

  Spelling spelling() {
    return new Spelling(
        columns,
        either("--dates", dates, "dmy", "mdy"),
        either("--decimal", decimal, "comma", "point"));
  }

  Rules rules() {
    String name = rule.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    Set<Exclusion> excluded = Rules.exclusionsOf(name);
    excluded.addAll(reasons(exclude));
    excluded.removeAll(reasons(include));
    Map<String, List<String>> selected = new TreeMap<>();
    for (String choice : only) {
      String[] parts = choice.split("=", 2);
      if (parts.length < 2) {
        throw bad("--only", choice, "Write it as in --only utility=ELETROACRE.");
      }
      selected.computeIfAbsent(parts[0], key -> new ArrayList<>()).add(parts[1].strip());
    }
    Map<String, Long> served = new TreeMap<>();
    for (String given : customers) {
      int split = given.lastIndexOf('=');
      String number = given.substring(split + 1);
      if (!number.matches("[1-9]\\d{0,8}")) {
        throw bad("--customers", given, "Give digits alone, as in 12000 or North=4500.");
      }
      served.put(given.substring(0, Math.max(0, split)), Long.valueOf(number));
    }
    Long total = served.remove("");
    double usual = name.equals("none") ? 0 : Rules.PRODIST_MINUTES;
    return new Rules(
        excluded,
        minimumMinutes == null ? usual : minimumMinutes,
        reasons(ieeeExclude),
        majorEventMinutes,
        month("--from", from, "-01"),
        month("--to", to, "-12"),
        selected,
        total,
        served);
  }

  private static Set<Exclusion> reasons(List<String> names) {
    List<Exclusion> known = Stream.of(Exclusion.values()).filter(Exclusion::optional).toList();
    Set<Exclusion> reasons = EnumSet.noneOf(Exclusion.class);
    for (String name : names) {
      reasons.add(
          known.stream()
              .filter(reason -> reason.id().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          null,
                          "There is no reason " + name + ".",
                          "Use one of: %s."
                              .formatted(
                                  String.join(", ", known.stream().map(Exclusion::id).toList())))));
    }
    return reasons;
  }

  private static @Nullable YearMonth month(String option, @Nullable String text, String ofYear) {
    if (text == null) {
      return null;
    }
    if (!text.matches("(19|20)\\d\\d(-(0[1-9]|1[0-2]))?")) {
      throw bad(option, text, "Give a month as 2024-01, or a year.");
    }
    return YearMonth.parse(text.length() == 4 ? text + ofYear : text);
  }

  private static @Nullable Boolean either(
      String option, @Nullable String text, String yes, String no) {
    if (text != null && !text.equalsIgnoreCase(yes) && !text.equalsIgnoreCase(no)) {
      throw bad(option, text, "Use " + yes + " or " + no + ".");
    }
    return text == null ? null : text.equalsIgnoreCase(yes);
  }

  private static BadInputException bad(String option, String value, String remedy) {
    return new BadInputException(null, option + " cannot be " + value + ".", remedy);
  }
}
