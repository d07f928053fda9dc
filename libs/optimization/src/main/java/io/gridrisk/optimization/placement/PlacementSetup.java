package io.gridrisk.optimization.placement;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked placement problem: the network, its sites and the prices. A plan is a {@code byte[]}
 * with the gene of one {@link Equipment} for each site. Safe to share.
 */
final class PlacementSetup {
  /** Of new devices' ids, by gene from 1. */
  private static final List<String> PREFIXES = List.of("FI", "MS", "AS");

  /** The model as it was given. */
  final PreparedNetwork network;

  /** With only the devices that every plan keeps. */
  final PreparedNetwork bare;

  final PlacementOptions options;
  final List<Site> sites;
  final Penalty penalty;

  private final Sites found;
  private final boolean assumesEnergyCost;
  private final byte[] present;
  private final double discountedYears;

  /** By site, then by gene from 1. */
  private final List<List<Device>> devices = new ArrayList<>();

  private PlacementSetup(
      PreparedNetwork network, PlacementOptions options, boolean assumesEnergyCost) {
    this.network = network;
    this.options = options;
    this.assumesEnergyCost = assumesEnergyCost;
    found = new Sites(network.blocks.radial, options);
    sites = found.all;
    penalty = new Penalty(network, options);
    discountedYears =
        IntStream.range(0, options.horizonYears()).mapToDouble(options::discount).sum();
    Set<String> ids = new HashSet<>();
    network.model().devices().forEach(device -> ids.add(device.id()));
    present = new byte[sites.size()];
    for (int s = 0; s < present.length; s++) {
      Site site = sites.get(s);
      present[s] = site.present().gene();
      devices.add(
          IntStream.rangeClosed(1, PREFIXES.size())
              .mapToObj(gene -> row(site, Equipment.of(gene), ids))
              .toList());
    }
    bare = network.with(model(new byte[sites.size()]));
  }

  /**
   * Checks the model and the options.
   *
   * @param ownOptions reads the search's options, so that all problems come at once
   * @throws io.gridrisk.engine.InvalidInputException if there is any error
   */
  static PlacementSetup of(
      StudyType<?, ?, ?> type,
      Model model,
      Map<String, Model> referenced,
      Map<String, String> given,
      Consumer<StudyInput> ownOptions) {
    Map<String, String> options = new HashMap<>(given);
    options.putIfAbsent("method", "exact");
    List<PlacementOptions> read = new ArrayList<>();
    PreparedNetwork network =
        PreparedNetwork.of(
            type,
            model,
            referenced,
            options,
            input -> {
              read.add(PlacementOptions.read(input, options, (Distribution) model));
              ownOptions.accept(input);
            });
    boolean assumed =
        read.get(0).costPerKwh() > 0 && !given.containsKey(PlacementOptions.COST_PER_KWH);
    return new PlacementSetup(network, read.get(0), assumed);
  }

  static List<StudyType.Option> help() {
    List<StudyType.Option> help = new ArrayList<>(PlacementOptions.help());
    help.addAll(Settings.help());
    return help;
  }

  private static Device row(Site site, Equipment equipment, Set<String> ids) {
    if (site.existing() != null && equipment == site.present()) {
      return site.existing();
    }
    String stem = PREFIXES.get(equipment.gene() - 1) + "-" + site.section() + "-" + site.node();
    String id = stem;
    for (int copy = 2; !ids.add(id); copy++) {
      id = stem + "-" + copy;
    }
    Device.Type type =
        equipment == Equipment.FAULT_INDICATOR ? Device.Type.FAULT_INDICATOR : Device.Type.SWITCH;
    Device device = Device.of(id, type, site.section(), site.node());
    return equipment == Equipment.AUTOMATIC_SWITCH ? device.automated() : device;
  }

  /** The plan that changes nothing. */
  byte[] present() {
    return present.clone();
  }

  /** What a plan buys and installs at the start. */
  double investment(byte[] plan) {
    return options.prices().investment(present, plan);
  }

  /** The investment and the present value of the upkeep at the sites. */
  double equipmentCost(byte[] plan) {
    return investment(plan) + discountedYears * options.prices().upkeepPerYear(plan);
  }

  /** Null for {@link Equipment#NONE}. */
  @Nullable Device device(int site, Equipment equipment) {
    return equipment == Equipment.NONE ? null : devices.get(site).get(equipment.gene() - 1);
  }

  /** The rows that a plan adds to the given model. */
  List<Device> added(byte[] plan) {
    return IntStream.range(0, plan.length)
        .filter(site -> plan[site] != present[site])
        .mapToObj(site -> device(site, Equipment.of(plan[site])))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The rows that it deletes, with those of the option {@code remove}. */
  List<Device> removed(byte[] plan) {
    List<Device> removed = new ArrayList<>(found.removed);
    for (int site = 0; site < plan.length; site++) {
      Device existing = sites.get(site).existing();
      if (existing != null && plan[site] != present[site]) {
        removed.add(existing);
      }
    }
    return removed;
  }

  /** The model with a plan built. */
  Distribution model(byte[] plan) {
    List<Device> rows = new ArrayList<>(network.model().devices());
    rows.removeAll(new HashSet<>(removed(plan)));
    rows.addAll(added(plan));
    return network.model().withDevices(rows);
  }

  Map<String, Object> inForce() {
    Map<String, Object> inForce = options.inForce();
    inForce.put("penalty", penalty.rule == null ? options.penalty() : penalty.rule.key);
    inForce.putAll(network.settings.inForce(network.model()));
    return inForce;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(options.prices().warnings());
    if (assumesEnergyCost) {
      warnings.add(
          "The model has no damageCosts, so energy not supplied is priced at a placeholder. Fill in that table, or give costPerKwh.");
    }
    if (network.settings.policy() != Policy.PATROL) {
      warnings.add(
          "Fault indicators gain nothing under this policy. Set policy=patrol to place them.");
    }
    warnings.addAll(found.warnings);
    warnings.addAll(penalty.warnings);
    warnings.addAll(network.warnings());
    return warnings;
  }
}
