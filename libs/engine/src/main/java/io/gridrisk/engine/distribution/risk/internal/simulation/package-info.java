/** Sequential Monte Carlo simulation of the failure events, year by year. Not API. */
@NullMarked
package io.gridrisk.engine.distribution.risk.internal.simulation;

import org.jspecify.annotations.NullMarked;
