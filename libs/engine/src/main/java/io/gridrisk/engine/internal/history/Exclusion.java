package io.gridrisk.engine.internal.history;

/** Why a row may be left out of DEC and FEC. The first eight are ANEEL's codes 1 to 8, in order. */
public enum Exclusion {
  CUSTOMER_FAULT("customerFault", "A fault in the customer's own installation"),
  CUSTOMER_WORK("customerWork", "Work for that customer alone"),
  EMERGENCY("emergency", "An emergency situation"),
  DISCONNECTION("disconnection", "Disconnection for non-payment or a defect"),
  RATIONING("rationing", "Federal rationing"),
  CRITICAL_DAY("criticalDay", "A critical day"),
  LOAD_SHEDDING("loadShedding", "Load shedding by the system operator"),
  EXTERNAL("external", "An origin outside the distribution system"),
  OTHER("other", "Marked as excluded, with no reason"),
  PLANNED("planned", "Planned"),
  SHORT("short", "Shorter than the minimum"),
  OUTSIDE_PERIOD("outsidePeriod", "Outside the period asked for"),
  NOT_SELECTED("notSelected", "Not among those selected");

  private final String id;
  private final String description;

  Exclusion(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** As options and results spell it. */
  public String id() {
    return id;
  }

  /** In words. */
  public String description() {
    return description;
  }

  /** Whether a rule can name it. The rest follow from the minimum, the period and the selection. */
  public boolean optional() {
    return compareTo(PLANNED) <= 0;
  }
}
