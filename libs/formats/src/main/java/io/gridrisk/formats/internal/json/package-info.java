/** Our JSON. Not API. */
@NullMarked
package io.gridrisk.formats.internal.json;

import org.jspecify.annotations.NullMarked;
