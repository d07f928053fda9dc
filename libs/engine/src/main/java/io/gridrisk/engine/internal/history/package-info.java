/** Past indices from interruption records, by PRODIST Module 8 and by IEEE 1366. */
@NullMarked
package io.gridrisk.engine.internal.history;

import org.jspecify.annotations.NullMarked;
