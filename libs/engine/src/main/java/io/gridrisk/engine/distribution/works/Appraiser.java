package io.gridrisk.engine.distribution.works;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Work;
import io.gridrisk.engine.distribution.internal.Complaints;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.works.WorksOptions.Figure;
import io.gridrisk.engine.distribution.works.WorksResult.Appraisal;
import io.gridrisk.engine.internal.Lazy;
import io.gridrisk.engine.internal.ModelChanges;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first round appraises each work alone. The second builds the plan. */
final class Appraiser implements Study<Appraiser.Shard, Appraiser.Partial, WorksResult> {
  private static final int SHARDS = 8;

  /** Sections times years times works: a few minutes on one core. */
  private static final long MAX_EFFORT = 200_000_000;

  /** Roughly how often a work is appraised again for each that joins a plan. */
  private static final int TRIES_PER_STEP = 4;

  /** {@code ranked} is null in the first round. */
  record Shard(int number, @Nullable List<Appraisal> ranked) {}

  record Partial(List<Appraisal> alone, @Nullable WorksResult result) {}

  private final WorksOptions options;
  private final Distribution model;
  private final Geography geography;
  private final Site site;
  private final Limits limits;
  private final Set<Work> listed;
  private final Lazy<List<Work>> candidates = new Lazy<>(this::candidates);
  private final Lazy<Horizon> base;

  Appraiser(PreparedNetwork network, WorksOptions options) {
    this.options = options;
    model = network.model();
    geography = new Geography(model);
    site = new Site(network, options, geography);
    limits = new Limits(site.radial, options);
    listed = new HashSet<>(model.works());
    base = new Lazy<>(() -> new Horizon(site, options, limits, List.of()));
    check();
  }

  @Override
  public List<Shard> plan(List<Partial> finished) {
    if (finished.isEmpty()) {
      return IntStream.range(0, SHARDS).mapToObj(number -> new Shard(number, null)).toList();
    }
    return finished.size() > SHARDS
        ? List.of()
        : List.of(
            new Shard(
                0,
                finished.stream()
                    .flatMap(partial -> partial.alone().stream())
                    .sorted(
                        Comparator.comparingDouble((Appraisal a) -> -a.outcome().gainPerCost())
                            .thenComparing(a -> a.work().id(), NaturalOrder.IDS))
                    .toList()));
  }

  @Override
  public Partial run(Shard shard) {
    if (shard.ranked() != null) {
      return new Partial(List.of(), result(shard.ranked()));
    }
    List<Work> all = candidates.get();
    return new Partial(
        IntStream.range(0, all.size())
            .filter(i -> i % SHARDS == shard.number())
            .mapToObj(i -> appraise(with(base.get(), all.get(i)), base.get()))
            .toList(),
        null);
  }

  @Override
  public WorksResult merge(List<Partial> partials) {
    return Objects.requireNonNull(partials.get(SHARDS).result());
  }

