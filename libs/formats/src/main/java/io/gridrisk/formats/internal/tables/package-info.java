/** Models as workbooks and as folders of CSV files. Not API. */
@NullMarked
package io.gridrisk.formats.internal.tables;

import org.jspecify.annotations.NullMarked;
