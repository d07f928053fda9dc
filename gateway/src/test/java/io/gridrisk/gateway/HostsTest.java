package io.gridrisk.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostsTest {
  private final Hosts hosts = new Hosts(List.of(" Grid.Utility.example"), false);

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:8080,",
    "LOCALHOST,",
    "[::1]:8080, http://[::1]:8080",
    "localhost:8080, http://localhost:8080",
    "grid.utility.example, https://grid.utility.example",
    "127.0.0.1:8080, https://grid.utility.example:8443",
    ","
  })
  void programsAndOurOwnPagesAreServed(String host, String origin) {
    assertThat(hosts.refusal(host, origin)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "other.example:8080,, Host",
    "other.example:8080, http://other.example:8080, Host",
    "127.0.0.1.other.example,, Host",
    "localhost@other.example,, Host",
    "127.0.0.1:8080, https://other.example, another site",
    "127.0.0.1:8080, http://127.0.0.1:3000, another site",
    "127.0.0.1:8080, null, another site",
    "127.0.0.1:8080, https://grid.utility.example.other.example, another site"
  })
  void otherNamesAndPagesAreRefused(String host, String origin, String cause) {
    assertThat(hosts.refusal(host, origin).orElseThrow().detail())
        .contains(cause, "GRIDRISK_HOSTS");
  }

  @Test
  void anAddressInPlaceOfANameStopsTheStart() {
    assertThatThrownBy(() -> new Hosts(List.of("https://grid.utility.example"), false))
        .hasMessageContaining("no scheme");
  }
}
