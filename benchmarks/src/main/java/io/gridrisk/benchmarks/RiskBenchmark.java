package io.gridrisk.benchmarks;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Simulation on one thread, from a model's rows to the whole result. */
@Fork(
    value = 1,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class RiskBenchmark {
  private static final int YEARS = 2_000_000;

  /** RBTS Bus 2. */
  @State(Scope.Benchmark)
  public static class Bus2 {
    final Model model = Inputs.read("examples/rbts-bus2/rbts-bus2.json").get(0);
  }

  /** Mux Energia. */
  @State(Scope.Benchmark)
  public static class Mux {
    final Model model = Inputs.read("../shared/data/public/bdgd/mux-2024/mux-2024.gpkg").get(0);
  }

  /** Years a second, for the system's indices. */
  @Benchmark
  @OperationsPerInvocation(YEARS)
  public RiskResult bus2System(Bus2 bus2) {
    return run(bus2.model, Map.of("years", "" + YEARS, "detail", "system"));
  }

  /** Years a second, with every load's FIC, DIC and DMIC. */
  @Benchmark
  @OperationsPerInvocation(YEARS)
  public RiskResult bus2Loads(Bus2 bus2) {
    return run(bus2.model, Map.of("years", "" + YEARS));
  }

  /** Shows that memory does not grow with the years. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Fork(
      value = 1,
      jvmArgs = {"-Xmx32m", "-XX:+UseSerialGC"})
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public RiskResult bus2InSmallHeap(Bus2 bus2) {
    return run(bus2.model, Map.of("years", "1e8", "detail", "system"));
  }

  /** 10,000 years of every load and both rules of compensation, each time in a new JVM. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Fork(
      value = 3,
      jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public RiskResult muxCompensation(Mux mux) {
    return run(
        mux.model,
        Map.of(
            "years",
            "10000",
            "compensation",
            "both",
            "chargePerMwh",
            "200",
            "saifiLimit",
            "6",
            "saidiLimitHours",
            "8"));
  }

  private static RiskResult run(Model model, Map<String, String> options) {
    return StudyRunner.run(
        RiskStudy.type().prepare(model, Map.of(), options), 1, (done, planned) -> {});
  }
}
