/** The nodal study of a substation, after Arentz (2001). The method is in docs/nodal-method.md. */
@NullMarked
package io.gridrisk.engine.substation.nodal;

import org.jspecify.annotations.NullMarked;
