package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a relay's phase or ground unit.
 *
 * @param slowDial absent if it is unknown
 * @param fastDial absent if the fast curve is blocked
 */
public record Relay(double pickupA, @Nullable Double slowDial, @Nullable Double fastDial) {

  double slowSeconds(RelayCurve curve, double currentA) {
    return Objects.requireNonNull(slowDial) * curve.secondsPerDial(currentA, pickupA);
  }

  double fastSeconds(double currentA) {
    return fastDial == null || currentA <= pickupA
        ? Double.POSITIVE_INFINITY
        : fastDial * RelayCurve.FAST_SECONDS_PER_DIAL;
  }
}
