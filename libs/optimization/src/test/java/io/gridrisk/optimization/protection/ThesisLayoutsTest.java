package io.gridrisk.optimization.protection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gridrisk.engine.Published;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Inspection;
import io.gridrisk.engine.distribution.internal.SectionData;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.Margin.Rule;
import io.gridrisk.engine.distribution.protection.internal.audit.Costs;
import io.gridrisk.engine.distribution.protection.internal.audit.Criteria;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluation;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluator;
import io.gridrisk.engine.distribution.protection.internal.audit.Head;
import io.gridrisk.engine.distribution.protection.internal.audit.Indices;
import io.gridrisk.engine.distribution.protection.internal.audit.Installed;
import io.gridrisk.engine.distribution.protection.internal.audit.Relay;
import io.gridrisk.engine.distribution.protection.internal.audit.Stretch;
import io.gridrisk.engine.distribution.protection.internal.circuit.Circuit;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents.Fault;
import io.gridrisk.engine.distribution.protection.internal.circuit.FaultCurrents.Period;
import io.gridrisk.engine.distribution.protection.internal.circuit.PowerFlow;
import io.gridrisk.engine.distribution.protection.internal.curves.Sizing;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * The evaluator on the 15 layouts that Ferreira (2013) publishes for AL-1. The thesis's two
 * counting errors are applied here, and nowhere in the product.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ThesisLayoutsTest {
  private static final Path ROOT = Path.of(System.getProperty("gridrisk.root"));
  private static final double FAULT_OHM = 20;
  private static final double REPAIR_HOURS = 3;

  /** The five-year present values behind Table 3. */
  private static final Map<Device.Type, Costs.Price> PRICES =
      Map.of(
          Device.Type.RECLOSER, new Costs.Price(25_000, 1250, 5412),
          Device.Type.FUSE, new Costs.Price(1500, 300, 1299),
          Device.Type.SWITCH, new Costs.Price(2500, 500, 2165));

  private final List<Row> solutions = rows("solutions");
  private final List<Row> settings = rows("recloser_settings");
  private final List<Row> restoration = rows("restoration");
  private final Distribution model =
      (Distribution)
          ModelJson.read(
              new InputFile(
                  "al-1.json", Files.readAllBytes(ROOT.resolve("examples/al-1/al-1.json"))));
  private final SectionData data = requireNonNull(Inspection.of(model).radial()).data;
  private final Circuit circuit = Circuit.all(model).get(0);
  private final PowerFlow flow = PowerFlow.of(circuit.withGenerators(List.of()));
  private final List<Sizing.Ratings> ratings = ratings();
  private final Map<List<String>, Evaluation> evaluations = new HashMap<>();

  ThesisLayoutsTest() throws IOException {}

  private record Row(List<String> header, List<String> cells) {
    String text(String column) {
      return cells.get(header.indexOf(column));
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }

    boolean sameCase(Row other) {
      return cells.subList(0, 2).equals(other.cells.subList(0, 2));
    }
  }

  private static List<Row> rows(String table) throws IOException {
    Path folder = ROOT.resolve("../shared/data/ferreira-2013");
    assumeTrue(
        Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
        "../shared/data/ferreira-2013 is missing");
    List<List<String>> lines =
        Files.readAllLines(folder.resolve(table + ".csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
  }

  @Test
  @Tag(Published.TAG)
  void theReproducibleFiguresOfTheThesisAreReproduced() throws IOException {
    List<Row> expected =
        rows("expected").stream().filter(row -> row.text("status").equals("reproducible")).toList();

    assertThat(expected).hasSize(56);
    Published thesis = new Published("Ferreira (2013): AL-1, with its two counting errors applied");
    for (Row row : expected) {
      String name =
          "Scenario %s, %s: %s"
              .formatted(row.text("scenario"), row.text("case"), row.text("quantity"));
      thesis.within(name, figure(row), row.text("value"), row.number("tolerance"));
    }
  }

  @Test
  void theIndicesOfEveryLayoutAreThoseComputedIndependently() throws IOException {
    List<Row> expected = rows("computed_indices");

    assertThat(expected).hasSize(30);
    for (Row row : expected) {
      boolean asPublished = row.text("convention").equals("as_published");
      bounds(evaluate(row).indices(), asPublished)
          .forEach(
              (name, value) ->
                  assertThat(value)
                      .as("%s of %s", name, row.cells())
                      .isCloseTo(row.number(name), within(1e-5)));
    }
  }

  @Test
  void usersGetTheFinalIndicesWithEveryFaultCountedOnce() {
    Indices indices = evaluate(solutions.get(12), savingAsInTheText()).indices();

    // Scenario 5, CT60, computed independently of the product from the thesis's saved sections.
    assertThat(new double[] {indices.saidiHours(), indices.saifi(), indices.maifi()})
        .containsExactly(new double[] {5.6876, 3.2142, 5.1880}, within(1e-4));
  }

  @Test
  void thePublishedSlowDialsAndFusesAreSelective() {
    List<Margin> margins =
        solutions.stream().flatMap(row -> evaluate(row).margins().stream()).toList();
    List<Margin> relays =
        margins.stream()
            .filter(m -> m.rule() == Rule.RECLOSER_OVER_RECLOSER || m.rule() == Rule.BUS_BACKUP)
            .toList();

    assertThat(relays).hasSize(2 * (17 + 15)).allMatch(Margin::met);
    // The least margin, computed independently, is 0.28 s.
    assertThat(relays.stream().mapToDouble(m -> requireNonNull(m.actual())).min().orElseThrow())
        .isCloseTo(0.28, within(0.01));
    assertThat(margins.stream().filter(m -> m.rule() == Rule.FUSE_OVER_FUSE))
        .isNotEmpty()
        .allMatch(Margin::met);
  }

  @Test
  void theGeneratorsBlindTheBreakersGroundUnitInAPublishedLayout() {
    // Scenario 5, CT60. The thesis tests sensitivity on the whole fault current, not the relay's.
    Evaluation without = evaluate(solutions.get(12), currents(1));
    Evaluation with = evaluate(solutions.get(12));

    assertThat(with.newViolations(without))
        .anyMatch(m -> m.rule() == Rule.SENSITIVITY && "R1".equals(m.device()));
    assertThat(with.lostSavings(without)).isNotEmpty();
    assertThat(with.indices().saifi()).isGreaterThan(without.indices().saifi());
  }

  private double figure(Row row) {
    String quantity = row.text("quantity");
    return switch (quantity) {
      case "bus_fault_a" ->
          currents(1).amperes(FaultType.PHASE, DeviceCurrents.Level.LARGEST, 0, 0);
      case "customers" -> Arrays.stream(circuit.customers).sum();
      case "length_km" ->
          Arrays.stream(circuit.sectionRows)
              .mapToObj(model.sections()::get)
              .map(Section::lengthKm)
              .mapToDouble(km -> requireNonNull(km))
              .sum();
      case "cost_usd" ->
          Costs.of(existing(), row.text("case").equals("base") ? existing() : types(row), PRICES);
      case "reclosers" -> 1 + Collections.frequency(types(row).values(), Device.Type.RECLOSER);
      case "fuses" -> Collections.frequency(types(row).values(), Device.Type.FUSE);
      case "switches" -> Collections.frequency(types(row).values(), Device.Type.SWITCH);
      case "saidi", "saifi", "maifi" -> finalIndex(row, quantity);
      default -> requireNonNull(bounds(evaluate(row).indices(), true).get(quantity));
    };
  }

  /** The first error: the thesis leaves out the faults of section 1, which all customers feel. */
  private Map<String, Double> bounds(Indices indices, boolean asPublished) {
    double permanent = asPublished ? data.permanentPerYear[circuit.sectionRows[0]] : 0;
    double temporary = asPublished ? data.temporaryPerYear[circuit.sectionRows[0]] : 0;
    return Map.of(
        "saidi_permanent", indices.permanentSaidiHours() - REPAIR_HOURS * permanent,
        "saidi_max", indices.mostSaidiHours() - REPAIR_HOURS * permanent,
        "saifi_min", indices.leastSaifi() - permanent,
        "saifi_max", indices.mostSaifi() - permanent,
        "maifi_min", indices.leastMaifi() - temporary,
        "maifi_max", indices.mostMaifi() - temporary);
  }

  /**
   * The second error, on top of the first: a blown fuse counts once for each recloser above it. In
   * scenario 5, CT60, no fuse below the recloser in section 42 is saved, so those count twice.
   */
  private double finalIndex(Row row, String quantity) {
    Indices indices = evaluate(row, savingAsInTheText()).indices();
    Map<Integer, Device.Type> types = types(row);
    int recloser = circuit.indexOf("42");
    double twice = 0;
    for (int i = recloser; i < circuit.end[recloser]; i++) {
      int fuse = i;
      while (fuse > recloser && types.get(fuse) != Device.Type.FUSE) {
        fuse = circuit.parent[fuse];
      }
      if (fuse > recloser) {
        twice +=
            data.temporaryPerYear[circuit.sectionRows[i]]
                * Arrays.stream(circuit.customers, fuse, circuit.end[fuse]).sum()
                / Arrays.stream(circuit.customers).sum();
      }
    }
    double added = twice - data.permanentPerYear[circuit.sectionRows[0]];
    return switch (quantity) {
      case "saidi" -> indices.saidiHours() + REPAIR_HOURS * added;
      case "saifi" -> indices.saifi() + added;
      default -> indices.maifi() - data.temporaryPerYear[circuit.sectionRows[0]];
    };
  }

  /**
   * The thesis gives no fuse ratings, but names the sections that are saved in scenario 5, CT60.
   * These currents melt the fuse at once everywhere else.
   */
  private DeviceCurrents savingAsInTheText() {
    List<Integer> phase = sections("17");
    List<Integer> ground = sections("13 14 15 16 17 26");
    return (type, level, device, faulted) ->
        device != 0 && (type == FaultType.PHASE ? phase : ground).contains(faulted) ? 1 : 50_000;
  }

  private DeviceCurrents currents(int scenario) {
    Circuit running = circuit.withGenerators(model.generators().subList(0, scenario - 1));
    FaultCurrents slow = FaultCurrents.of(running, Period.TRANSIENT, FAULT_OHM);
    FaultCurrents fast = FaultCurrents.of(running, Period.SUBTRANSIENT, FAULT_OHM);
    return (type, level, device, faulted) -> {
      Fault largest = type == FaultType.PHASE ? Fault.MAX_PHASE : Fault.MAX_GROUND;
      Fault least = type == FaultType.PHASE ? Fault.MIN_PHASE : Fault.MIN_GROUND;
      return switch (level) {
        case LARGEST -> slow.throughA(largest, faulted, device);
        case LEAST -> slow.throughA(least, faulted, device);
        case SAVING -> fast.throughA(least, faulted, device);
      };
    };
  }

  private Evaluation evaluate(Row row) {
    return evaluations.computeIfAbsent(
        row.cells().subList(0, 2), key -> evaluate(row, currents((int) row.number("scenario"))));
  }

  private Evaluation evaluate(Row row, DeviceCurrents currents) {
    Map<Integer, Installed> devices = new HashMap<>();
    types(row)
        .forEach(
            (at, type) ->
                devices.put(
                    at,
                    type == Device.Type.FUSE
                        ? Installed.fuse(
                            "F" + circuit.sectionIds[at], requireNonNull(ratings.get(at).link()))
                        : Installed.plain("S" + circuit.sectionIds[at], type)));
    for (Row set : settings.stream().filter(row::sameCase).toList()) {
      String id = set.text("section");
      devices.put(
          circuit.indexOf(id),
          Installed.relay(
              "R" + id, Device.Type.RECLOSER, relay(set, "phase"), relay(set, "ground")));
    }
    return Evaluator.evaluate(
        IntStream.range(0, circuit.size).mapToObj(i -> stretch(i, row)).toList(),
        devices,
        currents,
        Criteria.THESIS);
  }

  private static Relay relay(Row set, String unit) {
    double fast = set.number("dial_50_" + unit);
    return new Relay(
        set.number("pickup_" + unit + "_a"),
        set.number("dial_51_" + unit),
        fast == 0 ? null : fast);
  }

  private List<Sizing.Ratings> ratings() {
    DeviceCurrents currents = currents(1);
    List<Sizing.Site> sites = new ArrayList<>();
    for (int i = 0; i < circuit.size; i++) {
      sites.add(
          new Sizing.Site(
              circuit.parent[i],
              !circuit.mainLine[i],
              flow.currentA(i),
              currents.amperes(FaultType.PHASE, DeviceCurrents.Level.LEAST, i, i),
              currents.amperes(FaultType.GROUND, DeviceCurrents.Level.LEAST, i, i),
              Sizing.Given.NOTHING));
    }
    return Sizing.of(sites, null);
  }

  /** With the transfers that were fitted to the thesis, which prints them only in figures. */
  private Stretch stretch(int i, Row row) {
    List<List<List<Integer>>> transfers =
        restoration.stream()
            .filter(way -> way.text("scenario").equals(row.text("scenario")))
            .filter(way -> way.text("section").equals(circuit.sectionIds[i]))
            .map(way -> way.text("needs_device_in"))
            .map(ids -> ids.isEmpty() ? List.<List<Integer>>of() : List.of(sections(ids)))
            .toList();
    return new Stretch(
        circuit.sectionIds[i],
        circuit.parent[i],
        (int) circuit.customers[i],
        data.permanentPerYear[circuit.sectionRows[i]],
        data.temporaryPerYear[circuit.sectionRows[i]],
        REPAIR_HOURS,
        0.75,
        1,
        flow.currentA(i),
        circuit.mainLine[i],
        false,
        transfers,
        i == 0 ? new Head(new Relay(800, 1.5, null), new Relay(400, 3.0, null), null, null) : null);
  }

  /** Without the breaker, as is {@link #existing()}. */
  private Map<Integer, Device.Type> types(Row row) {
    Row solution = solutions.stream().filter(row::sameCase).findFirst().orElseThrow();
    Map<Integer, Device.Type> types = new HashMap<>();
    sections(solution.text("reclosers")).forEach(at -> types.put(at, Device.Type.RECLOSER));
    sections(solution.text("fuses")).forEach(at -> types.put(at, Device.Type.FUSE));
    sections(solution.text("switches")).forEach(at -> types.put(at, Device.Type.SWITCH));
    types.remove(0);
    return types;
  }

  private Map<Integer, Device.Type> existing() {
    Map<Integer, Device.Type> types = new HashMap<>();
    model.devices().stream()
        .filter(device -> !device.normallyOpen())
        .forEach(device -> types.put(circuit.indexOf(device.section()), device.type()));
    types.remove(0);
    return types;
  }

  private List<Integer> sections(String ids) {
    return Arrays.stream(ids.split(" ", -1)).map(circuit::indexOf).toList();
  }
}
