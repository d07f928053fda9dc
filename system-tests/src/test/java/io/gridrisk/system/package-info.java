/** Tests of the packaged product, through {@code ./gridrisk} and the gateway. */
@NullMarked
package io.gridrisk.system;

import org.jspecify.annotations.NullMarked;
