package io.gridrisk.engine.distribution.feeder;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Settings;
import java.util.List;
import java.util.Map;

/** How often and for how long the customers of a distribution network are interrupted, and why. */
public final class FeederStudy {
  static final String NAME = "feeder";

  private static final Type TYPE = new Type();

  private FeederStudy() {}

  /** The study type, for running it elsewhere. */
  public static StudyType<?, ?, FeederResult> type() {
    return TYPE;
  }

  /** Studies a network that names no substation, with its own defaults. */
  public static FeederResult run(Distribution model) {
    return run(model, Map.of(), Map.of());
  }

  /**
   * Runs the study.
   *
   * @param substations the models that the sources name, by id
   * @throws io.gridrisk.engine.InvalidInputException if a model or an option is bad
   */
  public static FeederResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return TYPE.prepare(model, substations, options).run(new Shard(0));
  }

  /** The work is linear and quick, so there is one. */
  record Shard(int number) {}

  private static final class Type implements StudyType<Shard, FeederResult, FeederResult> {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public String modelKind() {
      return Distribution.KIND;
    }

    @Override
    public List<Option> options() {
      List<Option> options = Settings.help();
      options.add(
          new Option(
              "detail",
              "full",
              "full, or indices to leave out the sections, blocks, faults and matrices."));
      return options;
    }

    @Override
    public Class<Shard> shardClass() {
      return Shard.class;
    }

    @Override
    public Class<FeederResult> partialClass() {
      return FeederResult.class;
    }

    @Override
    public Study<Shard, FeederResult, FeederResult> prepare(
        Model model, Map<String, Model> referenced, Map<String, String> options) {
      PreparedNetwork network =
          PreparedNetwork.of(
              this, model, referenced, options, input -> input.choice("detail", "full", "indices"));
      return new Prepared(
          network, !options.getOrDefault("detail", "").strip().equalsIgnoreCase("indices"));
    }
  }

  private record Prepared(PreparedNetwork network, boolean full)
      implements Study<Shard, FeederResult, FeederResult> {
    @Override
    public List<Shard> plan(List<FeederResult> finished) {
      return finished.isEmpty() ? List.of(new Shard(0)) : List.of();
    }

    @Override
    public FeederResult run(Shard shard) {
      Effects effects = new Effects(network.impacts());
      Tallies tallies = new Tallies(effects);
      Contributions contributions = new Contributions(effects, tallies.system().customers());
      Map<String, Object> options = network.settings.inForce(network.model());
      options.put("detail", full ? "full" : "indices");
      return new FeederResult(
          NAME,
          network.model().id(),
          options,
          network.warnings(),
          tallies.system(),
          tallies.leftOut(),
          tallies.feeders(),
          tallies.sets(),
          tallies.loads(),
          contributions.sources(),
          full ? contributions.sections() : List.of(),
          full ? contributions.blocks() : List.of(),
          full ? Faults.of(effects.table) : List.of(),
          full ? BlockMatrices.of(network) : List.of());
    }

    @Override
    public FeederResult merge(List<FeederResult> partials) {
      return partials.get(0);
    }
  }
}
