package io.gridrisk.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntranceTest {
  private static final String TOKEN = "0123456789abcdef".repeat(2);

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.0.0.2", "localhost", "::1"})
  void loopbackNeedsNoSignIn(String host) {
    assertThat(new Entrance(host, Map.of()).token()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::"})
  void anyOtherAddressIsRefusedWithTheRemedy(String host) {
    assertThatThrownBy(() -> new Entrance(host, Map.of("GRIDRISK_ADMIN_TOKEN", " ")))
        .isInstanceOfSatisfying(
            LaunchException.class, refusal -> assertThat(refusal.exitStatus()).isEqualTo(2))
        .hasMessageContainingAll(host, "GRIDRISK_ADMIN_TOKEN", "GRIDRISK_OIDC_ISSUER");
  }

  @Test
  void withSignInTheGatewayListensEverywhereAndIsReachedOnLoopback() {
    Entrance entrance = new Entrance("0.0.0.0", Map.of("GRIDRISK_ADMIN_TOKEN", TOKEN));

    assertThat(entrance.gatewayEnvironment()).containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0");
    assertThat(entrance.host()).isEqualTo("127.0.0.1");
    assertThat(entrance.token()).isEqualTo(TOKEN);
  }

  @Test
  void withAProviderAloneEachStartHasATokenOfItsOwn() {
    Map<String, String> provider = Map.of("GRIDRISK_OIDC_ISSUER", "https://id.example.com");
    Entrance entrance = new Entrance("0.0.0.0", provider);

    assertThat(entrance.token()).hasSize(64).isNotEqualTo(new Entrance("::", provider).token());
    assertThat(entrance.gatewayEnvironment())
        .containsEntry("GRIDRISK_ADMIN_TOKEN", entrance.token());
  }

  @Test
  void aShortTokenIsRefusedAndNotShown() {
    assertThatThrownBy(() -> new Entrance("0.0.0.0", Map.of("GRIDRISK_ADMIN_TOKEN", "hunter2")))
        .hasMessageContaining("32 to 256")
        .hasMessageNotContaining("hunter2");
  }
}
