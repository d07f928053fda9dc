package io.gridrisk.optimization.placement;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.distribution.Distribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Where switches and fault indicators pay best, after Louseiro (2021). */
public final class PlacementStudy
    implements StudyType<PlacementShard, PlacementPartial, PlacementResult> {
  static final String NAME = "placement";

  /** Each device alone takes three, and the search needs some more. */
  private static final int MIN_EVALUATIONS_PER_SITE = 5;

  /**
   * Runs the study on all processors.
   *
   * @throws InvalidInputException if the model or an option is bad
   */
  public static PlacementResult run(Distribution network, Map<String, String> options) {
    return StudyRunner.run(search(network, Map.of(), options));
  }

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
    return Stream.concat(SearchOptions.HELP.stream(), PlacementSetup.help().stream()).toList();
  }

  @Override
  public Class<PlacementShard> shardClass() {
    return PlacementShard.class;
  }

  @Override
  public Class<PlacementPartial> partialClass() {
    return PlacementPartial.class;
  }

  @Override
  public Study<PlacementShard, PlacementPartial, PlacementResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    return search(model, referenced, options);
  }

  static Search search(Model model, Map<String, Model> referenced, Map<String, String> given) {
    List<SearchOptions> read = new ArrayList<>();
    PlacementSetup setup =
        PlacementSetup.of(
            new PlacementStudy(),
            model,
            referenced,
            given,
            input -> read.add(SearchOptions.read(input)));
    int sites = setup.sites.size();
    SearchOptions options = read.get(0).sized(sites, setup.penalty.isSimulated());
    if (options.evaluations() < MIN_EVALUATIONS_PER_SITE * sites) {
      throw new InvalidInputException(
          "Option evaluations is " + options.evaluations() + ", too few for " + sites + " sites.",
          "Give at least " + MIN_EVALUATIONS_PER_SITE * sites + ", or fewer sites.");
    }
    return new Search(setup, options);
  }
}
