package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.gridrisk.engine.Published;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.distribution.feeder.FeederResult.Indices;
import io.gridrisk.engine.distribution.feeder.FeederResult.LoadIndices;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * RBTS Bus 2 and Bus 4 in cases A to F, with lines and with cables, against the figures of Allan et
 * al. (1991) and against an independent recomputation of the rest.
 */
class RbtsDistributionDataTest {
  private final Map<List<String>, FeederResult> results = new HashMap<>();

  @Test
  @Tag(Published.TAG)
  void everyPublishedSystemFigureIsMetToItsPrintedDigits() {
    Published allan = new Published("Allan et al. (1991): RBTS Bus 2 and Bus 4, system indices");
    int figures = 0;
    for (NamedCsvRecord row : rows("published_system_indices.csv")) {
      Indices system = study(row.getField("network"), row).system();
      for (Map.Entry<String, Double> figure : new TreeMap<>(figures(system)).entrySet()) {
        String printed = row.getField(figure.getKey());
        if (!printed.isEmpty()) {
          String name =
              "%s, %s, case %s: %s"
                  .formatted(
                      row.getField("network"),
                      row.getField("construction"),
                      row.getField("case"),
                      figure.getKey());
          allan.toItsDigits(name, figure.getValue(), printed);
          figures++;
        }
      }
    }
    assertThat(figures).isEqualTo(30);
  }

