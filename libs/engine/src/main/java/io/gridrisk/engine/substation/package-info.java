/** Node-breaker substations, their failure models and the standard arrangements. */
@NullMarked
package io.gridrisk.engine.substation;

import org.jspecify.annotations.NullMarked;
