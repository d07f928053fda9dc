package io.gridrisk.events.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the four services show each other. No record, so that nothing prints it. */
final class ServiceSecret {
  static final String VARIABLE = "GRIDRISK_SERVICE_SECRET";
  static final String HEADER = "GridRisk-Service-Secret";
  private static final Pattern FIT = Pattern.compile("[!-~]{16,256}");

  private final String value;

  ServiceSecret(@Nullable String setting) {
    value = setting == null ? "" : setting.strip();
    if (!FIT.matcher(value).matches()) {
      throw new IllegalStateException(
          VARIABLE
              + (value.isEmpty() ? " is not set." : " cannot be used.")
              + " Give all four services the same 16 to 256 ASCII characters with no space,"
              + " as `openssl rand -hex 24` makes.");
    }
  }

  /** Not from Quarkus's configuration, which expands a {@code $} and quotes it in its errors. */
  static ServiceSecret fromEnvironment() {
    return new ServiceSecret(System.getenv(VARIABLE));
  }

  String value() {
    return value;
  }

  /** Takes a time that depends on the length of the offer alone. */
  boolean matches(@Nullable String offered) {
    return offered != null && MessageDigest.isEqual(bytes(offered), bytes(value));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
