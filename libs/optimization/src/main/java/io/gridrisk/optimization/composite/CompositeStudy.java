package io.gridrisk.optimization.composite;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.engine.grid.internal.TypicalOutages;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.RandomStreams;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/** How often and by how much a grid fails to serve its load, substation failures included. */
public final class CompositeStudy {
  static final String NAME = "composite";

  static final StudyType<CompositeShard, CompositePartial, CompositeResult> TYPE =
      new DeclaredStudy<>(
          NAME,
          Grid.KIND,
          CompositeOptions.HELP,
          CompositeShard.class,
          CompositePartial.class,
          CompositeStudy::prepare);

  private CompositeStudy() {}

  /** The study type, for running shards elsewhere or with progress. */
  public static StudyType<?, ?, CompositeResult> type() {
    return TYPE;
  }

  /**
   * Runs the study on all processors.
   *
   * @param substations the models that the grid's buses name, by id
   * @throws io.gridrisk.engine.InvalidInputException if a model or an option is bad
   */
  public static CompositeResult run(
      Grid grid, Map<String, Model> substations, Map<String, String> options) {
    return StudyRunner.run(prepare(grid, substations, options));
  }

  private static Study<CompositeShard, CompositePartial, CompositeResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    Model asked = withOutageDataOption(model, options.getOrDefault("outageData", "").strip());
    StudyInput input = new StudyInput(TYPE, asked, options);
    input.choice("outageData", "given", "typical");
    CompositeOptions read = CompositeOptions.read(input);
    Grid grid = (Grid) asked;
    List<String> linkWarnings = SubstationLinks.check(grid, referenced, input);
    List<String> warnings = new ArrayList<>(input.accept());
    warnings.addAll(linkWarnings);
    CompositeSetup setup =
        new CompositeSetup(TypicalOutages.complete(grid), referenced, read, warnings);
    return new Prepared(setup, new Rounds(setup));
  }

  /** The option overrides the grid's own field. */
  private static Model withOutageDataOption(Model model, String option) {
    for (Grid.OutageData choice : Grid.OutageData.values()) {
      if (model instanceof Grid grid && choice.name().equalsIgnoreCase(option)) {
        return new Grid(
            grid.id(),
            grid.name(),
            grid.baseMva(),
            choice,
            grid.buses(),
            grid.branches(),
            grid.generators(),
            grid.terminals(),
            grid.loadShape());
      }
    }
    return model;
  }

  private record Prepared(CompositeSetup setup, Rounds rounds)
      implements Study<CompositeShard, CompositePartial, CompositeResult> {

    @Override
    public List<CompositeShard> plan(List<CompositePartial> finished) {
      return rounds.next(finished);
    }

    @Override
    public CompositePartial run(CompositeShard shard) {
      Moments moments = Moments.empty();
      List<double[]> years = new ArrayList<>();
      if (setup.options.isGenerationOnly()) {
        return new CompositePartial(
            shard.treatment(), shard.round(), moments, 0, null, years, List.of());
      }
      Case study = setup.caseOf(shard.treatment());
      Judge judge = setup.newJudge(study);
      UniformRandomProvider random = RandomStreams.of(setup.options.seed(), shard.stream());
      StateSampling sampling =
          new StateSampling(
              study, judge, Objects.requireNonNullElseGet(shard.lessons(), Lessons::none), random);
      Supplier<Observation> source =
          setup.options.isSequential()
              ? new YearSimulation(study, judge, random)::next
              : sampling::next;
      boolean isMain = shard.treatment() == Case.Treatment.WHOLE && shard.pilot() == null;
      if (shard.pilot() != null) {
        sampling.trySingleOutages(shard.pilot(), shard.observations());
      }
      for (long i = 0; i < shard.observations(); i++) {
        Observation observation = source.get();
        moments.add(observation, isMain);
        if (isMain && setup.options.isSequential()) {
          years.add(observation.system.clone());
        }
      }
      return new CompositePartial(
          shard.treatment(),
          shard.round(),
          moments,
          judge.linearProgrammes,
          shard.pilot() != null ? sampling.lessons : null,
          years,
          shard.stream() == 0 ? setup.substations.used() : List.of());
    }

    @Override
    public CompositeResult merge(List<CompositePartial> partials) {
      return new CompositeReport(setup, rounds.budget, partials).result();
    }

    @Override
    public List<Map<String, Double>> convergence(List<CompositePartial> finished) {
      return CompositeReport.convergence(setup, finished);
    }
  }
}
