/** Owns the models: imports, validates, versions and publishes them. */
@NullMarked
package io.gridrisk.topology;

import org.jspecify.annotations.NullMarked;
