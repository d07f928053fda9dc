package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.analytic.Analytic;
import io.gridrisk.engine.distribution.risk.internal.analytic.Exposure;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

/** Risk without sampling on RBTS Bus 4, from the prepared network, on one thread. */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class ExactRiskBenchmark {
  @Param({"exact", "pearson", "lognormal"})
  public String method;

  private Supplier<RiskSetup> system;
  private Supplier<RiskSetup> loads;
  private Supplier<RiskSetup> penalty;

  /** Checks and numbers the network. */
  @Setup
  public void prepare() {
    system = setup(Map.of("method", method, "detail", "system"));
    loads = setup(Map.of("method", method));
    penalty = setup(Map.of("method", method, "saidiLimitHours", "4", "rewardPenaltyBase", "1e5"));
  }

  /** The fault response, and the distributions of SAIFI, SAIDI and ENS. */
  @Benchmark
  public RiskResult system() {
    return Analytic.run(system.get());
  }

  /** Those, and every load's FIC, DIC and DMIC. */
  @Benchmark
  public RiskResult loads() {
    return Analytic.run(loads.get());
  }

  /** The fault response, and the mean of the reward and penalty curve. */
  @Benchmark
  public double penalty() {
    RiskSetup setup = penalty.get();
    PenaltyCurve curve = setup.curves(0).get(0);
    Exposure all = new Exposure(setup.events, setup.populations.get(0), curve, setup.options);
    return Exposure.meanAmount(List.of(all), curve, setup.options);
  }

  private static Supplier<RiskSetup> setup(Map<String, String> given) {
    Distribution model = (Distribution) Inputs.read("examples/rbts-bus4/rbts-bus4.json").get(0);
    List<StudyInput> inputs = new ArrayList<>();
    PreparedNetwork network =
        PreparedNetwork.of(RiskStudy.type(), model, Map.of(), given, inputs::add);
    RiskOptions options = RiskOptions.read(inputs.get(0));
    Money money = new Money(inputs.get(0), model, false);
    return () -> new RiskSetup(network, options, money);
  }
}
