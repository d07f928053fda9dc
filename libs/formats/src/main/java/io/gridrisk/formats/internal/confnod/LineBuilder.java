package io.gridrisk.formats.internal.confnod;

import io.gridrisk.formats.internal.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lays values into the columns of one line, and tells what had to be cut or rounded to fit. */
final class LineBuilder {
  /** Smaller differences come from turning hours into a rate, not from rounding. */
  private static final double EXACT = 1e-12;

  private final StringBuilder text = new StringBuilder();
  private final String subject;
  private final Losses losses;

  LineBuilder(String subject, Losses losses) {
    this.subject = subject;
    this.losses = losses;
  }

  /** Right-aligned. */
  LineBuilder put(Columns columns, @Nullable Object value) {
    String field = value == null ? "" : value.toString();
    if (field.length() > columns.width()) {
      losses.refuse(
          "%s has the %s %s, too wide for ConfNod's %d columns."
              .formatted(subject, columns.what(), field, columns.width()));
      return this;
    }
    return place(columns.last() - field.length(), field);
  }

  /** Left-aligned and in ASCII, because ConfNod counts bytes. */
  LineBuilder name(Columns columns, @Nullable String name) {
    if (name == null) {
      return this;
    }
    String plain = Words.unaccented(name).replaceAll("[^ -~]", "?");
    plain = plain.substring(0, Math.min(plain.length(), columns.width()));
    if (!plain.equals(name)) {
      losses.add(Losses.Sort.NAMES, Words.quote(name) + " to " + Words.quote(plain));
    }
    return place(columns.first() - 1, plain);
  }

  /** The nearest number that fits. */
  LineBuilder real(Columns columns, @Nullable Double value) {
    if (value == null) {
      return this;
    }
    for (int digits = columns.width(); digits > 0; digits--) {
      BigDecimal near = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
      String plain = near.toPlainString();
      String scaled = near.unscaledValue() + "E" + -near.scale();
      for (String field : List.of(plain, plain.replaceFirst("^(-?)0\\.", "$1."), scaled)) {
        if (field.length() <= columns.width()) {
          double error = Math.abs(near.doubleValue() / value - 1);
          if (error > EXACT) {
            losses.add(
                Losses.Sort.ROUNDING,
                String.format(
                    Locale.ROOT,
                    "%s, %s %.7g to %s (%.2g%%)",
                    subject,
                    columns.what(),
                    value,
                    field,
                    100 * error));
          }
          return put(columns, field);
        }
      }
    }
    return put(columns, value);
  }

  String line() {
    return text.toString().stripTrailing() + "\n";
  }

  private LineBuilder place(int start, String field) {
    text.append(" ".repeat(Math.max(0, start - text.length())));
    text.replace(start, start + field.length(), field);
    return this;
  }
}
