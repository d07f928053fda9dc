/** A feeder's power flow, fault currents, transfers and islands. Not API. */
@NullMarked
package io.gridrisk.engine.distribution.protection.internal.circuit;

import org.jspecify.annotations.NullMarked;
