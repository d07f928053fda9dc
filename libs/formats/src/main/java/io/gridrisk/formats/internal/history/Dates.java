package io.gridrisk.formats.internal.history;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times, as people and programs spell them. Fractions of a second are rounded. */
final class Dates {
  private static final String CLOCK =
      "(?<h>\\d{1,2})[:h](?<m>\\d\\d)(?::(?<s>\\d\\d(?:[.,]\\d+)?))? ?(?:(?<half>[ap])\\.? ?m\\.?)?"
          + " ?(?<zone>z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?:\\p{L}{3,9},? (?=\\p{L}|\\d+ \\p{L}))?(?<a>\\d{1,4}|\\p{L}{3,9})(?: de |[-/. ]{1,2})"
              + "(?<b>\\d{1,2}|\\p{L}{3,9})(?:st|nd|rd|th)?(?: de |[-/., ]{1,2})(?<c>\\d{1,4})"
              + "(?:(?:t|,? +| - )"
              + CLOCK
              + ")?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[t ]?(\\d\\d):?(\\d\\d):?(\\d\\d)?(z?))?");
  private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");
  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final List<String> MONTHS =
      List.of(
          ("jan feb mar apr may jun jul aug sep oct nov dec "
                  + "jan fev mar abr mai jun jul ago set out nov dez")
              .split(" ", -1));

  /**
   * A point in time.
   *
   * @param offsetSeconds from UTC, if it was written
   * @param timed whether a time of day was written
   */
  record Moment(LocalDateTime local, @Nullable Integer offsetSeconds, boolean timed) {}

  private final Predicate<String> dayFirst;

  /** The predicate is asked of every date whose year comes last. */
  Dates(Predicate<String> dayFirst) {
    this.dayFirst = dayFirst;
  }

  static boolean isTimeOfDay(String text) {
    return text.length() < 19 && TIME.matcher(plain(text)).matches();
  }

  /** Whether the day comes first, if this date can be read in only one order. */
  static @Nullable Boolean provenOrder(String text) {
    int first;
    int second;
    if (isRegular(text, 2, 5)) {
      first = digits(text, 0, 2);
      second = digits(text, 3, 5);
    } else {
      Matcher date = DATE_TIME.matcher(plain(text));
      if (!date.matches() || !date.group("a").matches("\\d\\d?") || isWord(date.group("b"))) {
        return null;
      }
      first = Integer.parseInt(date.group("a"));
      second = Integer.parseInt(date.group("b"));
    }
    return ((first > 12) == (second > 12) || first > 31 || second > 31) ? null : first > 12;
  }

  /** Null if it is no date from 1950 to 2099. */
  @Nullable Moment parse(String text) {
    try {
      Moment moment = isRegular(text, 4, 7) || isRegular(text, 2, 5) ? regular(text) : any(text);
      return moment == null || moment.local.getYear() < 1950 || moment.local.getYear() > 2099
          ? null
          : moment;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Whether it is as 2024-01-31 10:20[:30] or 31/01/2024 10:20[:30], which need no pattern. */
  private static boolean isRegular(String text, int firstMark, int secondMark) {
    if (text.length() != 19 && text.length() != 16) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean fits;
      if (i == firstMark || i == secondMark) {
        fits = c == '-' || c == '/' || c == '.';
      } else if (i == 10) {
        fits = c == ' ' || c == 'T';
      } else {
        fits = (i == 13 || i == 16) ? c == ':' : (c >= '0' && c <= '9');
      }
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private Moment regular(String text) {
    LocalDate date =
        text.charAt(4) < '0'
            ? LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
            : yearLast(text, digits(text, 0, 2), digits(text, 3, 5), digits(text, 6, 10));
    int second = text.length() == 19 ? digits(text, 17, 19) : 0;
    return new Moment(at(date, digits(text, 11, 13), digits(text, 14, 16), second), null, true);
  }

  private @Nullable Moment any(String text) {
    String plain = plain(text);
    if (SERIAL.matcher(plain).matches()) {
      long seconds = Math.round(Double.parseDouble(plain.replace(',', '.')) * 86_400);
      return new Moment(SERIAL_ZERO.plusSeconds(seconds), null, plain.length() > 5);
    }
    Matcher compact = COMPACT.matcher(plain);
    if (compact.matches()) {
      String seconds = compact.group(6) == null ? "" : ":$6";
      plain =
          compact.replaceFirst(
              compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3 $4:$5" + seconds + "$7");
    }
    Matcher parts = DATE_TIME.matcher(plain);
    if (!parts.matches()) {
      return null;
    }
    LocalDate date = date(text, parts.group("a"), parts.group("b"), parts.group("c"));
    if (parts.group("h") == null) {
      return new Moment(date.atStartOfDay(), null, false);
    }
    int hour = Integer.parseInt(parts.group("h"));
    if (parts.group("half") != null) {
      if (hour > 12) {
        return null;
      }
      hour = hour % 12 + (parts.group("half").equals("p") ? 12 : 0);
    }
    double second =
        parts.group("s") == null ? 0 : Double.parseDouble(parts.group("s").replace(',', '.'));
    return new Moment(
        at(date, hour, Integer.parseInt(parts.group("m")), (int) second)
            .plusSeconds(Math.round(second % 1)),
        parts.group("zone") == null ? null : offsetSeconds(parts.group("zone")),
        true);
  }

  private LocalDate date(String text, String a, String b, String c) {
    int last = Integer.parseInt(c);
    if (!isWord(a) && a.length() == 4) {
      return LocalDate.of(Integer.parseInt(a), month(b), last);
    }
    int year = c.length() == 2 ? last + (last < 70 ? 2000 : 1900) : last;
    if (isWord(a) && isWord(b)) {
      throw new DateTimeException(text);
    } else if (isWord(a)) {
      return LocalDate.of(year, month(a), Integer.parseInt(b));
    }
    return isWord(b)
        ? LocalDate.of(year, month(b), Integer.parseInt(a))
        : yearLast(text, Integer.parseInt(a), Integer.parseInt(b), year);
  }

  private LocalDate yearLast(String text, int first, int second, int year) {
    return first == second || dayFirst.test(text)
        ? LocalDate.of(year, second, first)
        : LocalDate.of(year, first, second);
  }

  private static LocalDateTime at(LocalDate date, int hour, int minute, int second) {
    return hour == 24 && minute == 0 && second == 0
        ? date.plusDays(1).atStartOfDay()
        : date.atTime(hour, minute, second);
  }

  private static int offsetSeconds(String zone) {
    if (isWord(zone)) {
      return 0;
    }
    int minutes = zone.length() > 3 ? digits(zone, zone.length() - 2, zone.length()) : 0;
    return (zone.charAt(0) == '-' ? -60 : 60) * (digits(zone, 1, 3) * 60 + minutes);
  }

  private static int month(String text) {
    return isWord(text) ? MONTHS.indexOf(text.substring(0, 3)) % 12 + 1 : Integer.parseInt(text);
  }

  private static boolean isWord(String text) {
    return Character.isLetter(text.charAt(0));
  }

  private static int digits(String text, int from, int to) {
    return Integer.parseInt(text, from, to, 10);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replace((char) 0x202F, ' ');
  }
}
