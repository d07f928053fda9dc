/** The works study: what ties, switches, automation and new conductors would gain. */
@NullMarked
package io.gridrisk.engine.distribution.works;

import org.jspecify.annotations.NullMarked;
