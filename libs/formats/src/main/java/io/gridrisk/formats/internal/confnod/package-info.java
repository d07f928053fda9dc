/** ConfNod's fixed-column files (Arentz, tables C.2 to C.5). Not API. */
@NullMarked
package io.gridrisk.formats.internal.confnod;

import org.jspecify.annotations.NullMarked;
