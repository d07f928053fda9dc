/** The command line. */
@NullMarked
package io.gridrisk.cli;

import org.jspecify.annotations.NullMarked;
