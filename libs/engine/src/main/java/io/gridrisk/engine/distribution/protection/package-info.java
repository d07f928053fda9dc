/** What a protection study reports of coordination: margins, saved fuses and curves. */
@NullMarked
package io.gridrisk.engine.distribution.protection;

import org.jspecify.annotations.NullMarked;
