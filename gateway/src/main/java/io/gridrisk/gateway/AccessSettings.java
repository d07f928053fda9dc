package io.gridrisk.gateway;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Who may sign in, and how. It reads the environment itself, because Quarkus's configuration
 * expands a {@code $} in a secret and quotes values in its errors. No record, so that nothing
 * prints it.
 */
final class AccessSettings {
  private static final String ADMIN_TOKEN = "GRIDRISK_ADMIN_TOKEN";
  private static final String OIDC = "GRIDRISK_OIDC_";
  private static final String ISSUER = OIDC + "ISSUER";
  private static final String PUBLIC_URL = "GRIDRISK_PUBLIC_URL";
  private static final String SESSION_SECRET = "GRIDRISK_SESSION_SECRET";
  private static final Pattern SECRET = Pattern.compile("[A-Za-z0-9._~+/=-]{32,256}");
  private static final Pattern SITE = Pattern.compile("https?://[^/?#@\\s]+");

  private final Map<String, String> environment;

  /**
   * Checks the settings of a gateway that is about to listen on an address.
   *
   * @throws IllegalArgumentException with the remedy, if it must not start
   */
  AccessSettings(Map<String, String> environment, String address) {
    this.environment = environment;
    if (!isOn() && !isLoopback(address)) {
      throw new IllegalArgumentException(
          ("The gateway will not listen on %s without sign-in. Set %s to a secret such as `openssl"
                  + " rand -hex 32` makes, or set %s, or listen on 127.0.0.1. See docs/access.md.")
              .formatted(address, ADMIN_TOKEN, ISSUER));
    }
    if (adminToken().isPresent()) {
      requireSecret(ADMIN_TOKEN);
    }
    publicUrl().ifPresent(AccessSettings::requireSite);
    issuer().ifPresentOrElse(this::requireProvider, this::requireNoProvider);
  }

  boolean isOn() {
    return adminToken().isPresent() || issuer().isPresent();
  }

  Optional<String> adminToken() {
    return value(ADMIN_TOKEN);
  }

  /** Where browsers reach the gateway, spelt as they spell an origin. */
  Optional<String> publicUrl() {
    return value(PUBLIC_URL)
        .map(url -> url.toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
        .map(url -> url.replaceFirst(url.startsWith("https:") ? ":443$" : ":80$", ""));
  }

  boolean isBehindTls() {
    return publicUrl().filter(url -> url.startsWith("https:")).isPresent();
  }

  Optional<String> issuer() {
    return value(ISSUER);
  }

  String clientId() {
    return value(OIDC + "CLIENT_ID").orElse("");
  }

  Optional<String> clientSecret() {
    return value(OIDC + "CLIENT_SECRET");
  }

  String sessionSecret() {
    return value(SESSION_SECRET).orElse("");
  }

  String audience() {
    return value(OIDC + "AUDIENCE").orElse(clientId());
  }

  String roleClaim() {
    return value(OIDC + "ROLE_CLAIM").orElse("roles");
  }

  List<String> scopes() {
    return items(value(OIDC + "SCOPES").orElse("profile").replace(' ', ','));
  }

  /** The highest role that any of the identity provider's names stands for. */
  Role roleOf(Collection<String> granted) {
    for (Role role : List.of(Role.ADMIN, Role.EDITOR, Role.VIEWER)) {
      String names = value(OIDC + role.name() + "_ROLES").orElse("gridrisk-" + role.label());
      if (items(names).stream().anyMatch(granted::contains)) {
        return role;
      }
    }
    return Role.NONE;
  }

  private void requireProvider(String issuer) {
    String host = hostOf(issuer);
    if (host == null
        || !(issuer.startsWith("https://") || (issuer.startsWith("http://") && isLoopback(host)))) {
      throw new IllegalArgumentException(
          "%s is \"%s\". Give the identity provider's https:// URL; http:// is for loopback alone."
              .formatted(ISSUER, issuer));
    }
    if (clientId().isEmpty()) {
      throw new IllegalArgumentException(
          OIDC + "CLIENT_ID is not set. Give the id that GridRisk has at the identity provider.");
    }
    requireSecret(SESSION_SECRET);
  }

  /** Half a configuration must not pass for sign-in. */
  private void requireNoProvider() {
    for (String name : environment.keySet()) {
      if (name.startsWith(OIDC) && value(name).isPresent()) {
        throw new IllegalArgumentException(
            "%s is set, but %s is not. Set both or neither.".formatted(name, ISSUER));
      }
    }
  }

  private void requireSecret(String name) {
    if (!SECRET.matcher(value(name).orElse("")).matches()) {
      throw new IllegalArgumentException(
          name
              + " needs 32 to 256 letters, digits or any of ._~+/=-, as `openssl rand -hex 32`"
              + " makes. Give every gateway the same.");
    }
  }

  private static void requireSite(String url) {
    if (!SITE.matcher(url).matches() || hostOf(url) == null) {
      throw new IllegalArgumentException(
          "%s is \"%s\". Give a scheme and a name with no path, as in https://gridrisk.example.com."
              .formatted(PUBLIC_URL, url));
    }
  }

  private static @Nullable String hostOf(String url) {
    try {
      return URI.create(url).getHost();
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** No name but localhost is looked up, since what a name stands for may change. */
  private static boolean isLoopback(String address) {
    if (!address.matches("localhost|127(\\.\\d{1,3}){3}|\\[?[0:]*:[0:]*1]?")) {
      return false;
    }
    try {
      return Arrays.stream(InetAddress.getAllByName(address))
          .allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private Optional<String> value(String name) {
    return Optional.ofNullable(environment.get(name))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  private static List<String> items(String text) {
    return Arrays.stream(text.split(",")).map(String::strip).filter(s -> !s.isEmpty()).toList();
  }
}
