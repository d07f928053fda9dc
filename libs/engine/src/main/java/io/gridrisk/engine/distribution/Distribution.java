package io.gridrisk.engine.distribution;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.internal.Inspection;
import io.gridrisk.engine.distribution.internal.ValueCheck;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Radial feeders, with the ties between them. Nodes need no rows of their own: they are the names
 * at the sections' ends.
 *
 * @param crs of the coordinates, such as {@code EPSG:4326}
 * @param nodes where to draw the nodes
 * @param damageCosts the points of each sector's damage function
 */
public record Distribution(
    String id,
    @Nullable String name,
    @Nullable String crs,
    @Nullable Defaults defaults,
    List<Source> sources,
    List<Section> sections,
    List<Device> devices,
    List<Load> loads,
    List<Conductor> conductors,
    List<DamageCost> damageCosts,
    List<Node> nodes,
    List<Feeder> feeders,
    List<CustomerSet> sets,
    List<Work> works,
    List<Remark> remarks,
    List<Generator> generators,
    List<Capacitor> capacitors,
    List<Regulator> regulators)
    implements Model {

  /** The {@link #kind()} of every distribution model. */
  public static final String KIND = "distribution";

  /** Copies the tables. */
  public Distribution {
    sources = List.copyOf(sources);
    sections = List.copyOf(sections);
    devices = List.copyOf(devices);
    loads = List.copyOf(loads);
    conductors = List.copyOf(conductors);
    damageCosts = List.copyOf(damageCosts);
    nodes = List.copyOf(nodes);
    feeders = List.copyOf(feeders);
    sets = List.copyOf(sets);
    works = List.copyOf(works);
    remarks = List.copyOf(remarks);
    generators = List.copyOf(generators);
    capacitors = List.copyOf(capacitors);
    regulators = List.copyOf(regulators);
  }

  /** A network with no conductor types, damage functions or coordinates. */
  public static Distribution of(
      String id,
      Defaults defaults,
      List<Source> sources,
      List<Section> sections,
      List<Device> devices,
      List<Load> loads) {
    return new Distribution(
        id, null, null, defaults, sources, sections, devices, loads, List.of(), List.of(),
        List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
  }

  /** This network with other defaults. */
  public Distribution withDefaults(Defaults others) {
    Copy copy = new Copy();
    copy.defaults = others;
    return copy.done();
  }

  /** This network with other sources. */
  public Distribution withSources(List<Source> others) {
    Copy copy = new Copy();
    copy.sources = others;
    return copy.done();
  }

  /** This network with other sections. */
  public Distribution withSections(List<Section> others) {
    Copy copy = new Copy();
    copy.sections = others;
    return copy.done();
  }

  /** This network with other devices. */
  public Distribution withDevices(List<Device> others) {
    Copy copy = new Copy();
    copy.devices = others;
    return copy.done();
  }

  /** This network with other loads. */
  public Distribution withLoads(List<Load> others) {
    Copy copy = new Copy();
    copy.loads = others;
    return copy.done();
  }

  /** This network with other conductor types. */
  public Distribution withConductors(List<Conductor> others) {
    Copy copy = new Copy();
    copy.conductors = others;
    return copy.done();
  }

  /** This network with other damage functions. */
  public Distribution withDamageCosts(List<DamageCost> others) {
    Copy copy = new Copy();
    copy.damageCosts = others;
    return copy.done();
  }

  /** This network with other facts about its feeders. */
  public Distribution withFeeders(List<Feeder> others) {
    Copy copy = new Copy();
    copy.feeders = others;
    return copy.done();
  }

  /** This network with other facts about its customer sets. */
  public Distribution withSets(List<CustomerSet> others) {
    Copy copy = new Copy();
    copy.sets = others;
    return copy.done();
  }

  /** This network with other projects. */
  public Distribution withWorks(List<Work> others) {
    Copy copy = new Copy();
    copy.works = others;
    return copy.done();
  }

  /** This network with other remarks. */
  public Distribution withRemarks(List<Remark> others) {
    Copy copy = new Copy();
    copy.remarks = others;
    return copy.done();
  }

  /** This network with other generators. */
  public Distribution withGenerators(List<Generator> others) {
    Copy copy = new Copy();
    copy.generators = others;
    return copy.done();
  }

  /** This network with other capacitors. */
  public Distribution withCapacitors(List<Capacitor> others) {
    Copy copy = new Copy();
    copy.capacitors = others;
    return copy.done();
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Problem> problems() {
    return Inspection.remembered(this).problems();
  }

  @Override
  public List<Problem> valueProblems() {
    return ValueCheck.valueProblems(this);
  }

  @Override
  public List<String> references() {
    return sources.stream()
        .map(Source::substation)
        .filter(Objects::nonNull)
        .distinct()
        .sorted()
        .toList();
  }

  /** What the methods above may change. */
  private final class Copy {
    @Nullable Defaults defaults = Distribution.this.defaults;
    List<Source> sources = Distribution.this.sources;
    List<Section> sections = Distribution.this.sections;
    List<Device> devices = Distribution.this.devices;
    List<Load> loads = Distribution.this.loads;
    List<Conductor> conductors = Distribution.this.conductors;
    List<DamageCost> damageCosts = Distribution.this.damageCosts;
    List<Feeder> feeders = Distribution.this.feeders;
    List<CustomerSet> sets = Distribution.this.sets;
    List<Work> works = Distribution.this.works;
    List<Remark> remarks = Distribution.this.remarks;
    List<Generator> generators = Distribution.this.generators;
    List<Capacitor> capacitors = Distribution.this.capacitors;

    Distribution done() {
      return new Distribution(
          id,
          name,
          crs,
          defaults,
          sources,
          sections,
          devices,
          loads,
          conductors,
          damageCosts,
          nodes,
          feeders,
          sets,
          works,
          remarks,
          generators,
          capacitors,
          regulators);
    }
  }
}
