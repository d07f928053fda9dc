package io.gridrisk.cli.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param key its name for programs and spreadsheets, with its unit
 * @param heading its name for people
 */
public record Column(String key, String heading, Style style) {
  private static final int DIGITS = 4;

  /** How a number is shown. Bounds are rounded outwards, so that they still hold. */
  public enum Style {
    TEXT,
    /** One capital, which a page colours. */
    LETTER,
    COUNT,
    NUMBER,
    /** In whole units, unless it is small. */
    MONEY,
    LOWER,
    UPPER,
    PROBABILITY,
    PROBABILITY_UPPER,
    AVAILABILITY,
    SHARE,
    ELASTICITY
  }

  /** A column of text. */
  public static Column text(String key, String heading) {
    return new Column(key, heading, Style.TEXT);
  }

  /** A column of whole numbers. */
  public static Column count(String key, String heading) {
    return new Column(key, heading, Style.COUNT);
  }

  /** A column of figures. */
  public static Column number(String key, String heading) {
    return new Column(key, heading, Style.NUMBER);
  }

  /** A value as people read it. A null is blank, and an infinite bound is said in words. */
  public String show(@Nullable Object value) {
    if (value instanceof Table.Marked marked) {
      return show(marked.value()) + (marked.best() ? "*" : " ");
    }
    if (value instanceof Table.Styled styled) {
      return new Column(key, heading, styled.style()).show(styled.value());
    }
    if (!(value instanceof Number boxed)) {
      return value == null ? "" : value.toString();
    }
    double number = boxed.doubleValue();
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "" : "unbounded";
    }
    return switch (style) {
      case TEXT, LETTER, COUNT -> String.format(Locale.ROOT, "%,d", boxed.longValue());
      case AVAILABILITY -> String.format(Locale.ROOT, "%.6f", number);
      case SHARE -> String.format(Locale.ROOT, "%.1f%%", 100 * number);
      case ELASTICITY ->
          String.format(Locale.ROOT, "%+.3f", number).replaceFirst("^.(0\\.000)$", "$1");
      case NUMBER -> plain(round(number, RoundingMode.HALF_EVEN));
      case MONEY ->
          Math.abs(number) >= 100
              ? String.format(Locale.ROOT, "%,.0f", number)
              : plain(round(number, RoundingMode.HALF_EVEN));
      case LOWER -> plain(round(number, RoundingMode.FLOOR));
      case UPPER -> plain(round(number, RoundingMode.CEILING));
      case PROBABILITY -> scientific(round(number, RoundingMode.HALF_EVEN));
      case PROBABILITY_UPPER -> scientific(round(number, RoundingMode.CEILING));
    };
  }

  /** Keeps enough digits of a fraction near 1 to show how far from 1 it is. */
  private BigDecimal round(double number, RoundingMode mode) {
    double near = style == Style.PROBABILITY || style == Style.PROBABILITY_UPPER ? 0.9 : 0.999;
    int nines = number > near && number < 1 ? Math.min(10, (int) -Math.log10(1 - number)) : 0;
    int whole = number >= 1 ? Math.min(7, (int) Math.log10(number) + 1) : 0;
    return BigDecimal.valueOf(number).round(new MathContext(Math.max(whole, DIGITS + nines), mode));
  }

  private static String plain(BigDecimal number) {
    double size = Math.abs(number.doubleValue());
    return size < 1e-3 || size >= 1e7 ? scientific(number) : number.toPlainString();
  }

  private static String scientific(BigDecimal number) {
    if (number.signum() == 0) {
      return "0";
    }
    return number.doubleValue() >= 0.1 && number.doubleValue() <= 1
        ? number.toPlainString()
        : String.format(Locale.ROOT, "%.3e", number);
  }
}
