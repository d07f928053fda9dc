/** Streams interruption records: ANEEL's open data, and any table with a row for each. */
@NullMarked
package io.gridrisk.formats.internal.history;

import org.jspecify.annotations.NullMarked;
