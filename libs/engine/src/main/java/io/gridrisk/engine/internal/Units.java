package io.gridrisk.engine.internal;

/** Conversions between the units of rates and times. */
public final class Units {
  /** The year of reliability studies has no leap day. */
  public static final double HOURS_PER_YEAR = 8760;

  private Units() {}
}
