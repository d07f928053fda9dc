package io.gridrisk.events.internal.audit;

import io.gridrisk.events.internal.http.ProblemException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A page of the audit trail to read. A filter that is null lets all pass.
 *
 * @param author an id or a name
 * @param action a whole one, or what comes before its dot
 */
public record AuditQuery(
    @Nullable String model,
    @Nullable String author,
    @Nullable String action,
    @Nullable Instant from,
    @Nullable Instant to,
    @Nullable Cursor cursor,
    int limit) {

  private static final List<String> PARAMETERS =
      List.of("model", "author", "action", "from", "to", "cursor", "limit");
  private static final int USUAL_LIMIT = 100;
  private static final int MAX_LIMIT = 1000;

  /** The last entry of the page before. */
  public record Cursor(Instant at, UUID id) {}

  /** Reads a request's parameters. A misspelt filter is refused, since it would filter nothing. */
  public static AuditQuery of(Map<String, List<String>> parameters) {
    parameters.forEach(
        (name, values) -> {
          if (!PARAMETERS.contains(name) || values.size() > 1) {
            throw new ProblemException(
                400,
                "The parameter \"%s\" is unknown or repeated. Give any of %s, once each."
                    .formatted(name, String.join(", ", PARAMETERS)));
          }
        });
    return new AuditQuery(
        text(parameters, "model"),
        text(parameters, "author"),
        text(parameters, "action"),
        time(text(parameters, "from")),
        time(text(parameters, "to")),
        cursor(text(parameters, "cursor")),
        limit(text(parameters, "limit")));
  }

  private static @Nullable String text(Map<String, List<String>> parameters, String name) {
    String value = String.join("", parameters.getOrDefault(name, List.of()));
    return value.isEmpty() ? null : value.replace('\0', ' ');
  }

  private static @Nullable Instant time(@Nullable String text) {
    if (text == null) {
      return null;
    }
    try {
      if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
        return LocalDate.parse(text).atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      // The plus of an offset arrives as a space unless it was encoded.
      return instant(text.replace(' ', '+'));
    } catch (DateTimeException e) {
      throw new ProblemException(
          400,
          "\"%s\" is no time. Write it as 2026-03-01 or 2026-03-01T08:00:00-03:00."
              .formatted(text));
    }
  }

  private static Instant instant(String text) {
    if (!text.matches("\\d{4}-.*")) {
      throw new DateTimeException("The year is out of range.");
    }
    return OffsetDateTime.parse(text).toInstant();
  }

  private static @Nullable Cursor cursor(@Nullable String text) {
    if (text == null) {
      return null;
    }
    try {
      int mark = Math.max(0, text.indexOf('_'));
      return new Cursor(
          instant(text.substring(0, mark)), UUID.fromString(text.substring(mark + 1)));
    } catch (DateTimeException | IllegalArgumentException e) {
      throw new ProblemException(400, "The cursor is not ours. Give the \"next\" of a page.");
    }
  }

  private static int limit(@Nullable String text) {
    if (text == null) {
      return USUAL_LIMIT;
    }
    if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MAX_LIMIT) {
      throw new ProblemException(
          400, "The limit is \"%s\". Give a whole number from 1 to %d.".formatted(text, MAX_LIMIT));
    }
    return Integer.parseInt(text);
  }
}
