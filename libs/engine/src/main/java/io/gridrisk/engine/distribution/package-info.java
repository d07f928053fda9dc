/** Radial distribution networks: feeders, their devices and their customers. */
@NullMarked
package io.gridrisk.engine.distribution;

import org.jspecify.annotations.NullMarked;
