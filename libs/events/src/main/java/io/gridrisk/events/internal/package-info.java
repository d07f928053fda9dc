/** What the services share besides events. Nothing under this package is API. */
@NullMarked
package io.gridrisk.events.internal;

import org.jspecify.annotations.NullMarked;
