/** The dashboard in a real browser, against the running services. */
@NullMarked
package io.gridrisk.system.dashboard;

import org.jspecify.annotations.NullMarked;
