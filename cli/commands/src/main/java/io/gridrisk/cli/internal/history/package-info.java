/** Reports of past indices. */
@NullMarked
package io.gridrisk.cli.internal.history;

import org.jspecify.annotations.NullMarked;
