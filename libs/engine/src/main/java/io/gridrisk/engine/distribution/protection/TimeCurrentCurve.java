package io.gridrisk.engine.distribution.protection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a time-current chart, to be joined straight on log-log axes.
 *
 * @param device for the bus backup and the conductor, the feeder's breaker
 * @param upstream the nearest breaker, recloser or fuse above the device
 * @param faultType absent if the curve holds for both
 * @param currentsA ascending, to the largest fault at the feeder's head or the device
 */
public record TimeCurrentCurve(
    String device,
    @Nullable String upstream,
    Part part,
    @Nullable FaultType faultType,
    List<Double> currentsA,
    List<Double> seconds) {

  /** What a curve shows. */
  public enum Part {
    SLOW,
    FAST,
    MELTING,
    CLEARING,
    BUS_BACKUP,
    CONDUCTOR_DAMAGE
  }
}
