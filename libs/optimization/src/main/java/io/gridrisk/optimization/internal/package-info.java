/** How the engine finds these studies. */
@NullMarked
package io.gridrisk.optimization.internal;

import org.jspecify.annotations.NullMarked;
