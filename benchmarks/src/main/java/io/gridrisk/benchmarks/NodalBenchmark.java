package io.gridrisk.benchmarks;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.engine.substation.nodal.BruteForce;
import io.gridrisk.engine.substation.nodal.NodalResult;
import io.gridrisk.engine.substation.nodal.NodalStudy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole nodal studies, from the checked model to the result with its causes and sensitivities. */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class NodalBenchmark {
  private final Model ivaipora = Inputs.read("examples/substations/ivaipora.json").get(0);
  private final Substation large =
      Arrangement.DOUBLE_BREAKER.generate(
          "large",
          IntStream.range(0, 50)
              .mapToObj(i -> Element.of("LT" + i, ElementType.CIRCUIT, null))
              .toList(),
          Equipment.typical());

  /** JMH reports this counter as states a second. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counted {
    public long states;
  }

  /** The 20 substations of the IEEE RTS-79 in the thesis. */
  @State(Scope.Benchmark)
  public static class Rts79 {
    private final List<Model> models =
        Inputs.read(
            "../shared/data/arentz-2001/rts79.dat", "../shared/data/arentz-2001/models.dat");
  }

  @Benchmark
  public void ivaiporaOrder2OneCore(Counted counted) {
    counted.states += study(ivaipora, 2, 1).statesEnumerated();
  }

  @Benchmark
  public void ivaiporaOrder2BruteForce(Counted counted) {
    counted.states += new BruteForce((Substation) ivaipora, 2).states.size();
  }

  @Benchmark
  public void ivaiporaOrder3OneCore(Counted counted) {
    counted.states += study(ivaipora, 3, 1).statesEnumerated();
  }

  @Benchmark
  public void fourHundredElementsOrder2OneCore(Counted counted) {
    counted.states += study(large, 2, 1).statesEnumerated();
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public List<NodalResult> rts79Order2OneCore(Rts79 rts79) {
    return rts79.models.stream().map(model -> study(model, 2, 1)).toList();
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public NodalResult ivaiporaOrder3TwoCores() {
    return study(ivaipora, 3, 2);
  }

  /** Sixty times the states of order 3, in a quarter of the heap. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Fork(
      value = 1,
      jvmArgs = {"-Xmx64m", "-XX:+UseSerialGC"})
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public NodalResult ivaiporaOrder4In64Megabytes() {
    return study(ivaipora, 4, 2);
  }

  private static NodalResult study(Model model, int order, int threads) {
    return StudyRunner.run(
        NodalStudy.type().prepare(model, Map.of(), Map.of("order", Integer.toString(order))),
        threads,
        (done, planned) -> {});
  }
}
