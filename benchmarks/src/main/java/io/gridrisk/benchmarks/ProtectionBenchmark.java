package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.optimization.protection.ProtectionResult;
import io.gridrisk.optimization.protection.ProtectionStudy;
import io.gridrisk.optimization.protection.internal.solver.Al1Optima;
import io.gridrisk.optimization.protection.internal.solver.Effort;
import io.gridrisk.optimization.protection.internal.solver.Layout;
import io.gridrisk.optimization.protection.internal.solver.LayoutProblem;
import io.gridrisk.optimization.protection.internal.solver.LayoutSolver;
import io.gridrisk.optimization.protection.internal.solver.LongFeeder;
import io.gridrisk.optimization.protection.internal.solver.NoLayoutException;
import io.gridrisk.optimization.protection.internal.solver.Saving;
import io.gridrisk.optimization.protection.internal.solver.SavingSolver;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Protection plans in a new JVM. Each fails if its answer is wrong or not proven. */
@Fork(value = 1, jvmArgs = "-Xmx1g")
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class ProtectionBenchmark {
  private static final double TEN_MINUTES_SECONDS = 600;

  /** The 15 cases of Ferreira (2013). */
  @State(Scope.Benchmark)
  public static class ThesisCase {
    @Param({"none", "G74", "G74+G46", "G74+G46+G37", "G74+G46+G37+G12"})
    public String generation = "";

    @Param({"60000", "80000", "100000"})
    public String budget = "";

    final Distribution al1 = (Distribution) Inputs.read("examples/al-1/al-1.json").get(0);
  }

  /** From a budget that leaves most laterals unfused to one that buys nearly all that helps. */
  @State(Scope.Benchmark)
  public static class LongCase {
    @Param({"100000", "250000", "500000"})
    public double budget;
  }

  /** The whole study: flows, faults, transfers, both stages and the evaluator. */
  @Benchmark
  public ProtectionResult thesisCase(ThesisCase of) {
    ProtectionResult result =
        ProtectionStudy.run(
            of.al1, Map.of(), Map.of("generation", of.generation, "budget", of.budget));
    require(result.optimalityGap() == 0 && result.cases().get(0).savingGap() == 0, "Not proven.");
    require(result.violations().isEmpty(), result.violations().toString());
    return result;
  }

  @Benchmark
  public void sixtyKnownOptima() throws NoLayoutException {
    double slowestSeconds = 0;
    for (Al1Optima.Case known : new Al1Optima(Path.of("../shared/data/ferreira-2013")).cases()) {
      long start = System.nanoTime();
      Layout layout = LayoutSolver.solve(known.problem(), new Effort(TEN_MINUTES_SECONDS, 0));
      slowestSeconds = Math.max(slowestSeconds, (System.nanoTime() - start) / 1e9);
      require(
          layout.gap() == 0 && Math.abs(layout.saidiHours() - known.saidiHours()) <= 1e-5,
          known.name() + ": " + layout.saidiHours() + " against " + known.saidiHours());
    }
    System.out.printf("the slowest took %.1f s: ", slowestSeconds);
  }

  @Benchmark
  public Saving thousandSectionsToOnePerCent(LongCase of) throws NoLayoutException {
    LongFeeder feeder = new LongFeeder(1);
    LayoutProblem problem = feeder.problem(of.budget);
    Layout layout = LayoutSolver.solve(problem, new Effort(TEN_MINUTES_SECONDS, 0.01));
    require(layout.gap() <= 0.01, "The gap is " + layout.gap());
    long start = System.nanoTime();
    Saving saving = SavingSolver.solve(feeder.saving(problem, layout), new Effort(60, 0));
    require(saving.gap() == 0, "Stage 2 is not proven.");
    System.out.printf(
        "%d sites, %d devices, gap %.2f%%, stage 2 in %.2f s: ",
        problem.spans().stream().filter(span -> !span.allowed().isEmpty()).count(),
        layout.devices().size(),
        100 * layout.gap(),
        (System.nanoTime() - start) / 1e9);
    return saving;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
