/** BDGD, the geographic database that Brazilian utilities send to ANEEL. Not API. */
@NullMarked
package io.gridrisk.importers.internal.bdgd;

import org.jspecify.annotations.NullMarked;
