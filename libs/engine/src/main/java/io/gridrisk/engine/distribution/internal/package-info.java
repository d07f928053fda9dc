/** The fault response that every study of a distribution model stands on. Not API. */
@NullMarked
package io.gridrisk.engine.distribution.internal;

import org.jspecify.annotations.NullMarked;
