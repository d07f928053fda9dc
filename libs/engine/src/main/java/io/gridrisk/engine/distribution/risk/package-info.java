/** The risk study: the distributions of a year's indices, and what the regulator charges. */
@NullMarked
package io.gridrisk.engine.distribution.risk;

import org.jspecify.annotations.NullMarked;
