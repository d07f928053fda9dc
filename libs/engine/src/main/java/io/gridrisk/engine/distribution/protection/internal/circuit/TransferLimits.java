package io.gridrisk.engine.distribution.protection.internal.circuit;

/**
 * The voltages that a transfer must keep to.
 *
 * @param emergencyMinPu until the generators are back
 * @param continuousMinPu from then on
 */
public record TransferLimits(double emergencyMinPu, double continuousMinPu, double maxPu) {
  /** Those of Ferreira (2013). */
  public static final TransferLimits USUAL = new TransferLimits(0.90, 0.93, 1.05);
}
