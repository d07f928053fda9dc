/** Generation and transmission grids. */
@NullMarked
package io.gridrisk.engine.grid;

import org.jspecify.annotations.NullMarked;
