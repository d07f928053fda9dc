/** The distributions of the yearly indices without sampling. See docs/risk-methods.md. */
@NullMarked
package io.gridrisk.engine.distribution.risk.internal.analytic;

import org.jspecify.annotations.NullMarked;
