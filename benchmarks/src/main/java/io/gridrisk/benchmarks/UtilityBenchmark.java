package io.gridrisk.benchmarks;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import io.gridrisk.formats.ModelReader;
import java.util.List;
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

/**
 * Many feeders, from the bytes of a JSON file to the full result, on one thread. The first shot is
 * cold.
 */
@State(Scope.Benchmark)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx2g", "-Xms2g", "-XX:+UseSerialGC"})
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
@SuppressWarnings("NullAway.Init")
public class UtilityBenchmark {
  @Param({"250000", "1000000"})
  public int sections;

  private InputFile file;

  /** Writes the file in memory. */
  @Setup
  public void write() {
    file = new InputFile("utility.json", ModelJson.write(Feeders.generate(sections / 5_000, true)));
  }

  @Benchmark
  public FeederResult readAndAnalyse() {
    return FeederStudy.run((Distribution) ModelReader.read(List.of(file)).models().get(0));
  }
}
