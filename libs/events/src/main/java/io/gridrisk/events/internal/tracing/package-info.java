/** Trace ids, and the log lines that carry them. */
@NullMarked
package io.gridrisk.events.internal.tracing;

import org.jspecify.annotations.NullMarked;
