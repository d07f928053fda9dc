package io.gridrisk.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.InvalidInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** What an administrator asks of a new API token. */
record TokenRequest(String name, Role role, Instant expiresAt) {
  private static final List<String> FIELDS = List.of("name", "role", "expiresAt");
  private static final Duration USUAL_LIFE = Duration.ofDays(90);
  private static final Duration LONGEST_LIFE = Duration.ofDays(3653);

  static TokenRequest of(JsonNode body, Instant now) {
    for (var field : body.properties()) {
      if (!FIELDS.contains(field.getKey())) {
        throw refusal("A token has no field \"" + field.getKey() + "\".");
      }
    }
    String name = body.path("name").isTextual() ? body.path("name").asText().strip() : "";
    if (!name.matches("\\P{C}{1,100}")) {
      throw refusal("A token needs a name of 1 to 100 printable characters.");
    }
    Role role =
        List.of(Role.VIEWER, Role.EDITOR, Role.ADMIN).stream()
            .filter(one -> one.label().equals(body.path("role").asText()))
            .findFirst()
            .orElseThrow(() -> refusal("A token needs the role viewer, editor or admin."));
    Instant expiresAt =
        body.hasNonNull("expiresAt") ? time(body.path("expiresAt").asText()) : now.plus(USUAL_LIFE);
    if (!expiresAt.isAfter(now) || expiresAt.isAfter(now.plus(LONGEST_LIFE))) {
      throw refusal("A token must expire in the future, and within ten years.");
    }
    return new TokenRequest(name, role, expiresAt.truncatedTo(ChronoUnit.MILLIS));
  }

  private static Instant time(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw refusal("expiresAt is not a date and time with its offset.");
    }
  }

  private static InvalidInputException refusal(String cause) {
    return new InvalidInputException(
        cause,
        "Write it as in {\"name\": \"gis\", \"role\": \"editor\", \"expiresAt\": \"2030-01-01T00:00:00Z\"}.");
  }
}
