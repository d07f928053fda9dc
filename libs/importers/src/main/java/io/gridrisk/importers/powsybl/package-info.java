/** Reads node-breaker substations from CGMES and XIIDM, through PowSyBl. */
@NullMarked
package io.gridrisk.importers.powsybl;

import org.jspecify.annotations.NullMarked;
