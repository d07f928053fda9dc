package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessSettingsTest {
  private static final String SECRET = "0123456789abcdef".repeat(2);

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.0.0.2", "localhost", "::1", "0:0:0:0:0:0:0:1"})
  void loopbackNeedsNoSignIn(String address) {
    assertThat(new AccessSettings(Map.of(), address).isOn()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", "127.example.com", ""})
  void anyOtherAddressNeedsIt(String address) {
    assertThatThrownBy(() -> new AccessSettings(Map.of("GRIDRISK_ADMIN_TOKEN", ""), address))
        .hasMessageContainingAll("without sign-in", "GRIDRISK_ADMIN_TOKEN");
    assertThat(new AccessSettings(Map.of("GRIDRISK_ADMIN_TOKEN", SECRET), address).isOn()).isTrue();
    assertThat(new AccessSettings(provider(), address).isOn()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "GRIDRISK_ADMIN_TOKEN, short",
    "GRIDRISK_SESSION_SECRET, ''",
    "GRIDRISK_OIDC_CLIENT_ID, ''",
    "GRIDRISK_OIDC_ISSUER, ''",
    "GRIDRISK_OIDC_ISSUER, http://id.example.com",
    "GRIDRISK_OIDC_ISSUER, id.example.com",
    "GRIDRISK_PUBLIC_URL, https://example.com/gridrisk",
    "GRIDRISK_PUBLIC_URL, gridrisk.example.com"
  })
  void aBadSettingIsNamed(String name, String value) {
    assertThatThrownBy(() -> with(name, value)).hasMessageContaining(name);
  }

  @Test
  void theHighestOfAUsersRolesCounts() {
    AccessSettings settings = with("GRIDRISK_OIDC_EDITOR_ROLES", "Planning team, protection");

    assertThat(settings.roleOf(List.of("gridrisk-viewer", "Planning team"))).isEqualTo(Role.EDITOR);
    assertThat(settings.roleOf(List.of("protection", "gridrisk-admin"))).isEqualTo(Role.ADMIN);
    assertThat(settings.roleOf(List.of("admin", "gridrisk-editor"))).isEqualTo(Role.NONE);
  }

  @Test
  void thePublicUrlIsSpeltAsAnOrigin() {
    assertThat(with("GRIDRISK_PUBLIC_URL", "HTTPS://GridRisk.example.com:443/").publicUrl())
        .contains("https://gridrisk.example.com");
  }

  private static AccessSettings with(String name, String value) {
    Map<String, String> environment = new HashMap<>(provider());
    environment.put(name, value);
    return new AccessSettings(environment, "127.0.0.1");
  }

  private static Map<String, String> provider() {
    return Map.of(
        "GRIDRISK_OIDC_ISSUER", "https://id.example.com",
        "GRIDRISK_OIDC_CLIENT_ID", "gridrisk",
        "GRIDRISK_SESSION_SECRET", SECRET);
  }
}
