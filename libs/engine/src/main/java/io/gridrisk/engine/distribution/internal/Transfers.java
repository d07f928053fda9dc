package io.gridrisk.engine.distribution.internal;

/** Step 4 of the fault response, below the fault: which areas the ties restore. */
interface Transfers {
  /** With the devices that can be worked by {@code byHours}. */
  Pickups pickUp(Areas areas, double byHours);
}
