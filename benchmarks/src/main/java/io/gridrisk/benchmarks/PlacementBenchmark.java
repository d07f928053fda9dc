package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.StudyFile;
import io.gridrisk.optimization.placement.AllPlans;
import io.gridrisk.optimization.placement.PlacementResult;
import io.gridrisk.optimization.placement.PlacementStudy;
import io.gridrisk.optimization.placement.Rivals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole placement studies on all processors, each in a new JVM. */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(value = 3, jvmArgs = "-Xmx768m")
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class PlacementBenchmark {
  /** The example: RBTS Bus 4 with penalties and network limits. */
  @State(Scope.Benchmark)
  public static class Bus4 {
    final Distribution model =
        (Distribution) Inputs.read("examples/rbts-bus4/rbts-bus4.json").get(0);
    final Map<String, String> options = optionsOf("examples/rbts-bus4/placement.json");
  }

  /** Mux Energia. */
  @State(Scope.Benchmark)
  public static class Mux {
    final Distribution model =
        (Distribution) Inputs.read("../shared/data/public/bdgd/mux-2024/mux-2024.gpkg").get(0);
  }

  /** The paper's 5,000 evaluations. */
  @Benchmark
  public PlacementResult bus4(Bus4 bus4) {
    Map<String, String> options = new HashMap<>(bus4.options);
    options.put("evaluations", "5000");
    return PlacementStudy.run(bus4.model, Map.of(), options);
  }

  /** 300 candidate sites, with network limits, ten years of growth and the default evaluations. */
  @Benchmark
  @Fork(value = 1, jvmArgs = "-Xmx768m")
  public PlacementResult mux(Mux mux) {
    return PlacementStudy.run(
        mux.model,
        Map.of(),
        Map.of(
            "sites", "all",
            "maxSites", "300",
            "policy", "patrol",
            "transferLimits", "true",
            "loadGrowth", "0.02",
            "method", "pearson",
            "saidiLimitHours", "8",
            "rewardPenaltyBase", "1000000"));
  }

  /** Holds the search against its rivals on Bus 4, or against every plan of the sites given. */
  public static void main(String[] args) {
    Bus4 bus4 = new Bus4();
    if (args.length == 0) {
      printHypervolumes(bus4);
    }
    for (String sites : args) {
      Map<String, String> options = new HashMap<>(bus4.options);
      options.put("sites", sites);
      AllPlans all = new AllPlans(bus4.model, options);
      for (int seed = 1; seed <= 10; seed++) {
        System.out.println(sites + ", seed " + seed + ": " + all.compare(seed));
      }
    }
  }

  private static void printHypervolumes(Bus4 bus4) {
    Rivals rivals = new Rivals(bus4.model, bus4.options);
    System.out.printf(
        Locale.ROOT, "greedy %.5f, to its end %.5f%n", rivals.greedy(false), rivals.greedy(true));
    for (int seed = 1; seed <= 10; seed++) {
      System.out.printf(
          Locale.ROOT,
          "seed %d: study %.5f, paper mutating genes %.5f, paper mutating children %.5f%n",
          seed,
          rivals.study(seed),
          rivals.paper(seed, true),
          rivals.paper(seed, false));
    }
  }

  private static Map<String, String> optionsOf(String file) {
    try {
      return StudyFile.read(new InputFile(file, Files.readAllBytes(Path.of(file)))).options();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
