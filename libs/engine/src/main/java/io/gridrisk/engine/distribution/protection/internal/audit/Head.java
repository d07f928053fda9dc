package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.FaultType;
import org.jspecify.annotations.Nullable;

/** What a feeder's breaker must fit between. What is absent is not checked. */
public record Head(
    @Nullable Relay backupPhase,
    @Nullable Relay backupGround,
    @Nullable Double inrushA,
    @Nullable Double conductorKcmil) {

  @Nullable Relay backup(FaultType type) {
    return type == FaultType.PHASE ? backupPhase : backupGround;
  }
}
