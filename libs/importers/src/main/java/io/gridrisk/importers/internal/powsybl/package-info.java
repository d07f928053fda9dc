/** Reads node-breaker substations from CGMES and XIIDM, through PowSyBl. */
@NullMarked
package io.gridrisk.importers.internal.powsybl;

import org.jspecify.annotations.NullMarked;
