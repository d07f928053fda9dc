/** What a regulator charges for a year's interruptions. */
@NullMarked
package io.gridrisk.engine.distribution.risk.internal.money;

import org.jspecify.annotations.NullMarked;
