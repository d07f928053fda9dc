package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Regulator;
import io.gridrisk.engine.distribution.Source;

/** Finds impossible values among those that only the protection study reads. */
final class ProtectionValueCheck {
  private final RowCheck row;

  ProtectionValueCheck(RowCheck row) {
    this.row = row;
  }

  void source(Source source) {
    row.between("continuousCapacityKva", source.continuousCapacityKva(), 0, 1e9);
    row.between("resistanceOhm", source.resistanceOhm(), 0, 10000);
    row.between("reactanceOhm", source.reactanceOhm(), 0, 10000);
    row.between("zeroResistanceOhm", source.zeroResistanceOhm(), 0, 1e6);
    row.between("zeroReactanceOhm", source.zeroReactanceOhm(), 0, 1e6);
    row.between("backupPhasePickupA", source.backupPhasePickupA(), 1, 1e5);
    row.between("backupPhaseDial", source.backupPhaseDial(), 0.01, 100);
    row.between("backupGroundPickupA", source.backupGroundPickupA(), 1, 1e5);
    row.between("backupGroundDial", source.backupGroundDial(), 0.01, 100);
    row.together(
        "backupPhasePickupA and backupPhaseDial",
        source.backupPhasePickupA(),
        source.backupPhaseDial());
    row.together(
        "backupGroundPickupA and backupGroundDial",
        source.backupGroundPickupA(),
        source.backupGroundDial());
    if (source.capacityKva() != null
        && source.continuousCapacityKva() != null
        && source.continuousCapacityKva() > source.capacityKva()) {
      row.refuse(
          "has a continuousCapacityKva above its capacityKva",
          "Exchange them: capacityKva is the emergency limit.");
    }
  }

  void conductor(Conductor conductor) {
    row.between("zeroResistanceOhmPerKm", conductor.zeroResistanceOhmPerKm(), 0, 10000);
    row.between("zeroReactanceOhmPerKm", conductor.zeroReactanceOhmPerKm(), 0, 10000);
    row.between("mutualResistanceOhmPerKm", conductor.mutualResistanceOhmPerKm(), 0, 10000);
    row.between("mutualReactanceAbOhmPerKm", conductor.mutualReactanceAbOhmPerKm(), 0, 10000);
    row.between("mutualReactanceBcOhmPerKm", conductor.mutualReactanceBcOhmPerKm(), 0, 10000);
    row.between("mutualReactanceCaOhmPerKm", conductor.mutualReactanceCaOhmPerKm(), 0, 10000);
    row.between("sizeKcmil", conductor.sizeKcmil(), 1, 10000);
    row.together(
        "zeroResistanceOhmPerKm and zeroReactanceOhmPerKm",
        conductor.zeroResistanceOhmPerKm(),
        conductor.zeroReactanceOhmPerKm());
    row.together(
        "the mutual resistance and the three mutual reactances",
        conductor.mutualResistanceOhmPerKm(),
        conductor.mutualReactanceAbOhmPerKm(),
        conductor.mutualReactanceBcOhmPerKm(),
        conductor.mutualReactanceCaOhmPerKm());
    if (conductor.zeroReactanceOhmPerKm() != null && conductor.mutualResistanceOhmPerKm() != null) {
      row.refuse("has both zero-sequence and mutual impedances", "Keep one of them.");
    }
  }

  void device(Device device) {
    row.between("ratingA", device.ratingA(), 1, 1000);
    row.between("phasePickupA", device.phasePickupA(), 1, 1e5);
    row.between("groundPickupA", device.groundPickupA(), 1, 1e5);
    row.between("phaseSlowDial", device.phaseSlowDial(), 0.01, 100);
    row.between("groundSlowDial", device.groundSlowDial(), 0.01, 100);
    row.between("phaseFastDial", device.phaseFastDial(), 0, 100);
    row.between("groundFastDial", device.groundFastDial(), 0, 100);
    if (device.ratingA() != null && device.type() != Device.Type.FUSE) {
      row.refuse("has a ratingA, but is no fuse", "Make it a fuse, or clear ratingA.");
    }
    if (device.type() != Device.Type.BREAKER
        && device.type() != Device.Type.RECLOSER
        && RowCheck.given(
                device.phasePickupA(),
                device.groundPickupA(),
                device.phaseSlowDial(),
                device.groundSlowDial(),
                device.phaseFastDial(),
                device.groundFastDial())
            > 0) {
      row.refuse(
          "has pickups or dials, but is no breaker or recloser", "Change its type, or clear them.");
    }
  }

  void capacitor(Capacitor bank) {
    row.between("kvar", bank.kvar(), 0, 1e6);
  }

  void generator(Generator generator) {
    row.between("ratedKva", generator.ratedKva(), 0.1, 1e6);
    row.between("outputKw", generator.outputKw(), 0, 1e6);
    row.between("maxKvar", generator.maxKvar(), 0, 1e6);
    row.between("voltagePu", generator.voltagePu(), 0.8, 1.2);
    row.between("resistanceOhm", generator.resistanceOhm(), 0, 1e6);
    row.between("transientReactanceOhm", generator.transientReactanceOhm(), 0.001, 1e7);
    row.between("subtransientReactanceOhm", generator.subtransientReactanceOhm(), 0.001, 1e7);
    row.between("negativeReactanceOhm", generator.negativeReactanceOhm(), 0.001, 1e7);
    row.between("transformerKva", generator.transformerKva(), 0.1, 1e6);
    row.between("transformerResistancePercent", generator.transformerResistancePercent(), 0, 100);
    row.between("transformerReactancePercent", generator.transformerReactancePercent(), 0.01, 100);
    if (generator.outputKw() != null && generator.outputKw() > generator.ratedKva()) {
      row.refuse("has an outputKw above its ratedKva", "Check their units.");
    }
    if (generator.subtransientReactanceOhm() != null
        && generator.transientReactanceOhm() != null
        && generator.subtransientReactanceOhm() > generator.transientReactanceOhm()) {
      row.refuse("has a subtransient reactance above its transient one", "Exchange them.");
    }
  }

  void regulator(Regulator regulator) {
    row.between("setpointV", regulator.setpointV(), 50, 300);
    row.between("bandwidthV", regulator.bandwidthV(), 0.1, 20);
    row.between("ptRatio", regulator.ptRatio(), 1, 10000);
    row.between("ctPrimaryA", regulator.ctPrimaryA(), 1, 1e5);
    row.between("compensatorResistanceV", regulator.compensatorResistanceV(), -50, 50);
    row.between("compensatorReactanceV", regulator.compensatorReactanceV(), -50, 50);
    if (regulator.ctPrimaryA() == null
        && RowCheck.given(regulator.compensatorResistanceV(), regulator.compensatorReactanceV())
            > 0) {
      row.refuse("has compensator settings but no ctPrimaryA", "Give it, or clear them.");
    }
  }
}
