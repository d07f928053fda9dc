package io.gridrisk.optimization.composite;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The least shedding in one island, as a linear programme for GLOP. A branch's limit becomes a row,
 * in distribution factors, only once a solution breaks it. Generation is measured from the starting
 * dispatch, so that the solver leaves alone what it need not move.
 */
final class CurtailmentProgramme {
  /** The cost of shedding 1 MW. The order of shedding adds less than 1, so it only breaks ties. */
  private static final double COST_PER_MW = 1e4;

  private static final int ROWS_AT_ONCE = 8;
  private static final double NEGLIGIBLE_FACTOR = 1e-11;
  private static final double NEGLIGIBLE_PRICE = 1e-6;

  /** The first is the quickest; the others are for a programme on which it loses precision. */
  private static final List<String> SETTINGS =
      List.of(
          "use_dual_simplex:true use_preprocessing:false use_scaling:false",
          "use_dual_simplex:false use_preprocessing:false use_scaling:false",
          "use_dual_simplex:false use_preprocessing:true use_scaling:true");

  static {
    Loader.loadNativeLibraries();
  }

  private final Dispatch dispatch;
  private final int island;
  private final MPSolver solver;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, MPConstraint> limits = new LinkedHashMap<>();
  private final double[] startOutputMw;

  /** By node: the injection with the starting dispatch and no shedding. */
  private final double[] startInjectionsMw;

  /** A variable that injects at a node: more generation, less of it, or the shedding of a load. */
  private record Column(MPVariable variable, int node, double sign, int load) {}

  private CurtailmentProgramme(Dispatch dispatch, int island, MPSolver solver) {
    this.dispatch = dispatch;
    this.island = island;
    this.solver = solver;
    startOutputMw = dispatch.outputMw.clone();
    startInjectionsMw = dispatch.outputMw.clone();
  }

  /** Replaces the island's generation and shedding with the optimal ones. */
  static void solve(Dispatch dispatch, int island) {
    MPSolver solver =
        new MPSolver("curtailment", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    try {
      new CurtailmentProgramme(dispatch, island, solver).run();
    } finally {
      solver.delete();
    }
  }

  private void run() {
    Topology topology = dispatch.topology;
    addColumns();
    double[] inIsland = new double[topology.nodes];
    for (int node = 0; node < topology.nodes; node++) {
      inIsland[node] = topology.islandOf[node] == island ? 1 : 0;
    }
    MPConstraint balance = addRow(inIsland, 0);
    while (addBrokenLimits()) {
      optimise();
      readSolution();
    }
    double[] prices = new double[topology.nodes];
    addPrices(prices, inIsland, balance);
    limits.forEach((branch, row) -> addPrices(prices, topology.distributionFactors(branch), row));
    for (int node = 0; node < topology.nodes; node++) {
      if (topology.islandOf[node] == island) {
        dispatch.wantsCapacity[node] = prices[node] > NEGLIGIBLE_PRICE;
      }
    }
  }

  private void addColumns() {
    Topology topology = dispatch.topology;
    for (int node = 0; node < topology.nodes; node++) {
      if (topology.islandOf[node] == island && dispatch.supplyMw[node] > 0) {
        addColumn(dispatch.supplyMw[node] - startOutputMw[node], node, 1, -1);
        addColumn(startOutputMw[node], node, -1, -1);
      }
    }
    int loads = dispatch.shedMw.length;
    for (int load = 0; load < loads; load++) {
      int node = dispatch.nodeOfLoad(load);
      if (node != Topology.CUT && topology.islandOf[node] == island) {
        startInjectionsMw[node] -= dispatch.demandMw(load);
        addColumn(dispatch.demandMw(load), node, 1, load);
      }
    }
    var objective = solver.objective();
    for (Column column : columns) {
      if (column.load() >= 0) {
        objective.setCoefficient(column.variable(), COST_PER_MW + (double) column.load() / loads);
      }
    }
    objective.setMinimization();
  }

  private void addColumn(double mostMw, int node, double sign, int load) {
    if (mostMw > 0) {
      columns.add(new Column(solver.makeNumVar(0, mostMw, ""), node, sign, load));
    }
  }

  /** Keeps a weighted sum of the injections within plus or minus the limit. */
  private MPConstraint addRow(double[] factors, double limitMw) {
    double startMw = 0;
    for (int node = 0; node < factors.length; node++) {
      startMw += factors[node] * startInjectionsMw[node];
    }
    MPConstraint row = solver.makeConstraint(-limitMw - startMw, limitMw - startMw);
    for (Column column : columns) {
      if (Math.abs(factors[column.node()]) > NEGLIGIBLE_FACTOR) {
        row.setCoefficient(column.variable(), column.sign() * factors[column.node()]);
      }
    }
    return row;
  }

  private boolean addBrokenLimits() {
    List<Integer> broken =
        IntStream.range(0, dispatch.flowsMw.length)
            .filter(b -> dispatch.overloadMw(b) > Dispatch.TOLERANCE_MW)
            .filter(b -> dispatch.topology.islandOfBranch(b) == island && !limits.containsKey(b))
            .boxed()
            .sorted(Comparator.comparingDouble(b -> -dispatch.overloadMw(b)))
            .limit(ROWS_AT_ONCE)
            .toList();
    for (int branch : broken) {
      limits.put(
          branch,
          addRow(dispatch.topology.distributionFactors(branch), dispatch.system.ratingsMw[branch]));
    }
    return !broken.isEmpty();
  }

  /** Shedding everything is always feasible, so any other status is the solver's failure. */
  private void optimise() {
    MPSolver.ResultStatus status = MPSolver.ResultStatus.NOT_SOLVED;
    for (String settings : SETTINGS) {
      solver.setSolverSpecificParametersAsString(settings);
      status = solver.solve();
      if (status == MPSolver.ResultStatus.OPTIMAL) {
        return;
      }
      solver.reset();
    }
    throw new IllegalStateException("The solver ended a curtailment programme as " + status + ".");
  }

  private void readSolution() {
    System.arraycopy(startOutputMw, 0, dispatch.outputMw, 0, startOutputMw.length);
    for (Column column : columns) {
      if (column.load() >= 0) {
        dispatch.shedMw[column.load()] = column.variable().solutionValue();
      } else {
        dispatch.outputMw[column.node()] += column.sign() * column.variable().solutionValue();
      }
    }
    dispatch.updateFlows();
  }

  /** A node's price is what one more MW there would save. */
  private static void addPrices(double[] prices, double[] factors, MPConstraint row) {
    double dual = row.dualValue();
    for (int node = 0; node < prices.length; node++) {
      prices[node] += dual * factors[node];
    }
  }
}
