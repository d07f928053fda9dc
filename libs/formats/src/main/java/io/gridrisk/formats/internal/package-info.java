/** Binding of files to model records, shared by all formats. Not API. */
@NullMarked
package io.gridrisk.formats.internal;

import org.jspecify.annotations.NullMarked;
