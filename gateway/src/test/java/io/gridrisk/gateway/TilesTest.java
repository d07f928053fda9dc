package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesTest {
  @ParameterizedTest
  @CsvSource({
    "https://tiles.example.com/{z}/{x}/{y}.png, https://tiles.example.com",
    "http://maps:8000/t?x={x}&y={y}&z={z}, http://maps:8000",
    "https://{s}.example.com/{z}/{x}/{-y}.png, https://*.example.com"
  })
  void thePolicyNamesOnlyTheServer(String url, String origin) {
    assertThat(new Tiles(url, "").origin()).isEqualTo(origin);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.com/{z}/{x}/{y}",
        "https://example.com/{z}/{x}",
        "https://a b/{z}/{x}/{y}"
      })
  void anythingElseIsRefusedWithAnExample(String url) {
    assertThatThrownBy(new Tiles(url, "")::origin).hasMessageContaining("Write it as in");
  }
}
