package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * A project that is not built yet. Only the {@code works} study reads it.
 *
 * @param device for automation
 * @param section for a switch; for reconductoring, any section of the block
 * @param node the end of the section at which a switch goes, or one end of a tie
 * @param toNode the other end of a tie
 * @param lengthKm of a tie
 * @param remote whether a new switch or tie is worked remotely
 * @param year the first in which it is in service, from 1
 * @param cost the study's unit price if absent
 */
public record Work(
    String id,
    Type type,
    @Nullable String device,
    @Nullable String section,
    @Nullable String node,
    @Nullable String toNode,
    @Nullable Double lengthKm,
    boolean remote,
    @Nullable Integer year,
    @Nullable Double cost) {

  /** What is built. */
  public enum Type {
    TIE,
    SWITCH,
    AUTOMATION,
    RECONDUCTORING
  }
}
