/** The checks of a grid, and its typical outage data. */
@NullMarked
package io.gridrisk.engine.grid.internal;

import org.jspecify.annotations.NullMarked;
