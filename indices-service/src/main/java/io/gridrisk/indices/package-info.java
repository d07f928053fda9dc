/** Follows studies, merges their partials, stores their results and publishes index updates. */
@NullMarked
package io.gridrisk.indices;

import org.jspecify.annotations.NullMarked;
