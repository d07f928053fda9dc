/** Reads OpenDSS circuits as distribution models. */
@NullMarked
package io.gridrisk.importers.internal.opendss;

import org.jspecify.annotations.NullMarked;
