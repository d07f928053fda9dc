package io.gridrisk.engine.substation;

/** What an element is. The last four are terminals: the points where power enters or leaves. */
public enum ElementType {
  BUS,
  DISCONNECTOR,
  BREAKER,
  CIRCUIT,
  GENERATOR,
  LOAD,
  SHUNT;

  /** Whether it can open. */
  public boolean isDevice() {
    return this == DISCONNECTOR || this == BREAKER;
  }

  /** Whether indices are reported for it. */
  public boolean isTerminal() {
    return this != BUS && !isDevice();
  }
}
