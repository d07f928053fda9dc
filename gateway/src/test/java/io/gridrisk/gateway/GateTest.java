package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/dashboard/watch/text.pt.js", "/_static/at/lit/x.js", "/q/health/ready"})
  void filesAndProbesAreOpenToReadingAlone(String path) {
    assertThat(Gate.isOpen(HttpMethod.GET, path)).isTrue();
    assertThat(Gate.isOpen(HttpMethod.POST, path)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/models",
        "/q/metrics",
        "/q/anything-new",
        "/dashboards",
        "/dashboard/../api/models",
        "/dashboard/%2e%2e/q/metrics",
        "/q/health/../metrics",
        "//api/models"
      })
  void allElseIsClosed(String path) {
    assertThat(Gate.isOpen(HttpMethod.GET, path)).isFalse();
  }
}
