/** Reports on grids. */
@NullMarked
package io.gridrisk.cli.internal.grid;

import org.jspecify.annotations.NullMarked;
