/** Placing and setting reclosers, fuses and switches on feeders with generators. */
@NullMarked
package io.gridrisk.optimization.protection;

import org.jspecify.annotations.NullMarked;
