/** How the risk study works. Not API. */
@NullMarked
package io.gridrisk.engine.distribution.risk.internal;

import org.jspecify.annotations.NullMarked;
