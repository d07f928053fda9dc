package io.gridrisk.engine.substation;

/** The failure model for each class of element in a generated arrangement. */
public record Equipment(
    FailureModel bus, FailureModel disconnector, FailureModel breaker, FailureModel terminal) {

  /** Table VI.1 of Arentz (2001), which the thesis applies to 230 to 765 kV substations. */
  public static Equipment typical() {
    return new Equipment(
        FailureModel.of("bus").withMaintenance(1, 24).withPassiveFailures(0.05).withRepairHours(72),
        FailureModel.of("disconnector")
            .withMaintenance(0.3, 24)
            .withActiveFailures(0.02, 1)
            .withRepairHours(108)
            .withStuckState(0.005, 1),
        FailureModel.of("breaker")
            .withMaintenance(0.8, 80)
            .withActiveFailures(0.09, 1)
            .withPassiveFailures(0.06)
            .withRepairHours(100)
            .withStuckState(0.5, 1),
        FailureModel.of("terminal")
            .withMaintenance(0.8, 48)
            .withPassiveFailures(0.68)
            .withRepairHours(168));
  }
}
