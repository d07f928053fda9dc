/** The report of a feeder study. Not API. */
@NullMarked
package io.gridrisk.cli.internal.distribution;

import org.jspecify.annotations.NullMarked;
