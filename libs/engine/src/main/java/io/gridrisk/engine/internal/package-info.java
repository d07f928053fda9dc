/** What the engine's own packages share. Not API: it may change in any release. */
@NullMarked
package io.gridrisk.engine.internal;

import org.jspecify.annotations.NullMarked;
