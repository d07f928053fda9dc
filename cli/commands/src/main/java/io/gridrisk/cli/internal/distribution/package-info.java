/** The reports of the studies of a distribution network. Not API. */
@NullMarked
package io.gridrisk.cli.internal.distribution;

import org.jspecify.annotations.NullMarked;