  @Test
  @Tag(Published.TAG)
  void thePublishedLoadPointsAreMetWithinThePapersRounding() {
    List<NamedCsvRecord> rows = rows("bus2/published_load_points_case_A.csv");
    assertThat(rows).hasSize(44);
    Published allan = new Published("Allan et al. (1991): RBTS Bus 2, case A, load points");
    for (NamedCsvRecord row : rows) {
      LoadIndices load = load(study("bus2", row.getField("construction"), "A"), row);
      String name = row.getField("construction") + ", " + load.id();
      // LP6 is off by exactly 0.001: 0.249 is printed as 0.250.
      allan.within(
          name + ": failures a year",
          load.failuresPerYear(),
          row.getField("failures_per_year"),
          0.001 + 1e-12);
      allan.within(
          name + ": hours a year",
          load.outageHoursPerYear(),
          row.getField("unavailability_h_per_year"),
          0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({"bus2, 22", "bus4, 38"})
  void everyRecomputedLoadIsMet(String bus, int loads) {
    List<NamedCsvRecord> rows = rows(bus + "/recomputed_load_points.csv");
    assertThat(rows).hasSize(12 * loads);
    rows.forEach(row -> assertLoad(load(study(bus, row), row), row));
  }

  @ParameterizedTest
  @CsvSource({"bus2, 4", "bus4, 7"})
  void everyRecomputedFeederAndSystemIsMet(String bus, int feeders) {
    Map<String, Integer> decimals =
        Map.of("saifi", 6, "saidi_h", 6, "caidi_h", 5, "asai", 8, "ens_kwh", 2, "aens_kwh", 4);
    List<NamedCsvRecord> rows = rows(bus + "/recomputed_indices.csv");
    assertThat(rows).hasSize(12 * (feeders + 1));
    for (NamedCsvRecord row : rows) {
      FeederResult result = study(bus, row);
      String scope = row.getField("scope");
      Indices indices =
          result.feeders().stream()
              .filter(feeder -> feeder.id().equals(scope))
              .findFirst()
              .orElse(result.system());
      assertThat(indices.id()).isEqualTo(scope);
      assertThat(indices.customers()).isEqualTo(Long.parseLong(row.getField("customers")));
      figures(indices)
          .forEach(
              (name, value) ->
                  assertThat(value)
                      .as("%s of %s", name, row.getFields())
                      .isCloseTo(
                          number(row, name), within(0.501 * Math.pow(10, -decimals.get(name)))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus2", "bus4"})
  void theExamplesAreCaseAWithLines(String bus) {
    FeederResult example = FeederStudy.run(DistributionFilesTest.example("rbts-" + bus));
    FeederResult built = study(bus, "lines", "A");
    assertThat(List.of(example.loads(), example.feeders()))
        .usingRecursiveComparison()
        .ignoringFields("interruptionCost", "block")
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(List.of(built.loads(), built.feeders()));
  }

  private static LoadIndices load(FeederResult result, NamedCsvRecord row) {
    return result.loads().stream()
        .filter(each -> each.id().equals(row.getField("load_point")))
        .findFirst()
        .orElseThrow();
  }

  private static void assertLoad(LoadIndices load, NamedCsvRecord row) {
    assertThat(load.failuresPerYear())
        .as("%s", row.getFields())
        .isCloseTo(number(row, "failures_per_year"), within(1e-9));
    assertThat(load.outageHoursPerYear())
        .as("%s", row.getFields())
        .isCloseTo(number(row, "unavailability_h_per_year"), within(1e-9));
  }

  private static Map<String, Double> figures(Indices indices) {
    return Map.of(
        "saifi", indices.saifi(),
        "saidi_h", indices.saidiHours(),
        "caidi_h", indices.caidiHours(),
        "asai", indices.asai(),
        "ens_kwh", 1000 * indices.ensMwh(),
        "aens_kwh", indices.aensKwh());
  }

  private FeederResult study(String bus, NamedCsvRecord row) {
    return study(bus, row.getField("construction"), row.getField("case"));
  }

  /** Through our JSON, so that the reader is part of what is tested. */
  private FeederResult study(String bus, String construction, String letter) {
    return results.computeIfAbsent(
        List.of(bus, construction, letter),
        key -> {
          byte[] json = ModelJson.write(network(bus, construction, row("cases.csv", letter)));
          return FeederStudy.run((Distribution) ModelJson.read(new InputFile(bus, json)));
        });
  }

  private static Distribution network(String bus, String construction, NamedCsvRecord variant) {
    NamedCsvRecord line =
        row("components.csv", construction.equals("lines") ? "line_11kv" : "cable_11kv");
    Map<String, Source> sources = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    List<Device> devices = new ArrayList<>();
    for (NamedCsvRecord row : rows(bus + "/sections.csv")) {
      String from = row.getField("from_node");
      double km = number(row, "length_km");
      sections.add(
          Section.of(
              row.getField("section"),
              from,
              row.getField("to_node"),
              km,
              km * number(line, "failure_rate"),
              number(line, "repair_h")));
      if (from.startsWith("SP")) {
        sources.put(from, Source.of(from, from));
      }
      devices.addAll(devices(row, variant));
    }
    List<Load> loads = new ArrayList<>();
    double perYear = number(row("components.csv", "transformer_11_0.415kv"), "failure_rate");
    for (NamedCsvRecord row : rows(bus + "/load_points.csv")) {
      String id = row.getField("load_point");
      String node = is(row, "has_transformer") ? id + " LV" : id;
      if (!node.equals(id)) {
        sections.add(Section.of(id, id, node, 0, perYear, number(variant, "transformer_outage_h")));
      }
      int customers = Integer.parseInt(row.getField("customers"));
      loads.add(Load.of(id, node, customers, 1000 * number(row, "average_mw")));
    }
    if (is(variant, "alternative_supply")) {
      for (NamedCsvRecord row : rows(bus + "/ties.csv")) {
        String id = row.getField("tie");
        sections.add(Section.of(id, row.getField("node_a"), row.getField("node_b"), 0, 0, 0));
        devices.add(Device.of(id, Device.Type.SWITCH, id, row.getField("node_a")).open());
      }
    }
    Defaults defaults = Defaults.switchingIn(number(line, "switching_h"));
    return Distribution.of(bus, defaults, List.copyOf(sources.values()), sections, devices, loads);
  }

  /** A breaker is named after its feeder, which then takes its name. */
  private static List<Device> devices(NamedCsvRecord row, NamedCsvRecord variant) {
    String section = row.getField("section");
    String protection = row.getField("protection_at_from");
    List<Device> devices = new ArrayList<>();
    if (protection.equals("breaker") || (!protection.isEmpty() && is(variant, "lateral_fuses"))) {
      devices.add(
          Device.of(
              protection.equals("breaker") ? row.getField("feeder") : protection + section,
              Device.Type.valueOf(protection.toUpperCase(Locale.ROOT)),
              section,
              row.getField("from_node")));
    }
    for (String end : List.of("from", "to")) {
      if (is(variant, "disconnects") && is(row, "disconnect_at_" + end)) {
        devices.add(
            Device.of(end + section, Device.Type.SWITCH, section, row.getField(end + "_node")));
      }
    }
    return devices;
  }

  private static boolean is(NamedCsvRecord row, String column) {
    return row.getField(column).equals("1");
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  private static NamedCsvRecord row(String file, String key) {
    return rows(file).stream().filter(row -> row.getField(0).equals(key)).findFirst().orElseThrow();
  }

  private static List<NamedCsvRecord> rows(String file) {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(Fixtures.shared("public/rbts-distribution", file))) {
      return csv.stream().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
