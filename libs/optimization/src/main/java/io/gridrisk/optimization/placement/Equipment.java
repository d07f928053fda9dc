package io.gridrisk.optimization.placement;

import io.gridrisk.engine.distribution.Device;
import java.util.List;

/** What a plan puts at a site. A plan is one gene a site, numbered as in Louseiro (2021), 3.3. */
public enum Equipment {
  NONE,
  FAULT_INDICATOR,
  MANUAL_SWITCH,
  /** A remote switch, which also shows whether the fault is beyond it. */
  AUTOMATIC_SWITCH;

  private static final List<Equipment> BY_GENE = List.of(values());

  static Equipment of(int gene) {
    return BY_GENE.get(gene);
  }

  /** Of a switch or a fault indicator. */
  static Equipment of(Device device) {
    if (device.type() == Device.Type.FAULT_INDICATOR) {
      return FAULT_INDICATOR;
    }
    return device.remote() ? AUTOMATIC_SWITCH : MANUAL_SWITCH;
  }

  @SuppressWarnings("EnumOrdinal")
  byte gene() {
    return (byte) ordinal();
  }
}
