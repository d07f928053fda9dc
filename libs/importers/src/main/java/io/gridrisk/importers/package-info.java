/** Readers of other tools' files, one in each subpackage. Not API: use {@code ModelReader}. */
@NullMarked
package io.gridrisk.importers;

import org.jspecify.annotations.NullMarked;
