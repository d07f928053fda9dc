/** The two programmes of the protection study. The method is in docs/protection-method.md. */
@NullMarked
package io.gridrisk.optimization.protection.internal.solver;

import org.jspecify.annotations.NullMarked;
