/** Reads OpenDSS circuits as distribution models. */
@NullMarked
package io.gridrisk.importers.opendss;

import org.jspecify.annotations.NullMarked;
