package io.gridrisk.engine.distribution.risk;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Settings;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.analytic.Analytic;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.distribution.risk.internal.simulation.Partial;
import io.gridrisk.engine.distribution.risk.internal.simulation.Shard;
import io.gridrisk.engine.distribution.risk.internal.simulation.Simulation;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a year's indices are distributed, and what the regulator charges for them. */
public final class RiskStudy {
  private static final StudyType<Shard, Outcome, RiskResult> TYPE =
      new DeclaredStudy<>(
          RiskSetup.STUDY,
          Distribution.KIND,
          help(),
          Shard.class,
          Outcome.class,
          RiskStudy::prepare);

  /** A shard gives some simulated years, or under another method the whole result. */
  record Outcome(@Nullable Partial simulated, @Nullable RiskResult result) {}

  private record Request(RiskOptions options, Money money) {}

  private RiskStudy() {}

  /** The study type, for running it elsewhere. */
  public static StudyType<?, ?, RiskResult> type() {
    return TYPE;
  }

  /**
   * Runs the study on all processors.
   *
   * @param substations the models that the sources name, by id
   * @throws io.gridrisk.engine.InvalidInputException if a model or an option is bad
   */
  public static RiskResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return StudyRunner.run(prepare(model, substations, options));
  }

  private static List<StudyType.Option> help() {
    List<StudyType.Option> help = new ArrayList<>(RiskOptions.help());
    help.addAll(Money.help());
    help.addAll(Settings.help());
    return help;
  }

  private static Study<Shard, Outcome, RiskResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> given) {
    List<Request> read = new ArrayList<>();
    PreparedNetwork network =
        PreparedNetwork.of(
            TYPE,
            model,
            referenced,
            given,
            input -> {
              RiskOptions options = RiskOptions.read(input);
              read.add(
                  new Request(
                      options, new Money(input, (Distribution) model, options.simulates())));
            });
    Request request = read.get(0);
    Supplier<RiskSetup> setup = () -> new RiskSetup(network, request.options(), request.money());
    return request.options().simulates()
        ? new Simulated(new Lazy<>(() -> new Simulation(setup.get())))
        : new Calculated(setup);
  }

  private record Simulated(Lazy<Simulation> simulation)
      implements Study<Shard, Outcome, RiskResult> {
    @Override
    public List<Shard> plan(List<Outcome> finished) {
      return simulation.get().plan(partials(finished));
    }

    @Override
    public Outcome run(Shard shard) {
      return new Outcome(simulation.get().run(shard), null);
    }

    @Override
    public RiskResult merge(List<Outcome> outcomes) {
      return simulation.get().merge(partials(outcomes));
    }

    @Override
    public List<Map<String, Double>> convergence(List<Outcome> finished) {
      return simulation.get().convergence(partials(finished));
    }

    private static List<Partial> partials(List<Outcome> outcomes) {
      return outcomes.stream().map(outcome -> Objects.requireNonNull(outcome.simulated())).toList();
    }
  }

  private record Calculated(Supplier<RiskSetup> setup)
      implements Study<Shard, Outcome, RiskResult> {
    @Override
    public List<Shard> plan(List<Outcome> finished) {
      return finished.isEmpty() ? List.of(new Shard(0, 0)) : List.of();
    }

    @Override
    public Outcome run(Shard shard) {
      return new Outcome(null, Analytic.run(setup.get()));
    }

    @Override
    public RiskResult merge(List<Outcome> outcomes) {
      return Objects.requireNonNull(outcomes.get(0).result());
    }
  }
}
