/** Time-current curves of relays, fuses and conductors, and the choice of ratings and pickups. */
@NullMarked
package io.gridrisk.engine.distribution.protection.internal.curves;

import org.jspecify.annotations.NullMarked;
