package io.gridrisk.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * An index has passed a limit, or is within it again.
 *
 * @param set the customer set, or null for the whole model
 * @param value null if this version has no such index or set
 * @param removed whether the breach ended because the limit was deleted
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LimitCrossed(
    String modelId,
    long version,
    String limitId,
    String index,
    @Nullable String set,
    @Nullable Double max,
    @Nullable Double min,
    @Nullable Double value,
    boolean breached,
    boolean removed)
    implements Event {
  public LimitCrossed {
    requireNonNull(modelId, "modelId is missing");
    requireNonNull(limitId, "limitId is missing");
  }

  @Override
  public String topic() {
    return Topics.INDEX_UPDATES;
  }

  @Override
  public String key() {
    return modelId;
  }
}
