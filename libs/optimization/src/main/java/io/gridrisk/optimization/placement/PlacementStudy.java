package io.gridrisk.optimization.placement;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.internal.DeclaredStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where switches and fault indicators pay best, after Louseiro (2021). */
public final class PlacementStudy {
  static final String NAME = "placement";

  /** Each device alone takes three, and the search needs some more. */
  private static final int MIN_EVALUATIONS_PER_SITE = 5;

  static final StudyType<PlacementShard, PlacementPartial, PlacementResult> TYPE =
      new DeclaredStudy<>(
          NAME,
          Distribution.KIND,
          Stream.concat(SearchOptions.HELP.stream(), PlacementSetup.help().stream()).toList(),
          PlacementShard.class,
          PlacementPartial.class,
          PlacementStudy::search);

  private PlacementStudy() {}

  /** The study type, for running shards elsewhere or with progress. */
  public static StudyType<?, ?, PlacementResult> type() {
    return TYPE;
  }

  /**
   * Runs the study on all processors.
   *
   * @param substations the models that the sources name, by id
   * @throws InvalidInputException if a model or an option is bad
   */
  public static PlacementResult run(
      Distribution model, Map<String, Model> substations, Map<String, String> options) {
    return StudyRunner.run(search(model, substations, options));
  }

  static Search search(Model model, Map<String, Model> referenced, Map<String, String> given) {
    List<SearchOptions> read = new ArrayList<>();
    PlacementSetup setup =
        PlacementSetup.of(
            TYPE, model, referenced, given, input -> read.add(SearchOptions.read(input)));
    int sites = setup.sites.size();
    SearchOptions options = read.get(0).sized(sites, setup.penalty.isSimulated());
    options.checkEffort(setup.options.horizonYears(), setup.network.model().sections().size());
    if (options.evaluations() < MIN_EVALUATIONS_PER_SITE * sites) {
      throw new InvalidInputException(
          "Option evaluations is " + options.evaluations() + ", too few for " + sites + " sites.",
          "Give at least " + MIN_EVALUATIONS_PER_SITE * sites + ", or fewer sites.");
    }
    return new Search(setup, options);
  }
}
