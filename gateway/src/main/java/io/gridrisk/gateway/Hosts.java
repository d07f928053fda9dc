package io.gridrisk.gateway;

import io.gridrisk.events.internal.http.ProblemDocument;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The names that the gateway answers to. Any web page that a user opens can send requests to
 * loopback, under its own origin or, by pointing its name at 127.0.0.1, under its own host.
 */
final class Hosts {
  private static final String NAME = "[a-z0-9._-]+|\\[[0-9a-f:.]+]";
  private static final Pattern AUTHORITY = Pattern.compile("(" + NAME + ")(?::\\d{1,5})?");
  private static final Pattern ORIGIN = Pattern.compile("https?://(" + AUTHORITY + ")");
  private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final String REMEDY =
      " If you reach GridRisk under another name, as through a proxy, list it in GRIDRISK_HOSTS.";

  private final Set<String> listed;
  private final boolean anyHost;

  Hosts(List<String> names, boolean anyHost) {
    this.anyHost = anyHost;
    listed = names.stream().map(Hosts::plain).collect(Collectors.toUnmodifiableSet());
    for (String name : listed) {
      if (!name.matches(NAME)) {
        throw new IllegalArgumentException(
            "GRIDRISK_HOSTS holds '%s'. Give names alone, with no scheme, port or wildcard."
                .formatted(name));
      }
    }
  }

  /** The name and port that a request was sent to. HTTP/2 has no Host header. */
  static @Nullable String of(HttpServerRequest request) {
    String host = request.getHeader("Host");
    HostAndPort authority = request.authority();
    return host != null || authority == null
        ? host
        : authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
  }

  /** Why a request with these headers is refused. One with no host cannot be a browser's. */
  Optional<ProblemDocument> refusal(@Nullable String host, @Nullable String origin) {
    if (host != null && !anyHost && !isOurs(plain(host))) {
      return Optional.of(ProblemDocument.of(403, "The Host header is foreign." + REMEDY));
    }
    if (origin != null && !isOurPage(plain(origin), host == null ? "" : plain(host))) {
      return Optional.of(
          ProblemDocument.of(403, "The request comes from another site's page." + REMEDY));
    }
    return Optional.empty();
  }

  private boolean isOurs(String host) {
    Matcher parts = AUTHORITY.matcher(host);
    return parts.matches()
        && (LOOPBACK.matcher(parts.group(1)).matches() || listed.contains(parts.group(1)));
  }

  /** A page on another port of this machine is another program's. */
  private boolean isOurPage(String origin, String host) {
    Matcher parts = ORIGIN.matcher(origin);
    return parts.matches() && (parts.group(1).equals(host) || listed.contains(parts.group(2)));
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
