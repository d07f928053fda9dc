/** A stateless worker: runs shards and emits their partials. */
@NullMarked
package io.gridrisk.contingency;

import org.jspecify.annotations.NullMarked;
