/** Readers and writers of models, study files and results. They work on bytes, never on paths. */
@NullMarked
package io.gridrisk.formats;

import org.jspecify.annotations.NullMarked;
