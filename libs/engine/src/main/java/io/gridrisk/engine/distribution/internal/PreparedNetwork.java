package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Division;
import io.gridrisk.engine.internal.Lazy;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A checked and numbered network with its settings: all that the fault response needs. Safe to
 * share.
 */
public final class PreparedNetwork {
  public final Settings settings;
  public final Blocks blocks;
  public final Demand demand;

  /** By section row. */
  final double[] locationHours;

  final boolean hasTemporaryFaults;
  final Switchgear gear;

  /** Null if transfers are not limited. */
  final @Nullable Electrical electrical;

  private final Lazy<Supply> supply;
  private final List<String> modelWarnings;

  private PreparedNetwork(
      Radial radial, Settings settings, Lazy<Supply> supply, List<String> modelWarnings) {
    this(
        radial,
        settings,
        supply,
        modelWarnings,
        settings.limitsTransfers(radial.model) ? new Electrical(radial, settings) : null);
  }

  private PreparedNetwork(
      Radial radial,
      Settings settings,
      Lazy<Supply> supply,
      List<String> modelWarnings,
      @Nullable Electrical electrical) {
    this.settings = settings;
    this.supply = supply;
    this.modelWarnings = modelWarnings;
    blocks = new Blocks(radial);
    demand = new Demand(blocks, settings);
    FeederTimes times = new FeederTimes(radial, settings);
    gear = new Switchgear(blocks, settings.policy(), times);
    locationHours = Location.hours(blocks, settings, times);
    hasTemporaryFaults = Arrays.stream(radial.data.temporaryPerYear).anyMatch(rate -> rate > 0);
    this.electrical = electrical;
  }

  /**
   * Checks a study's model and the options of {@link Settings#help}.
   *
   * @param ownOptions reads the study's other options, so that all problems come at once
   * @throws InvalidInputException if there is any error
   */
  public static PreparedNetwork of(
      StudyType<?, ?, ?> type,
      Model model,
      Map<String, Model> referenced,
      Map<String, String> options,
      Consumer<StudyInput> ownOptions) {
    StudyInput.requireKind(type, model);
    Distribution distribution = (Distribution) model;
    return of(type, distribution, Inspection.of(distribution), referenced, options, ownOptions);
  }

  /** The network of a part's pieces. Only its own sources can fail. */
  public static PreparedNetwork ofPart(
      StudyType<?, ?, ?> type, Division.Part part, Map<String, Model> referenced) {
    Distribution joined = NetworkRows.join(part);
    return of(type, joined, Inspection.ofPiece(joined), referenced, part.options(), input -> {});
  }

  private static PreparedNetwork of(
      StudyType<?, ?, ?> type,
      Distribution distribution,
      Inspection inspection,
      Map<String, Model> referenced,
      Map<String, String> options,
      Consumer<StudyInput> ownOptions) {
    StudyInput input = new StudyInput(type, inspection.problems(), options);
    Settings settings = Settings.read(distribution, input);
    ownOptions.accept(input);
    Supply.check(distribution, referenced, input);
    List<String> noVoltage =
        distribution.sources().stream()
            .filter(source -> source.nominalKv() == null)
            .map(Source::id)
            .toList();
    if (settings.limitsTransfers(distribution) && !noVoltage.isEmpty()) {
      input.refuse(
          Complaints.named("Source", noVoltage)
              + ": no nominalKv is given, which the transfer limits need.",
          "Give it, or set transferLimits=false.");
    }
    List<String> warnings = input.accept();
    return new PreparedNetwork(
        Objects.requireNonNull(inspection.radial()),
        settings,
        new Lazy<>(() -> Supply.of(distribution, referenced)),
        warnings);
  }

  /**
   * Another model under the same settings. Its sources must be the same rows.
   *
   * @throws InvalidInputException if it has an error
   */
  public PreparedNetwork with(Distribution changed) {
    Inspection inspection = Inspection.of(changed);
    if (inspection.radial() == null) {
      throw new InvalidInputException(
          inspection.problems().stream()
              .filter(p -> p.severity() == Problem.Severity.ERROR)
              .toList());
    }
    return new PreparedNetwork(
        inspection.radial(),
        settings,
        supply,
        inspection.problems().stream().map(Problem::message).toList());
  }

  /**
   * This network with more devices, which are not checked. It has the same vertices.
   *
   * @param added closed switches and fault indicators with new ids, none at a source's node
   * @param ends theirs, as {@link Wiring} numbers them
   */
  public PreparedNetwork withAdded(List<Device> added, int[] ends) {
    Radial radial = new Radial(blocks.radial, new Wiring(blocks.radial.wiring, added, ends));
    return new PreparedNetwork(radial, settings, supply, modelWarnings, electrical);
  }

  /** The model. */
  public Distribution model() {
    return blocks.radial.model;
  }

  /** Answers every fault. */
  public ImpactTable impacts() {
    return impactsBelow(source -> true);
  }

  /** Answers the sources' outages, and the faults below those whose rows pass the test. */
  public ImpactTable impactsBelow(IntPredicate sources) {
    IntPredicate faulted = block -> sources.test(blocks.radial.sourceAt[blocks.head[block]]);
    return new ImpactTable(this, supply.get().outages(), faulted, null);
  }

  /**
   * Answers the faults of the blocks that begin in a range of vertices, at the headroom's level.
   */
  public ImpactTable impactsWithin(int fromVertex, int toVertex, Headroom headroom) {
    IntPredicate faulted = b -> blocks.head[b] >= fromVertex && blocks.head[b] < toVertex;
    return new ImpactTable(this, List.of(), faulted, headroom);
  }

  /** Answers the sources' outages alone, at the headroom's level. */
  public ImpactTable impactsOfOutages(Headroom headroom) {
    return new ImpactTable(this, supply.get().outages(), block -> false, headroom);
  }

  /** Whether any source can fail. */
  public boolean hasOutages() {
    return !supply.get().outages().isEmpty();
  }

  /**
   * One response to a permanent fault in each of these blocks, in order, even if it has no section.
   */
  public Responses responsesIn(int[] faulted) {
    Responses responses = new Responses(faulted.length);
    Responder responder = new Responder(this, responses, null);
    for (int block : faulted) {
      responder.respond(block, false);
    }
    return responses;
  }

  /** The id of the protective device at a block's head, or of its source. */
  public String protectorId(int block) {
    return gear.protector[block] == Wiring.NONE
        ? blocks.id(block)
        : model().devices().get(gear.protector[block]).id();
  }

  /** What is doubtful in the model, and what had to be assumed. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(modelWarnings);
    model().remarks().forEach(remark -> warnings.add(remark.text()));
    warnings.addAll(Assumptions.of(this));
    warnings.addAll(electrical == null ? List.of() : electrical.warnings());
    warnings.addAll(supply.get().warnings());
    return warnings;
  }
}
