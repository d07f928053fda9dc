package io.gridrisk.events.internal.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One change in the audit trail. */
public record AuditEntry(
    UUID id,
    Instant at,
    Author author,
    String action,
    @Nullable String modelId,
    @Nullable Long version,
    JsonNode detail) {

  /** As PostgreSQL sorts them, to which a UUID is unsigned. */
  public static final Comparator<AuditEntry> NEWEST_FIRST =
      Comparator.comparing(AuditEntry::at).thenComparing(entry -> entry.id().toString()).reversed();

  /** What asks for the entries that come after this one in a list. */
  public String cursor() {
    return at + "_" + id;
  }
}
