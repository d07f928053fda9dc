/** The feeder study: SAIFI, SAIDI and their kin, from the substation to each customer. */
@NullMarked
package io.gridrisk.engine.distribution.feeder;

import org.jspecify.annotations.NullMarked;
