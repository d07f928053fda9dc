package io.gridrisk.optimization.protection.internal.solver;

import java.math.BigDecimal;

/** The values that a dial can be set to. */
record DialSteps(double step) {
  private static final double ROUNDING = 1e-9;

  /** The first step that is not below a value. */
  long atLeast(double dial) {
    return (long) Math.ceil(dial / step - ROUNDING);
  }

  long atMost(double dial) {
    return (long) Math.floor(dial / step + ROUNDING);
  }

  /** In decimal, so that 57 steps of 0.01 print as 0.57. */
  double dial(long steps) {
    return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(steps)).doubleValue();
  }
}
