/** The three steps of any study, with JSON between them. */
@NullMarked
package io.gridrisk.events.internal.study;

import org.jspecify.annotations.NullMarked;
