package io.gridrisk.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Finite numbers in a sentence, with no exponent and no trailing zeros. */
public final class Decimals {
  private Decimals() {}

  /** With all its digits. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** With four significant digits. */
  public static String fourDigits(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
