package io.gridrisk.topology;

import io.gridrisk.engine.internal.RowChange;
import io.gridrisk.events.internal.audit.AuditTrail;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** The audit trail's entries about models. Each joins the transaction of its change. */
@Singleton
final class ModelAudit {
  private static final int MAX_NAMED_ROWS = 10;

  private final AuditTrail trail;

  ModelAudit(AuditTrail trail) {
    this.trail = trail;
  }

  void record(Cause cause, String action, String modelId, long version) {
    trail.record(cause.author(), action, modelId, version, Map.of("origin", cause.origin()));
  }

  /** Names some rows, since the versions that hold the change go when their model does. */
  void record(Cause cause, String action, String modelId, long version, List<RowChange> rows) {
    List<String> named =
        rows.stream().limit(MAX_NAMED_ROWS).map(row -> row.table() + "/" + row.id()).toList();
    var detail = Map.of("origin", cause.origin(), "rowCount", rows.size(), "rows", named);
    trail.record(cause.author(), action, modelId, version, detail);
  }
}
