/** Starts, watches and stops Kafka, PostgreSQL and the four services on one machine. */
@NullMarked
package io.gridrisk.launcher;

import org.jspecify.annotations.NullMarked;
