package io.gridrisk.optimization.protection;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.Study;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import io.gridrisk.optimization.protection.ProtectionResult.Unsolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One shard for each level of generation and each budget, all in one round. */
final class CaseSweep implements Study<ProtectionShard, ProtectionPartial, ProtectionResult> {
  private final ProtectionSetup setup;
  private final int budgets;

  CaseSweep(ProtectionSetup setup) {
    this.setup = setup;
    budgets = setup.options.budgets().size();
  }

  @Override
  public List<ProtectionShard> plan(List<ProtectionPartial> finished) {
    return IntStream.range(0, finished.isEmpty() ? expectedShards() : 0)
        .mapToObj(shard -> new ProtectionShard(shard / budgets, shard % budgets))
        .toList();
  }

  @Override
  public int expectedShards() {
    return setup.levels.size() * budgets;
  }

  @Override
  public ProtectionPartial run(ProtectionShard shard) {
    return new CaseRun(setup, shard).run();
  }

  /**
   * {@inheritDoc}
   *
   * @throws InvalidInputException with the explanations, if no case has a layout
   */
  @Override
  public ProtectionResult merge(List<ProtectionPartial> partials) {
    List<Unsolved> unsolved =
        partials.stream().map(ProtectionPartial::unsolved).filter(Objects::nonNull).toList();
    List<Case> cases =
        partials.stream().map(ProtectionPartial::solved).filter(Objects::nonNull).toList();
    List<Problem> refusals = unsolved.stream().map(this::refusal).toList();
    if (cases.isEmpty()) {
      throw new InvalidInputException(refusals);
    }
    Case last = cases.get(cases.size() - 1);
    List<ProtectionResult.Level> levels =
        IntStream.range(0, setup.levels.size())
            .mapToObj(level -> partials.get(level * budgets).level())
            .toList();
    List<String> warnings = new ArrayList<>(refusals.stream().map(Problem::message).toList());
    if (partials.get(partials.size() - 1).solved() == null) {
      warnings.add(
          CaseRun.label(levels.get(last.level()).name(), last.budget())
              + " is the last layout, which the headline figures and the changes describe.");
    }
    partials.forEach(partial -> warnings.addAll(partial.warnings()));
    warnings.addAll(Caveats.of(setup));
    return new ProtectionResult(
        ProtectionStudy.NAME,
        setup.feeders.model.id(),
        setup.options.inForce(setup.network.settings, setup.feeders.model),
        warnings.stream().distinct().toList(),
        OptionReader.word(setup.options.mode()),
        last.system(),
        last.cost(),
        last.optimalityGap(),
        last.violations(),
        Factors.of(levels, cases),
        cases,
        unsolved,
        last.changes());
  }

  private Problem refusal(Unsolved unsolved) {
    String label = CaseRun.label(setup.levels.get(unsolved.level()).name(), unsolved.budget());
    return Problem.error(label + " there is no layout. " + unsolved.cause(), unsolved.remedy());
  }
}