  private void check() {
    List<Problem> problems = new ArrayList<>();
    for (int row = 0; row < model.works().size(); row++) {
      String fault = site.fault(model.works().get(row));
      if (fault != null) {
        problems.add(
            Problem.error(
                "works",
                row,
                "Work " + model.works().get(row).id() + " " + fault + ".",
                "Correct its row, or remove it."));
      }
    }
    if (options.rankBy.equals("interruptionCost") && model.damageCosts().isEmpty()) {
      problems.add(
          Problem.error(
              "Model " + model.id() + " has no damage functions to rank by.",
              "Add damageCosts, or choose another rankBy."));
    }
    if (options.plan.equals("listed") && listed.isEmpty()) {
      problems.add(
          Problem.error(
              "Model " + model.id() + " lists no works.",
              "Add rows to its works table, or set plan=best."));
    }
    double works =
        2.0 * listed.size()
            + 4 * options.get(Figure.PROPOSALS)
            + TRIES_PER_STEP * options.get(Figure.MAX_WORKS);
    if (works * options.years() * model.sections().size() > MAX_EFFORT) {
      problems.add(
          Problem.error(
              "Studying "
                  + (long) works
                  + " works over "
                  + options.years()
                  + " years on "
                  + model.sections().size()
                  + " sections is too much at once.",
              "Lower proposals, maxWorks or years, or study one substation's feeders at a time."));
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  private List<Work> candidates() {
    int count = (int) options.get(Figure.PROPOSALS);
    Proposals proposals = new Proposals(site, count);
    Set<String> taken = new HashSet<>();
    model.works().forEach(work -> taken.addAll(List.of(work.id(), site.describe(work))));
    Stream<Work> proposed =
        Stream.of(
                proposals.automation(),
                proposals.reconductoring(),
                proposals.switches(),
                new TieProposals(site, geography, options.get(Figure.MAX_TIE_KM)).best(count))
            .flatMap(works -> works)
            .filter(
                work ->
                    site.fault(work) == null
                        && taken.add(work.id())
                        && taken.add(site.describe(work)));
    return Stream.concat(model.works().stream(), proposed).toList();
  }

  private Horizon with(Horizon before, Work work) {
    return new Horizon(
        site, options, Limits.NONE, Stream.concat(before.works.stream(), Stream.of(work)).toList());
  }

  private Appraisal appraise(Horizon after, Horizon before) {
    Work work = after.works.get(after.works.size() - 1);
    return new Appraisal(
        work, !listed.contains(work), site.feeder(work), site.describe(work), after.over(before));
  }

  private boolean buildsListed() {
    return !listed.isEmpty() && !options.plan.equals("best");
  }

  private List<Appraisal> listedSteps() {
    List<Appraisal> steps = new ArrayList<>();
    Horizon built = base.get();
    for (Work work :
        model.works().stream().sorted(Comparator.comparingInt(Site::firstYear)).toList()) {
      Horizon next = with(built, work);
      steps.add(appraise(next, built));
      built = next;
    }
    return steps;
  }

  /**
   * Greedy: works overlap, so the best is appraised again, on top of those chosen, until it stays
   * the best.
   */
  private List<Appraisal> bestSteps(List<Appraisal> ranked) {
    record Offer(Appraisal appraisal, int afterSteps) {}
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingDouble((Offer o) -> -o.appraisal().outcome().gainPerCost())
                .thenComparing(o -> o.appraisal().work().id()));
    double left =
        Double.isNaN(options.get(Figure.BUDGET))
            ? Double.POSITIVE_INFINITY
            : options.get(Figure.BUDGET);
    ranked.forEach(appraisal -> offers.add(new Offer(appraisal, 0)));
    List<Appraisal> steps = new ArrayList<>();
    Horizon built = base.get();
    while (!offers.isEmpty() && steps.size() < options.get(Figure.MAX_WORKS)) {
      Offer offer = offers.remove();
      WorksResult.Outcome outcome = offer.appraisal().outcome();
      if (outcome.gainPerCost() <= 0 || outcome.cost() > left) {
        continue;
      }
      Horizon next = with(built, offer.appraisal().work());
      if (offer.afterSteps() == steps.size()) {
        steps.add(offer.appraisal());
        built = next;
        left -= outcome.cost();
      } else {
        offers.add(new Offer(appraise(next, built), steps.size()));
      }
    }
    return steps;
  }

  private WorksResult result(List<Appraisal> ranked) {
    List<Appraisal> steps = buildsListed() ? listedSteps() : bestSteps(ranked);
    List<Work> works = steps.stream().map(Appraisal::work).toList();
    Horizon without = base.get();
    Horizon planned = new Horizon(site, options, limits, works);
    List<WorksResult.Limit> compared = limits.compare(without, planned);
    WorksResult.Outcome outcome = planned.over(without);
    Map<String, Object> inForce = options.inForce();
    inForce.putAll(site.network.settings.inForce(model));
    Distribution built =
        site.build(works, 0)
            .withWorks(model.works().stream().filter(work -> !works.contains(work)).toList());
    return new WorksResult(
        WorksStudy.NAME,
        model.id(),
        inForce,
        warnings(ranked, outcome, compared),
        ranked,
        steps,
        outcome,
        IntStream.range(0, options.years())
            .mapToObj(
                y -> new WorksResult.Year(y + 1, without.indices.get(y), planned.indices.get(y)))
            .toList(),
        compared,
        ModelChanges.between(model, built));
  }

  private List<String> warnings(
      List<Appraisal> ranked, WorksResult.Outcome plan, List<WorksResult.Limit> compared) {
    List<String> warnings = new ArrayList<>(base.get().overlapWarnings);
    List<String> broken =
        compared.stream()
            .filter(limit -> !limit.met())
            .map(limit -> limit.index() + " of " + limit.id())
            .distinct()
            .toList();
    Complaints.note(warnings, "Limit", broken, "still exceeded in some year with the plan.");
    Complaints.note(
        warnings,
        "Tie",
        model.works().stream().filter(site::joinsVoltages).map(Work::id).toList(),
        "its ends are at different voltages, yet it is appraised as a plain line. Check its nodes.");
    if (plan.cost() > options.get(Figure.BUDGET)) {
      warnings.add(
          "The listed works cost more than the budget. Set plan=best to choose among them.");
    }
    if (!options.assumedPrices().isEmpty()
        && ranked.stream().anyMatch(appraisal -> appraisal.work().cost() == null)) {
      warnings.add(
          "These prices are placeholders, and the ranking depends on them: "
              + String.join(", ", options.assumedPrices())
              + ". Give your own as options.");
    }
    if (!geography.isKnown() && options.get(Figure.PROPOSALS) > 0) {
      warnings.add(
          "No ties are proposed, as the nodes have no coordinates in a known crs. List ties in the works table.");
    }
    warnings.addAll(site.network.warnings());
    return warnings;
  }
}
