package io.gridrisk.benchmarks;

import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.CompositeResult;
import io.gridrisk.optimization.composite.CompositeStudy;
import io.gridrisk.optimization.composite.PlainProgramme;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole composite studies on all processors, and the plain method that they replace. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class CompositeBenchmark {
  private static final int PLAIN_SAMPLES = 300_000;

  private final Grid rts79 = (Grid) Inputs.read("examples/grids/rts79.json").get(0);

  /** The first iteration is cold, as on the command line. */
  @Benchmark
  @Measurement(iterations = 4)
  public CompositeResult rts79HourlyToOnePerCent() {
    return study(rts79, Map.of("precision", "0.01"));
  }

  @Benchmark
  public CompositeResult twoThousandBusesToFivePerCent() {
    Grid grid = (Grid) Inputs.read("../shared/data/public/matpower/case_ACTIVSg2000.m").get(0);
    return study(grid, Map.of("precision", "0.05", "outageData", "typical"));
  }

  /**
   * Plain sampling with one warm-started programme for each sample. It would take most of an hour
   * to reach 1%, so it prints how long, from its own speed and variance, were it on all processors.
   */
  @Benchmark
  public double rts79OneProgrammeForEachSample() {
    double[] unavailabilities =
        DoubleStream.concat(
                rts79.generators().stream()
                    .mapToDouble(g -> unavailability(g.failuresPerYear(), g.repairHours())),
                rts79.branches().stream()
                    .mapToDouble(b -> unavailability(b.failuresPerYear(), b.repairHours())))
            .toArray();
    SplittableRandom random = new SplittableRandom(1);
    boolean[] out = new boolean[unavailabilities.length];
    double sum = 0;
    double squares = 0;
    long start = System.nanoTime();
    try (PlainProgramme programme = new PlainProgramme(rts79)) {
      for (int sample = 0; sample < PLAIN_SAMPLES; sample++) {
        for (int c = 0; c < out.length; c++) {
          out[c] = random.nextDouble() < unavailabilities[c];
        }
        double shedMw =
            programme.shedMw(out, rts79.loadShape().get(random.nextInt(rts79.loadShape().size())));
        sum += shedMw;
        squares += shedMw * shedMw;
      }
    }
    double secondsEach = (System.nanoTime() - start) / 1e9 / PLAIN_SAMPLES;
    double samplesNeeded = (squares * PLAIN_SAMPLES / (sum * sum) - 1) / (0.01 * 0.01);
    System.out.printf(
        "%.0f us a sample, %.3g samples for 1%%: %.0f s on all processors%n",
        1e6 * secondsEach,
        samplesNeeded,
        secondsEach * samplesNeeded / Runtime.getRuntime().availableProcessors());
    return sum;
  }

  private static CompositeResult study(Grid grid, Map<String, String> options) {
    CompositeResult result = CompositeStudy.run(grid, Map.of(), options);
    if (!result.precisionMet()) {
      throw new IllegalStateException("The study stopped short: " + result.warnings());
    }
    System.out.printf(
        "EENS %.1f +- %.1f MWh from %d samples and %d programmes: ",
        result.system().eensMwh(),
        result.standardErrors().eensMwh(),
        result.samples(),
        result.linearProgrammes());
    return result;
  }

  private static double unavailability(
      @Nullable Double failuresPerYear, @Nullable Double repairHours) {
    double hours = Objects.requireNonNull(failuresPerYear) * Objects.requireNonNull(repairHours);
    return hours / (8760 + hours);
  }
}
