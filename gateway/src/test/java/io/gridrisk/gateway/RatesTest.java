package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RatesTest {
  private long nowMillis;
  private final Rates rates = new Rates(10, () -> nowMillis * 1_000_000);

  private long admitted(String caller, int requests) {
    return IntStream.range(0, requests).filter(i -> rates.admit(caller)).count();
  }

  @Test
  void aBurstIsFiveSecondsWorthAndRefusalsCostNothing() {
    assertThat(admitted("a", 1000)).isEqualTo(50);
    assertThat(admitted("b", 1)).isOne();

    nowMillis += 1000;
    assertThat(admitted("a", 1000)).isEqualTo(10);

    nowMillis += 60_000;
    assertThat(admitted("a", 1000)).isEqualTo(50);
  }

  @Test
  void theStatedRateIsNeverRefused() {
    for (; nowMillis < 60_000; nowMillis += 1000) {
      assertThat(admitted("a", 10)).isEqualTo(10);
    }
  }
}
