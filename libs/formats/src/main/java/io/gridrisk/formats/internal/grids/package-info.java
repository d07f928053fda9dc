/** Grids in other programs' files: MATPOWER cases, and tables known by their columns. */
@NullMarked
package io.gridrisk.formats.internal.grids;

import org.jspecify.annotations.NullMarked;
