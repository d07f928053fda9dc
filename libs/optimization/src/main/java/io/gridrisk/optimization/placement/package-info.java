/** Where switches and fault indicators pay best. */
@NullMarked
package io.gridrisk.optimization.placement;

import org.jspecify.annotations.NullMarked;
