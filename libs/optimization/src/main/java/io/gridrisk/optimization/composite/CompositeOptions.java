package io.gridrisk.optimization.composite;

import io.gridrisk.engine.StudyType.Option;
import io.gridrisk.engine.internal.StudyInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The options of a composite study.
 *
 * @param maxSamples 0 for a budget that suits the grid's size
 */
record CompositeOptions(
    String method,
    long seed,
    double precision,
    long maxSamples,
    String load,
    double loadScale,
    boolean comparisons,
    double substationUnexplored) {

  static final String SEQUENTIAL = "sequential";
  static final String GENERATION_ONLY = "generationOnly";

  static final List<Option> HELP =
      List.of(
          new Option(
              "method",
              "nonSequential",
              "nonSequential, sequential (adds yearly distributions) or generationOnly (HL-I)."),
          new Option("precision", "0.02", "The relative standard error of EENS at which to stop."),
          new Option("seed", "1", "The seed of the sampling."),
          new Option(
              "maxSamples",
              "by size",
              "The most states, or simulated years, before it stops short of the precision."),
          new Option(
              "load",
              "shape",
              "shape for the grid's load shape if it has one, or peak for constant load."),
          new Option("loadScale", "1", "Multiplies every load."),
          new Option(
              "outageData",
              "given",
              "given, or typical to fill in missing failure rates and repair times."),
          new Option(
              "comparisons",
              "true",
              "Whether to study the grid without substations, and with them in series, too."),
          new Option(
              "substationUnexplored",
              "1e-6",
              "The unexplored probability to aim for in each substation."));

  static CompositeOptions read(StudyInput input) {
    return new CompositeOptions(
        input.choice("method", "nonSequential", SEQUENTIAL, GENERATION_ONLY),
        input.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE),
        input.number("precision", 0.02, 1e-5, 1),
        input.whole("maxSamples", 0, 100, 1_000_000_000),
        input.choice("load", "shape", "peak"),
        input.number("loadScale", 1, 0.01, 100),
        input.choice("comparisons", "true", "false").equals("true"),
        input.number("substationUnexplored", 1e-6, 0, 0.01));
  }

  boolean isSequential() {
    return method.equals(SEQUENTIAL);
  }

  boolean isGenerationOnly() {
    return method.equals(GENERATION_ONLY);
  }

  /** The options as a result lists them. Given again, they repeat the study. */
  Map<String, Object> inForce(long budget, boolean typicalOutageData) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("method", method);
    options.put("precision", precision);
    options.put("seed", seed);
    options.put("maxSamples", budget);
    options.put("load", load);
    options.put("loadScale", loadScale);
    options.put("outageData", typicalOutageData ? "typical" : "given");
    options.put("comparisons", comparisons);
    options.put("substationUnexplored", substationUnexplored);
    return options;
  }
}
