/** Strikes a running stack with faults under steady traffic, and checks what it promises. */
@NullMarked
package io.gridrisk.system.faults;

import org.jspecify.annotations.NullMarked;
