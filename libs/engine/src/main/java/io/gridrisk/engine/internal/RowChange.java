package io.gridrisk.engine.internal;

import org.jspecify.annotations.Nullable;

/**
 * The new state of one row of a model.
 *
 * @param id empty for a nested record, such as the defaults
 * @param row null if it is deleted
 */
public record RowChange(String table, String id, @Nullable Object row) {}
