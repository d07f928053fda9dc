package io.gridrisk.engine.distribution;

/** How the crew answers a permanent fault. */
public enum Policy {
  /** Billinton and Allan: no location time, and any chain of ties. */
  STANDARD,
  /** Louseiro (2021): the crew patrols to the fault, and closes one tie for each area. */
  PATROL,
  /** Aschidamini (2022): a fixed location time, then isolation, transfer and repair in turn. */
  STAGED
}
