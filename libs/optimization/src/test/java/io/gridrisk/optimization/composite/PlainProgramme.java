package io.gridrisk.optimization.composite;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.gridrisk.engine.grid.Branch;
import io.gridrisk.engine.grid.Bus;
import io.gridrisk.engine.grid.Generator;
import io.gridrisk.engine.grid.Grid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The slow twin of the judge: one textbook linear programme in voltage angles for the whole grid,
 * with no screening, islands or distribution factors. The model is kept, and only its bounds
 * change, which is the quickest way to solve one programme for each sample.
 */
public final class PlainProgramme implements AutoCloseable {
  private static final double FREE = Double.POSITIVE_INFINITY;

  static {
    Loader.loadNativeLibraries();
  }

  private final Grid grid;
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final Map<String, MPConstraint> balances = new HashMap<>();
  private final Map<String, MPVariable> sheds = new HashMap<>();
  private final List<MPVariable> outputs = new ArrayList<>();
  private final List<MPVariable> flows = new ArrayList<>();
  private final List<MPConstraint> laws = new ArrayList<>();

  public PlainProgramme(Grid grid) {
    this.grid = grid;
    Map<String, MPVariable> angles = new HashMap<>();
    for (Bus bus : grid.buses()) {
      angles.put(bus.id(), solver.makeNumVar(-1e5, 1e5, ""));
      balances.put(bus.id(), solver.makeConstraint());
      sheds.put(bus.id(), inject(bus.id(), solver.makeNumVar(0, 0, "")));
      solver.objective().setCoefficient(sheds.get(bus.id()), 1);
    }
    grid.generators().forEach(unit -> outputs.add(inject(unit.bus(), solver.makeNumVar(0, 0, ""))));
    for (Branch branch : grid.branches()) {
      MPVariable flow = inject(branch.to(), solver.makeNumVar(0, 0, ""));
      balances.get(branch.from()).setCoefficient(flow, -1);
      MPConstraint law = solver.makeConstraint();
      law.setCoefficient(flow, branch.reactancePu());
      law.setCoefficient(angles.get(branch.from()), -1);
      law.setCoefficient(angles.get(branch.to()), 1);
      flows.add(flow);
      laws.add(law);
    }
    solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
  }

  /** The least total shedding. {@code out} is by generator, then by branch. */
  public double shedMw(boolean[] out, double loadFraction) {
    for (Bus bus : grid.buses()) {
      double loadMw = bus.loadMw() * loadFraction;
      balances.get(bus.id()).setBounds(loadMw, loadMw);
      sheds.get(bus.id()).setUb(loadMw);
    }
    for (int g = 0; g < outputs.size(); g++) {
      Generator unit = grid.generators().get(g);
      outputs.get(g).setUb(out[g] ? 0 : unit.capacityMw());
    }
    for (int b = 0; b < flows.size(); b++) {
      boolean open = out[outputs.size() + b];
      double limitMw =
          open ? 0 : Objects.requireNonNullElse(grid.branches().get(b).ratingMw(), FREE);
      flows.get(b).setBounds(-limitMw, limitMw);
      laws.get(b).setBounds(open ? -FREE : 0, open ? FREE : 0);
    }
    return solve();
  }

  /**
   * By bus: a second programme holds the total and moves it to the cheapest loads. Call it once.
   */
  Map<String, Double> shedByBusMw(double loadFraction) {
    MPConstraint total =
        solver.makeConstraint(
            0, shedMw(new boolean[outputs.size() + flows.size()], loadFraction) + 1e-9);
    List<Bus> cheapestFirst =
        grid.buses().stream()
            .filter(bus -> bus.loadMw() > 0)
            .sorted(Comparator.comparing(Bus::interruptionCostPerMwh).thenComparing(Bus::id))
            .toList();
    for (int rank = 0; rank < cheapestFirst.size(); rank++) {
      total.setCoefficient(sheds.get(cheapestFirst.get(rank).id()), 1);
      solver.objective().setCoefficient(sheds.get(cheapestFirst.get(rank).id()), rank);
    }
    solve();
    Map<String, Double> byBus = new HashMap<>();
    sheds.forEach((bus, shed) -> byBus.put(bus, shed.solutionValue()));
    byBus.values().removeIf(mw -> mw < 1e-5);
    return byBus;
  }

  @Override
  public void close() {
    solver.delete();
  }

  private MPVariable inject(String bus, MPVariable variable) {
    balances.get(bus).setCoefficient(variable, 1);
    return variable;
  }

  private double solve() {
    MPSolver.ResultStatus status = solver.solve();
    if (status == MPSolver.ResultStatus.ABNORMAL) {
      solver.reset();
      status = solver.solve();
    }
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException(status.toString());
    }
    return solver.objective().value();
  }
}
