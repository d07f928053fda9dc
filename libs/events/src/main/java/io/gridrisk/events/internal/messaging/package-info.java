/** Sending and receiving events: at least once, and with no record left to block a partition. */
@NullMarked
package io.gridrisk.events.internal.messaging;

import org.jspecify.annotations.NullMarked;
