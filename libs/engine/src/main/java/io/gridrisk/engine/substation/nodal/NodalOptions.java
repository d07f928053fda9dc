package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.internal.StudyInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The options of a nodal study.
 *
 * @param order {@link #AUTO} or the order asked for
 * @param samples {@link #AUTO} or the number asked for
 */
record NodalOptions(
    int order,
    double maxUnexplored,
    long maxStates,
    long samples,
    long seed,
    int top,
    String sensitivity) {

  static final int AUTO = -1;
  static final int MAX_ORDER = 100;
  static final long MAX_STATES = 1_000_000_000;
  static final long AUTO_SAMPLES = 200_000;
  static final String ELEMENTS = "elements";
  static final String NO_SENSITIVITY = "none";

  static final List<Option> HELP =
      List.of(
          new Option(
              "order",
              "2",
              "The most elements off normal in an enumerated state, or auto to choose it."),
          new Option(
              "maxUnexplored",
              "1e-6",
              "The unexplored probability that order=auto aims for. Giving it implies auto."),
          new Option(
              "maxStates",
              "20000000",
              "The most states that order=auto enumerates. Giving it implies auto."),
          new Option(
              "samples",
              "0",
              "States to sample above the order; 200000 if order=auto misses its aim."),
          new Option("seed", "1", "The seed of the sampling."),
          new Option("top", "10", "How many contingencies to rank for each index."),
          new Option(
              "sensitivity",
              "failureModels",
              "Whose rates and times to vary: failureModels, elements or none."));

  static NodalOptions read(StudyInput input) {
    boolean aimGiven = input.has("maxUnexplored") || input.has("maxStates");
    boolean auto = input.is("order", "auto") || (aimGiven && !input.has("order"));
    if (aimGiven && !auto) {
      input.refuse(
          "Options maxUnexplored and maxStates choose the order, but an order is given too.",
          "Remove one or the other, or set order=auto.");
    }
    long samples = input.whole("samples", auto ? AUTO : 0, 0, 100_000_000);
    if (samples > 0 && samples < 1_000) {
      input.refuse(
          "Option samples is " + samples + ", too few for a standard error.",
          "Give 0, or at least 1000.");
    }
    return new NodalOptions(
        auto ? AUTO : (int) input.whole("order", 2, 1, MAX_ORDER),
        input.number("maxUnexplored", 1e-6, 0, 1),
        input.whole("maxStates", 20_000_000, 1, MAX_STATES),
        samples,
        input.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE),
        (int) input.whole("top", 10, 1, 100),
        input.choice("sensitivity", "failureModels", ELEMENTS, NO_SENSITIVITY));
  }

  /** The options as a result lists them. Given again, they repeat the study. */
  Map<String, Object> inForce(long samplesDrawn) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("order", order == AUTO ? "auto" : order);
    if (order == AUTO) {
      options.put("maxUnexplored", maxUnexplored);
      options.put("maxStates", maxStates);
    }
    options.put("samples", samplesDrawn);
    options.put("seed", seed);
    options.put("top", top);
    options.put("sensitivity", sensitivity);
    return options;
  }
}
