package io.gridrisk.engine;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Offset.offset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Holds our figures against those of one publication. Under {@code benchmarks/validate}, each
 * comparison is also a row of the table that it prints.
 */
public record Published(String source) {
  /** Of the tests that {@code benchmarks/validate} runs. */
  public static final String TAG = "published";

  /** Ours rounds to the printed figure. */
  public void toItsDigits(String figure, double ours, String printed) {
    within(figure, ours, printed, 0.5 * new BigDecimal(printed).ulp().doubleValue());
  }

  /** Ours is no further than this from the printed figure. */
  public void within(String figure, double ours, String printed, double tolerance) {
    double published = Double.parseDouble(printed);
    String table = System.getProperty("gridrisk.validation");
    if (table != null) {
      String row =
          String.format(
              Locale.ROOT,
              "%s\t%s\t%s\t%s\t%s\t%s%n",
              source,
              figure,
              printed,
              spelt(ours, printed),
              rounded(tolerance, 2),
              Math.abs(ours - published) <= tolerance ? "met" : "MISSED");
      try {
        Files.writeString(Path.of(table), row, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    assertThat(ours).as("%s: %s", source, figure).isCloseTo(published, offset(tolerance));
  }

  /** In the printed figure's notation, with two more digits. */
  private static String spelt(double ours, String printed) {
    int digits = new BigDecimal(printed).precision() + 2;
    return printed.contains("e")
        ? String.format(Locale.ROOT, "%." + (digits - 1) + "e", ours).replace("e-0", "e-")
        : rounded(ours, digits);
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal near = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return near.scale() < 0 ? near.toPlainString() : near.toString().replace('E', 'e');
  }
}
