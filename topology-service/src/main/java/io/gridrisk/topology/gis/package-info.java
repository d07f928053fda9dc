/** Keeps models in step with Debezium's topics of a GIS. */
@NullMarked
package io.gridrisk.topology.gis;

import org.jspecify.annotations.NullMarked;
