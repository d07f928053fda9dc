package io.gridrisk.engine.distribution.protection.internal.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CurvesTest {
  @Test
  void relayAndDamageTimesAreThoseWorkedByHand() {
    // At five times the pickup: 28.2/24 + 0.1217, 19.61/24 + 0.491 and 0.0515/0.032712 + 0.114.
    assertThat(RelayCurve.EXTREMELY_INVERSE.secondsPerDial(500, 100))
        .isCloseTo(1.2967, within(1e-4));
    assertThat(RelayCurve.VERY_INVERSE.secondsPerDial(500, 100)).isCloseTo(1.3081, within(1e-4));
    assertThat(RelayCurve.MODERATELY_INVERSE.secondsPerDial(500, 100))
        .isCloseTo(1.6883, within(1e-4));
    assertThat(RelayCurve.EXTREMELY_INVERSE.secondsPerDial(99, 100)).isInfinite();
    assertThat(Damage.seconds(100, 10_000)).isCloseTo(0.5493, within(1e-12));
  }

  @Test
  void fuseTimesAreThoseWorkedByHand() {
    // At 1,000 A the cubics of 65K are 27 a3 + 9 a2 + 3 a1 + a0.
    assertThat(Math.log10(FuseLink.K65.meltingSeconds(1000))).isCloseTo(-1.0284, within(1e-9));
    assertThat(Math.log10(FuseLink.K65.clearingSeconds(1000))).isCloseTo(-1.0094, within(1e-9));
    assertThat(FuseLink.K40.meltingSeconds(79)).isInfinite();
    assertThat(FuseLink.K40.clearingSeconds(79)).isInfinite();
    assertThat(FuseLink.rated(40)).contains(FuseLink.K40);
    assertThat(FuseLink.rated(60)).isEmpty();
  }

  @Test
  void noFuseIsSlowerAtAHigherCurrentOrClearsBeforeItMelts() {
    for (FuseLink link : FuseLink.values()) {
      for (double currentA = link.operatingA(); currentA < 50_000; currentA *= 1.1) {
        assertThat(link.meltingSeconds(1.1 * currentA)).isLessThan(link.meltingSeconds(currentA));
        assertThat(link.clearingSeconds(currentA))
            .isGreaterThanOrEqualTo(link.clearingSeconds(1.1 * currentA))
            .isGreaterThanOrEqualTo(link.meltingSeconds(currentA));
      }
    }
  }
}
