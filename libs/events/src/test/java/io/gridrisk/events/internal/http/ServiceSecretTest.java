package io.gridrisk.events.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ServiceSecretTest {
  @Test
  void onlyTheWholeSecretMatches() {
    ServiceSecret secret = new ServiceSecret("0123456789abcdef\n");
    assertThat(secret.matches("0123456789abcdef")).isTrue();
    assertThat(secret.matches("0123456789abcde")).isFalse();
    assertThat(secret.matches("0123456789abcdef0")).isFalse();
    assertThat(secret.matches("")).isFalse();
    assertThat(secret.matches(null)).isFalse();
  }

  @Test
  void aMissingOrWeakSecretIsRefusedAndNotQuoted() {
    assertThatThrownBy(() -> new ServiceSecret(null))
        .hasMessageStartingWith("GRIDRISK_SERVICE_SECRET is not set.");
    assertThatThrownBy(() -> new ServiceSecret("changeme"))
        .hasMessageContaining("16 to 256")
        .hasMessageNotContaining("changeme");
  }
}
