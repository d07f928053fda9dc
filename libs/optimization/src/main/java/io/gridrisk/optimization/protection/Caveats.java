package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Says what a protection study assumes of a model, and what of it the method leaves out. */
final class Caveats {
  private final ProtectionSetup setup;
  private final List<String> warnings = new ArrayList<>();

  private Caveats(ProtectionSetup setup) {
    this.setup = setup;
  }

  static List<String> of(ProtectionSetup setup) {
    Caveats caveats = new Caveats(setup);
    caveats.options();
    caveats.devices();
    caveats.operation();
    caveats.missingData();
    caveats.warnings.addAll(setup.network.warnings());
    return caveats.warnings;
  }

  private void options() {
    ProtectionOptions options = setup.options;
    if (options.mode() == ProtectionOptions.Mode.AUDIT
        && !setup.given.containsKey("mode")
        && !setup.given.containsKey("newGenerators")) {
      warnings.add(
          "No budget is given, so the model's own devices are audited. Give one for a plan.");
    }
    if (options.mode() == ProtectionOptions.Mode.PLAN) {
      Complaints.note(
          warnings,
          "Option",
          options.inForce().keySet().stream()
              .filter(
                  name ->
                      name.matches(".*(Purchase|Relocation|Operation)")
                          && !setup.given.containsKey(name))
              .toList(),
          "not given, so Ferreira's price of 2013 in US dollars is used. Give your own.");
      int sections = setup.feeders.places.size() - setup.feeders.circuits.size();
      if (options.sites().equalsIgnoreCase("auto") && setup.siting.count() < sections) {
        warnings.add(
            "Of "
                + sections
                + " sections, the "
                + setup.siting.count()
                + " at branches and devices are candidate sites, and the gap is proven among those. Set sites for others.");
      }
    }
    if (options.mode() != ProtectionOptions.Mode.AUDIT
        && setup.levels.stream().anyMatch(level -> !level.generators().isEmpty())) {
      warnings.add(
          "Margins hold at each case's own level of generation, and may not while generators are off. Audit the built plan with generation=steps.");
    }
    if (!options.selectivity() && options.mode() != ProtectionOptions.Mode.AUDIT) {
      warnings.add(
          "Selectivity is off: the layout bounds what is possible, has no slow dials, and is not fit to build.");
    }
    Complaints.note(
        warnings,
        "Section",
        SiteRatings.unused(setup.feeders, options),
        "siteRatings rates a kind of device that does not stand here, and that this study cannot add.");
    if (options.islanding()) {
      warnings.add(
          setup.feeders.generators.stream().anyMatch(Generator::canIsland)
              ? "Islands are checked for capacity and voltage only: not for stability, nor for protection while they run alone."
              : "No generator has canIsland, so islanding changes nothing.");
    }
    if (options.remedy() != ProtectionOptions.Remedy.NONE && !options.resizes()) {
      note(
          device -> device.ratingA() != null,
          "the model's link is kept, whatever the remedy. Set ratings=size to replace it.");
    }
  }

  private void devices() {
    if (setup.options.mode() == ProtectionOptions.Mode.AUDIT) {
      note(
          device ->
              device.type() == Device.Type.FUSE
                  ? device.ratingA() == null
                  : Place.kind(device) == Kind.RECLOSER
                      && (device.phasePickupA() == null || device.groundPickupA() == null),
          "no link or pickup is given, so it is sized, unless siteRatings gives it.");
    } else {
      Complaints.note(
          warnings,
          "Section",
          setup.feeders.places.stream()
              .filter(
                  place ->
                      place.isHead()
                          && !place.holds(Device.Type.BREAKER)
                          && !place.holds(Device.Type.RECLOSER))
              .map(Place::id)
              .toList(),
          "a feeder starts here with no breaker, so a reclosing one is added at no cost.");
      note(
          device -> device.type() == Device.Type.SECTIONALISER,
          "a sectionaliser stays and is planned around as a switch, so the gap is proven for that.");
    }
    note(
        device ->
            device.type() == Device.Type.RECLOSER
                && device.phaseFastDial() == null
                && device.groundFastDial() == null,
        "no fast dial is given, so today's figures count no fuse as saved there.");
    note(
        device -> device.type() == Device.Type.BREAKER,
        "a breaker does not reclose, so it saves no fuse. Make it a recloser if it does.");
    note(
        device ->
            device.remote()
                || device.switchingHours() != null
                || Objects.requireNonNullElse(device.failureProbability(), 0.0) > 0,
        "taken to operate always, and in its feeder's switching time.");
    note(
        device ->
            setup.feeders.devicesAt(device.section(), device.node()).stream()
                .anyMatch(other -> !other.equals(device) && other.type().protects()),
        "another protective device at the same end of its section is not checked.");
  }

  private void operation() {
    Settings settings = setup.network.settings;
    if (settings.policy() != Policy.STANDARD) {
      warnings.add(
          "The model's policy is not followed here: no time is spent on locating a fault.");
    }
    if (setup.feeders.places.stream()
        .anyMatch(place -> 60 * place.switchingHours() < settings.momentaryMinutes())) {
      warnings.add("Switching counts as a sustained interruption here, however quick it is.");
    }
    if (setup.network.hasOutages()) {
      warnings.add(
          "The indices leave out the outages of sources, which no feeder's device changes.");
    }
    Complaints.note(
        warnings,
        "Source",
        setup.feeders.circuits.stream()
            .map(circuit -> circuit.source)
            .filter(
                source ->
                    source.backupPhasePickupA() == null || source.backupGroundPickupA() == null)
            .map(Source::id)
            .distinct()
            .toList(),
        "a bus backup relay is not given for both units, so that margin is not checked.");
  }

  private void missingData() {
    Feeders feeders = setup.feeders;
    Complaints.note(
        warnings,
        "Section",
        feeders.circuits.stream()
            .filter(circuit -> Double.isNaN(circuit.kcmil[0]))
            .map(circuit -> circuit.sectionIds[0])
            .toList(),
        "a feeder starts here on a conductor with no sizeKcmil, so damage to it is not checked.");
    if (setup.options.largestTransformerKva() == 0) {
      warnings.add(
          "The inrush is that of a transformer as large as each feeder's largest load. Give largestTransformerKva for your own.");
    }
    if (feeders.places.stream().allMatch(place -> place.temporaryPerYear() == 0)) {
      warnings.add(
          "No section has temporary faults, so saving a fuse gains nothing. Give their rates for MAIFI and the fast dials.");
    }
  }

  private void note(Predicate<Device> test, String remark) {
    Complaints.note(
        warnings,
        "Device",
        setup.feeders.existing().values().stream().filter(test).map(Device::id).toList(),
        remark);
  }
}
