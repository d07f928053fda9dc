/** Reports as titled tables, and one renderer for each format. Not API. */
@NullMarked
package io.gridrisk.cli.internal.report;

import org.jspecify.annotations.NullMarked;
