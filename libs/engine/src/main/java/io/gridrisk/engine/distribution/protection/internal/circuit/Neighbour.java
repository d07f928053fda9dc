package io.gridrisk.engine.distribution.protection.internal.circuit;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.internal.Radial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * What lies beyond a tie, as a voltage behind an impedance.
 *
 * @param section at whose end the tie is
 * @param sagPu how far the neighbour's own lowest voltage lies below that at the tie
 * @param supplier the same for ties that draw on one spare capacity
 */
record Neighbour(
    int section,
    Line line,
    double voltagePu,
    double sagPu,
    double emergencyKva,
    double continuousKva,
    int supplier) {

  static List<Neighbour> all(Layout own, List<String> warnings) {
    Layouts network = own.network;
    Radial radial = network.radial;
    List<Neighbour> neighbours = new ArrayList<>();
    for (Layouts.Crossing tie : network.tiesOf(own.head)) {
      Source source = radial.model.sources().get(radial.sourceAt[tie.far()]);
      String subject =
          "The tie of feeder "
              + own.id
              + " at node "
              + own.endNodes[own.sectionOf(tie.near())]
              + " to source "
              + source.id();
      if (!Objects.equals(source.nominalKv(), own.kv)) {
        warnings.add(subject + " takes no transfer: that source's nominalKv is absent or another.");
        continue;
      }
      Neighbour neighbour = beyond(own, tie, source);
      if (neighbour == null) {
        warnings.add(
            subject
                + " takes no transfer: an impedance beyond it is missing, or the power flow there does not converge.");
        continue;
      }
      if (Double.isInfinite(neighbour.emergencyKva())) {
        warnings.add(subject + " has no capacityKva or ampacity, so its capacity is not limited.");
      }
      neighbours.add(neighbour);
    }
    return neighbours;
  }

  private static @Nullable Neighbour beyond(Layout own, Layouts.Crossing tie, Source source) {
    Layouts network = own.network;
    Radial radial = network.radial;
    Complex ohm = Lines.ohm(source.resistanceOhm(), source.reactanceOhm());
    double voltagePu = Objects.requireNonNullElse(source.voltagePu(), 1.0);
    double sagPu = 0;
    double spareA = Double.POSITIVE_INFINITY;
    Lines dead = network.lines(own.kv);
    for (int row : tie.tie().deadSections) {
      Line line = dead.of(row);
      ohm = ohm.add(line.positive);
      spareA = Math.min(spareA, line.ampacityA);
    }
    if (!dead.withoutImpedance.isEmpty()) {
      return null;
    }
    int head = network.headAt[tie.far()];
    if (radial.parent[head] != NONE) {
      Layout other = new Layout(network, head);
      PowerFlow flow = new PowerFlow(new Circuit(other, List.of()));
      if (other.lacksImpedances() || !flow.ladder.solve()) {
        return null;
      }
      voltagePu = flow.voltagePu(other.sectionOf(tie.far()));
      sagPu = Math.max(0, voltagePu - flow.lowestVoltagePu());
      for (int i = other.sectionOf(tie.far()); i != NONE; i = other.parent[i]) {
        ohm = ohm.add(other.lines[i].positive);
        spareA = Math.min(spareA, other.lines[i].ampacityA - flow.currentA(i));
      }
    }
    // Moving load between two feeders of one source adds nothing to that source.
    boolean limited = !source.equals(own.source);
    double emergency =
        limited
            ? Objects.requireNonNullElse(
                source.capacityKva(),
                Objects.requireNonNullElse(
                    source.continuousCapacityKva(), Double.POSITIVE_INFINITY))
            : Double.POSITIVE_INFINITY;
    double continuous =
        limited ? Objects.requireNonNullElse(source.continuousCapacityKva(), emergency) : emergency;
    int root = radial.vertexOfSource[radial.sourceAt[head]];
    double takenKva =
        network.loadsBelow(root).map(network::peakKva).reduce(Complex.ZERO, Complex::add).norm();
    return new Neighbour(
        own.sectionOf(tie.near()),
        Line.transposed(ohm, ohm, spareA),
        voltagePu,
        sagPu,
        Math.min(emergency - takenKva, Math.sqrt(3) * own.kv * spareA),
        continuous - takenKva,
        Double.isFinite(continuous) ? root : head);
  }
}
