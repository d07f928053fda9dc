package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.FaultType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as they stand in a margin and its message. */
final class Figures {
  private Figures() {}

  static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  static BigDecimal rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }

  static String plain(double value) {
    return rounded(value, 3).toPlainString();
  }

  static String amperes(double currentA) {
    return String.format(Locale.ROOT, "%,.0f A", currentA);
  }

  static String percent(double share) {
    return plain(100 * share) + "%";
  }

  static String word(FaultType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  /** As in "trips in 0.31 s at 912 A". */
  static String acts(String verb, double seconds, double currentA) {
    return (Double.isFinite(seconds) ? verb + " in " + plain(seconds) + " s" : "does not operate")
        + " at "
        + amperes(currentA);
  }
}
