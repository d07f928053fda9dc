/** The calibration study: failure rates and times that reproduce a network's record. */
@NullMarked
package io.gridrisk.engine.distribution.calibration;

import org.jspecify.annotations.NullMarked;
