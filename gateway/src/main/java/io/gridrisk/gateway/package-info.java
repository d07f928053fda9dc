/** The one public door: REST, server-sent events and the dashboard. */
@NullMarked
package io.gridrisk.gateway;

import org.jspecify.annotations.NullMarked;
