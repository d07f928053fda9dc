package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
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
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One feeder of 5,000 sections with switching and ties, on one thread. */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init")
public class FeederBenchmark {
  @Param({"false", "true"})
  public boolean fusedTransformers;

  private Distribution model;
  private PreparedNetwork prepared;

  /** Checks and numbers the network. */
  @Setup
  public void prepare() {
    model = Feeders.generate(1, fusedTransformers);
    prepared = PreparedNetwork.of(FeederStudy.type(), model, Map.of(), Map.of(), input -> {});
  }

  /**
   * The response to every fault, each block's FIC and DIC, and each fault's share of the totals.
   */
  @Benchmark
  public Effects prepared() {
    return new Effects(prepared.impacts());
  }

  /** From the model's rows to the full result: checks, rankings and all. */
  @Benchmark
  public FeederResult whole() {
    return FeederStudy.run(model);
  }
}
