/** Judges a layout and its settings. It shares nothing with the optimiser. */
@NullMarked
package io.gridrisk.engine.distribution.protection.internal.audit;

import org.jspecify.annotations.NullMarked;
