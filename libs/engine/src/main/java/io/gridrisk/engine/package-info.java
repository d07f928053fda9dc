/** What all models and studies share. The engine is plain Java: no framework and no I/O. */
@NullMarked
package io.gridrisk.engine;

import org.jspecify.annotations.NullMarked;
