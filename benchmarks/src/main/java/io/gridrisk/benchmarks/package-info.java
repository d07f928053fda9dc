/** JMH benchmarks. docs/benchmarks.md has their figures. */
@NullMarked
package io.gridrisk.benchmarks;

import org.jspecify.annotations.NullMarked;
