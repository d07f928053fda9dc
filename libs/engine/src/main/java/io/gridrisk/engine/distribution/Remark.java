package io.gridrisk.engine.distribution;

/** Something that every reader of the indices should know, such as a repair made on import. */
public record Remark(String id, String text) {}
