/** The sums and tables of the feeder study. */
@NullMarked
package io.gridrisk.engine.distribution.feeder.internal;

import org.jspecify.annotations.NullMarked;
