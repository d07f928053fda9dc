/** Debezium's PostgreSQL change events, and their mapping to the rows of a model. Not API. */
@NullMarked
package io.gridrisk.importers.internal.gis;

import org.jspecify.annotations.NullMarked;
