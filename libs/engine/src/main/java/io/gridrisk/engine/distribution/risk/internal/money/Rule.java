package io.gridrisk.engine.distribution.risk.internal.money;

/** A way of turning interruptions into money. Each is reported apart: none is added to another. */
public enum Rule {
  SAIFI_PENALTY("saifiPenalty"),
  SAIDI_PENALTY("saidiPenalty"),
  REWARD_PENALTY("rewardPenalty"),
  COMPENSATION("compensation"),
  COMPENSATION_REVISION_12("compensationRevision12");

  /** Its name in a result. */
  public final String key;

  Rule(String key) {
    this.key = key;
  }
}
