/** Reports on substations. Not API. */
@NullMarked
package io.gridrisk.cli.internal.substation;

import org.jspecify.annotations.NullMarked;
