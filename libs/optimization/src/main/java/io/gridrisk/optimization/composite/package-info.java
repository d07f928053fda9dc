/** The composite study of a grid. The method is in docs/composite-method.md. */
@NullMarked
package io.gridrisk.optimization.composite;

import org.jspecify.annotations.NullMarked;
