package io.gridrisk.engine.distribution.protection.internal.circuit;

import io.gridrisk.engine.distribution.Regulator;
import java.util.Objects;
import org.hipparchus.complex.Complex;

/** Three type A regulators of 32 steps, each with its own line-drop compensator. */
final class TapChanger {
  private static final double STEP = 0.00625;
  private static final int LAST_TAP = 16;

  /** A band narrower than a step would make it hunt for ever. */
  private static final int MAX_REVERSALS = 4;

  private final Ladder ladder;
  private final int bus;
  private final Regulator regulator;
  private final Complex compensatorOhm;
  private final int[] taps = new int[3];
  private final int[] directions = new int[3];
  private final int[] reversals = new int[3];

  TapChanger(Ladder ladder, int bus, Regulator regulator) {
    this.ladder = ladder;
    this.bus = bus;
    this.regulator = regulator;
    compensatorOhm =
        Lines.ohm(regulator.compensatorResistanceV(), regulator.compensatorReactanceV())
            .divide(Objects.requireNonNullElse(regulator.ctPrimaryA(), 1.0));
  }

  /** One step on each phase that is outside its band; false if none moved. */
  boolean move() {
    boolean moved = false;
    for (int phase = 0; phase < 3; phase++) {
      double sensedV =
          ladder
              .volts(ladder.parent[bus], phase)
              .multiply(ladder.ratio[3 * bus + phase] / regulator.ptRatio())
              .subtract(compensatorOhm.multiply(ladder.amps(bus, phase)))
              .norm();
      int step = sensedV < regulator.setpointV() ? 1 : -1;
      if (Math.abs(sensedV - regulator.setpointV()) > regulator.bandwidthV() / 2
          && Math.abs(taps[phase] + step) <= LAST_TAP
          && reversals[phase] < MAX_REVERSALS) {
        reversals[phase] += directions[phase] == -step ? 1 : 0;
        directions[phase] = step;
        taps[phase] += step;
        ladder.ratio[3 * bus + phase] = 1 + STEP * taps[phase];
        moved = true;
      }
    }
    return moved;
  }
}
