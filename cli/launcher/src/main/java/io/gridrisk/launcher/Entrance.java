package io.gridrisk.launcher;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a stack's gateway listens, and how the launcher gets in. No record: it holds a secret. */
final class Entrance {
  private static final String ADMIN_TOKEN = "GRIDRISK_ADMIN_TOKEN";
  private static final String ISSUER = "GRIDRISK_OIDC_ISSUER";
  private static final String HOSTS = "GRIDRISK_HOSTS";
  private static final int TOKEN_BYTES = 32;

  private final InetAddress address;
  private final String listedHosts;
  private final @Nullable String token;

  /** Refuses any address but loopback unless the environment switches sign-in on. */
  Entrance(String host, Map<String, String> environment) {
    address = resolve(host);
    listedHosts = environment.getOrDefault(HOSTS, "").strip();
    String given = environment.getOrDefault(ADMIN_TOKEN, "").strip();
    boolean hasProvider = !environment.getOrDefault(ISSUER, "").isBlank();
    // With a provider alone, the examples are loaded with a token that nobody else ever sees.
    token = !given.isEmpty() ? given : hasProvider ? randomToken() : null;
    if (token == null && !address.isLoopbackAddress()) {
      throw LaunchException.usage(
          ("GridRisk will not listen on %s without sign-in. Set %s to a secret such as `openssl"
                  + " rand -hex 32` makes, or set %s, or leave out --host. See docs/access.md.")
              .formatted(host, ADMIN_TOKEN, ISSUER));
    }
    if (!given.isEmpty() && !given.matches("[A-Za-z0-9._~+/=-]{32,256}")) {
      throw LaunchException.usage(
          ADMIN_TOKEN
              + " needs 32 to 256 letters, digits or any of ._~+/=-, as `openssl rand -hex 32` makes.");
    }
  }

  /** The address under which this machine reaches the gateway, as a URL spells it. */
  String host() {
    if (address.isAnyLocalAddress()) {
      return Ports.LOOPBACK;
    }
    if (address instanceof Inet6Address) {
      return address.isLoopbackAddress() ? "[::1]" : "[" + address.getHostAddress() + "]";
    }
    return address.getHostAddress();
  }

  /** Null while sign-in is off. */
  @Nullable String token() {
    return token;
  }

  Map<String, String> gatewayEnvironment() {
    Map<String, String> environment = new HashMap<>();
    environment.put("QUARKUS_HTTP_HOST", address.getHostAddress());
    if (token != null) {
      environment.put(ADMIN_TOKEN, token);
    }
    if (!listedHosts.isEmpty()) {
      environment.put(HOSTS, listedHosts + "," + host());
    }
    return environment;
  }

  @SuppressWarnings("AddressSelection") // A server listens on one address.
  private static InetAddress resolve(String host) {
    try {
      InetAddress address = InetAddress.getByName(host);
      if (address.isLoopbackAddress()
          || address.isAnyLocalAddress()
          || NetworkInterface.getByInetAddress(address) != null) {
        return address;
      }
    } catch (IOException unknown) {
      throw notOurs(host);
    }
    throw notOurs(host);
  }

  private static LaunchException notOurs(String host) {
    return LaunchException.usage(
        ("--host is %s, which is no address of this machine. Give one, or 0.0.0.0 for all. Any but"
                + " loopback needs sign-in: see docs/access.md.")
            .formatted(host));
  }

  private static String randomToken() {
    byte[] bits = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(bits);
    return HexFormat.of().formatHex(bits);
  }
}
