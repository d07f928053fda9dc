package io.gridrisk.events.internal.study;

/**
 * How far a model has come in topology-service.
 *
 * @param deletedVersion the last of its versions that has been deleted, or 0
 */
public record Head(String modelId, long version, long deletedVersion) {}
