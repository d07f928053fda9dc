package io.gridrisk.engine;

import java.util.List;
import java.util.Map;

/** A result that proposes a new version of the model that was studied. */
public interface ModelProposal extends StudyResult {
  /** Upserts and deletes of rows, as the changes route takes them. */
  List<Map<String, Object>> changes();
}
