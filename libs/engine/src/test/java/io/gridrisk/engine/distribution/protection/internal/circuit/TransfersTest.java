package io.gridrisk.engine.distribution.protection.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class TransfersTest {
  private static final TransferLimits LIMITS = TransferLimits.USUAL;

  @Test
  void theSearchEqualsTryingEveryPartitionWithANodalSolution() {
    Set<Integer> cutsSeen = new HashSet<>();
    for (int seed = 0; seed < 24; seed++) {
      Random random = new Random(seed);
      Circuits made = Circuits.random(random, 7, "flat");
      Map<String, String> tieNodes = new HashMap<>();
      for (int t = 0; t < 2 + seed % 2; t++) {
        double kva = 500 + 700 * random.nextDouble();
        tieNodes.put("T" + t, "n" + (7 - t));
        made.neighbour(
            "T" + t,
            "n" + (7 - t),
            new Complex(4, 5).multiply(0.2 + 1.5 * random.nextDouble()),
            kva,
            0.75 * kva);
      }
      Circuit circuit = made.circuit();
      Transfers transfers = Transfers.of(circuit, LIMITS);
      Map<List<String>, Boolean> known = new HashMap<>();
      for (int top = 0; top < circuit.size; top++) {
        List<Set<Integer>> working = new ArrayList<>();
        for (int mask = 0; mask < 1 << (circuit.end[top] - top - 1); mask++) {
          Set<Integer> open = bits(mask, top + 1);
          if (open.size() < 3
              && zones(circuit, top, open).stream()
                  .allMatch(zone -> known.computeIfAbsent(zone, z -> isFed(made, tieNodes, z)))) {
            working.add(open);
          }
        }
        assertThat(transfers.transferable(top)).as("seed %d", seed).isEqualTo(!working.isEmpty());
        if (!working.isEmpty()) {
          int fewest = working.stream().mapToInt(Set::size).min().orElseThrow();
          cutsSeen.add(fewest);
          assertThat(transfers.splitSets(top)).hasSize(fewest);
          assertThat(working).containsAll(choices(transfers.splitSets(top)));
          if (fewest == 1) {
            assertThat(choices(transfers.splitSets(top)))
                .containsAll(working.stream().filter(open -> open.size() == 1).toList());
          }
        }
      }
    }
    assertThat(cutsSeen).containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void reactivePowerRescuesATransferThatFailsOnVoltage() {
    // By hand: 100 ohms of load behind 6 + 25j is at 0.918 pu; 100 kvar add about 0.025.
    for (double maxKvar : new double[] {0, 100}) {
      Circuits made =
          new Circuits()
              .resistor("S", "a", 1_000)
              .neighbour("T", "a", new Complex(6, 25), 2_000, 2_000);
      made.generators.add(Circuits.generator("a", 1, maxKvar, false, false));
      assertThat(Transfers.of(made.circuit(), LIMITS).transferable(0)).isEqualTo(maxKvar > 0);
    }
  }

  @Test
  void aModelledNeighbourGivesOnlyWhatItsLinesHaveToSpareAndOnlyOnce() {
    // By hand: 100 A is 1,732 kVA. The neighbour has 1,000 of its own, so 500 more fit and 1,000 do
    // not.
    Circuits made =
        new Circuits().resistor("S", "a", 0).resistor("a", "b", 500).resistor("a", "c", 500);
    made.rows.source("T");
    made.resistor("T", "t", 1_000).rows.tie("bt", "b", "t").tie("ct", "c", "t");
    Circuit circuit = made.circuit();
    Transfers transfers = Transfers.of(circuit, LIMITS);
    assertThat(Stream.of("a", "b", "c").filter(id -> transfers.transferable(circuit.indexOf(id))))
        .containsExactly("b", "c");
  }

  @Test
  void anIslandNeedsPowerReactivePowerAndAGeneratorToFormIt() {
    // By hand: b has 300 kW, and a 200 kW more. 400 kVA carry b alone; with 150 more, both.
    Circuits made = new Circuits().resistor("S", "a", 200).resistor("a", "b", 300);
    made.generators.add(Circuits.generator("b", 400, 50, false, false));
    assertThat(Islanding.feasible(made.circuit(), LIMITS)).containsExactly(false, true);
    made.generators.add(
        new Generator(
            "solar", "a", 150, null, null, null, false, false, null, null, null, null, null, null,
            null, true));
    assertThat(Islanding.feasible(made.circuit(), LIMITS)).containsExactly(true, true);
    assertThat(
            Islanding.feasible(
                made.circuit().withGenerators(List.of(made.generators.get(1).times(10))), LIMITS))
        .containsExactly(false, false);
    made.capacitors.add(new Capacitor("C", "b", 200));
    assertThat(Islanding.feasible(made.circuit(), LIMITS)).containsExactly(false, false);
  }

  @Test
  void islandsOfOneGeneratorEqualANodalSolution() {
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      Circuits made = Circuits.random(new Random(seed), 6, "flat");
      double kva = 400 + 60 * seed;
      made.generators.clear();
      made.generators.add(Circuits.generator("n6", kva, 300, false, false));
      Circuit circuit = made.circuit();
      boolean[] feasible = Islanding.feasible(circuit, LIMITS);
      for (int top = 0; top < circuit.size; top++) {
        List<String> zone = zones(circuit, top, Set.of()).get(0);
        Complex supplied =
            zone.contains("n6")
                ? supplied(made, zone, "n6", new Complex(1e-6), Map.of(), 0.93)
                : Complex.NaN;
        assertThat(feasible[top])
            .isEqualTo(supplied.norm() <= kva && Math.abs(supplied.getImaginary()) <= 300);
        seen.add(feasible[top]);
      }
    }
    assertThat(seen).hasSize(2);
  }

  private static Set<Integer> bits(int mask, int first) {
    return IntStream.range(0, 8)
        .filter(bit -> (mask >> bit & 1) == 1)
        .mapToObj(bit -> first + bit)
        .collect(Collectors.toSet());
  }

  private static List<Set<Integer>> choices(List<int[]> sets) {
    List<Set<Integer>> all = List.of(Set.of());
    for (int[] set : sets) {
      all =
          all.stream()
              .flatMap(
                  chosen ->
                      Arrays.stream(set)
                          .mapToObj(
                              cut ->
                                  Stream.concat(chosen.stream(), Stream.of(cut))
                                      .collect(Collectors.toSet())))
              .toList();
    }
    return all;
  }

  private static List<List<String>> zones(Circuit circuit, int top, Set<Integer> open) {
    Map<Integer, List<String>> zones = new HashMap<>();
    for (int i = top; i < circuit.end[top]; i++) {
      int first = i;
      while (first != top && !open.contains(first)) {
        first = circuit.parent[first];
      }
      zones.computeIfAbsent(first, unused -> new ArrayList<>()).add(circuit.endNodes[i]);
    }
    return List.copyOf(zones.values());
  }

  private static boolean isFed(Circuits made, Map<String, String> tieNodes, List<String> zone) {
    return made.rows.sources.stream()
        .filter(source -> zone.contains(tieNodes.get(source.id())))
        .anyMatch(
            source -> {
              String node = tieNodes.get(source.id());
              Complex ohm = new Complex(source.resistanceOhm(), source.reactanceOhm());
              return supplied(made, zone, node, ohm, Map.of(), 0.90).norm() <= source.capacityKva()
                  && supplied(made, zone, node, ohm, made.outputs(), 0.93).norm()
                      <= source.continuousCapacityKva();
            });
  }

  /** In kVA; NaN if a voltage is out of bounds. */
  private static Complex supplied(
      Circuits made,
      List<String> zone,
      String node,
      Complex ohm,
      Map<String, Complex> givenKva,
      double minPu) {
    Nodal nodal = new Nodal(made.model(), zone).source(node, ohm).withLoads().solve(givenKva);
    Complex kva = Complex.ZERO;
    for (int phase = 0; phase < 3; phase++) {
      Complex volts = nodal.volts(node).getEntry(phase);
      kva =
          kva.add(
              volts
                  .multiply(
                      Nodal.phasor(phase)
                          .multiply(Nodal.PHASE_V)
                          .subtract(volts)
                          .divide(ohm)
                          .conjugate())
                  .divide(1_000));
    }
    return zone.stream()
            .mapToDouble(n -> Arrays.stream(nodal.voltagesPu(n)).sum() / 3)
            .allMatch(pu -> pu >= minPu && pu <= 1.05)
        ? kva
        : Complex.NaN;
  }
}
