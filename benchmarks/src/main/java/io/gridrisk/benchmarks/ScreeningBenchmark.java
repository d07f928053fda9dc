package io.gridrisk.benchmarks;

import com.powsybl.contingency.Contingency;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.openloadflow.sa.OpenSecurityAnalysisParameters;
import com.powsybl.security.SecurityAnalysis;
import com.powsybl.security.SecurityAnalysisParameters;
import com.powsybl.security.SecurityAnalysisReport;
import com.powsybl.security.SecurityAnalysisRunParameters;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import io.gridrisk.optimization.composite.OutageScreening;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The DC flows after each branch outage of IEEE 118, by us and by PowSyBl Open Load Flow. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(186)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 4, time = 2)
public class ScreeningBenchmark {
  private static final double KV = 100;

  private final Grid grid = (Grid) Inputs.read("../shared/data/public/matpower/case118.m").get(0);
  private final OutageScreening ours = new OutageScreening(grid);
  private final Network network = network(grid);
  private final List<Contingency> contingencies =
      grid.branches().stream().map(b -> Contingency.line("line" + b.id())).toList();

  /** The two must compute the same flows, or their times mean nothing. */
  @Setup
  public void compareFlows() {
    Network copy = network(grid);
    copy.getLine("line" + grid.branches().get(0).id()).remove();
    LoadFlow.run(copy, new LoadFlowParameters().setDc(true));
    ours.flowsAfterFirstOutageMw()
        .forEach(
            (id, flowMw) -> {
              double theirsMw = copy.getLine("line" + id).getTerminal1().getP();
              if (!(Math.abs(theirsMw - flowMw) < 1e-6)) {
                throw new IllegalStateException(
                    "Branch " + id + ": " + flowMw + " against " + theirsMw);
              }
            });
  }

  @Benchmark
  public int gridRisk() {
    return ours.overloadingOutages();
  }

  @Benchmark
  public SecurityAnalysisReport openLoadFlow() {
    return securityAnalysis(false);
  }

  @Benchmark
  public SecurityAnalysisReport openLoadFlowFastMode() {
    return securityAnalysis(true);
  }

  private SecurityAnalysisReport securityAnalysis(boolean fast) {
    SecurityAnalysisParameters parameters =
        new SecurityAnalysisParameters()
            .setLoadFlowParameters(new LoadFlowParameters().setDc(true));
    parameters.addExtension(
        OpenSecurityAnalysisParameters.class,
        new OpenSecurityAnalysisParameters().setDcFastMode(fast));
    return SecurityAnalysis.run(
        network,
        contingencies,
        new SecurityAnalysisRunParameters().setSecurityAnalysisParameters(parameters));
  }

  /**
   * Every unit runs at the same fraction of its capacity, as ours do when nothing is overloaded.
   */
  private static Network network(Grid grid) {
    Network network = Network.create(grid.id(), "gridrisk");
    double loading =
        grid.buses().stream().mapToDouble(Bus::loadMw).sum()
            / grid.generators().stream().mapToDouble(Generator::capacityMw).sum();
    for (Bus bus : grid.buses()) {
      var level =
          network
              .newVoltageLevel()
              .setId("level" + bus.id())
              .setNominalV(KV)
              .setTopologyKind(TopologyKind.BUS_BREAKER)
              .add();
      level.getBusBreakerView().newBus().setId(bus.id()).add();
      level.newLoad().setId("load" + bus.id()).setBus(bus.id()).setP0(bus.loadMw()).setQ0(0).add();
    }
    for (Generator unit : grid.generators()) {
      network
          .getVoltageLevel("level" + unit.bus())
          .newGenerator()
          .setId("unit" + unit.id())
          .setBus(unit.bus())
          .setMinP(0)
          .setMaxP(unit.capacityMw())
          .setTargetP(loading * unit.capacityMw())
          .setVoltageRegulatorOn(true)
          .setTargetV(KV)
          .add();
    }
    for (Branch branch : grid.branches()) {
      network
          .newLine()
          .setId("line" + branch.id())
          .setBus1(branch.from())
          .setBus2(branch.to())
          .setR(0)
          .setX(branch.reactancePu() * KV * KV / 100)
          .add();
    }
    return network;
  }
}
