package io.gridrisk.gateway;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a caller may do. Each role includes those before it. */
enum Role {
  /** That of someone who is not signed in, or whom the identity provider gives no role. */
  NONE,
  VIEWER,
  EDITOR,
  ADMIN;

  boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @JsonValue
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
