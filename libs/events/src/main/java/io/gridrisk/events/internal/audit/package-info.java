/** Calls between services, and errors as RFC 9457 problem documents. */
@NullMarked
package io.gridrisk.events.internal.audit;

import org.jspecify.annotations.NullMarked;
