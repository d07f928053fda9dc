package io.gridrisk.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.json.JsonModelReader;
import io.gridrisk.formats.internal.tables.CsvSheet;
import io.gridrisk.formats.internal.tables.Sheet;
import io.gridrisk.formats.internal.tables.TableReader;
import io.gridrisk.formats.internal.tables.WorkbookReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A kind with every shape that a model may have, to show that binding needs only its record. */
class OtherKindsTest {
  enum Device {
    FUSE,
    REMOTE_SWITCH
  }

  record Defaults(@Nullable Double switchingHours, boolean fuseSaving) {}

  record Section(
      String id,
      double lengthKm,
      int customers,
      @Nullable Device device,
      @Nullable Boolean buried) {}

  record Network(
      String id,
      @Nullable String name,
      double baseMva,
      @Nullable Defaults defaults,
      List<Section> sections,
      List<Section> ties,
      List<Double> loadShape)
      implements Model {
    @Override
    public String kind() {
      return "network";
    }

    @Override
    public List<Problem> problems() {
      return IntStream.range(0, loadShape.size())
          .filter(hour -> loadShape.get(hour) < 0)
          .mapToObj(hour -> Problem.error("loadShape", hour, "The load is negative.", "Mend it."))
          .toList();
    }
  }

  private static final List<Kind> KINDS = List.of(new Kind("network", Network.class, Set.of()));

  private static Model read(List<InputFile> files) {
    Findings findings = new Findings();
    InputFile first = files.get(0);
    if (first.name().endsWith(".json")) {
      JsonModelReader.read(first.name(), Text.of(first, findings), KINDS, findings);
    } else if (first.name().endsWith(".xlsx")) {
      WorkbookReader.read(first, KINDS, findings);
    } else {
      List<Sheet> sheets =
          files.stream().<Sheet>map(f -> new CsvSheet(f.name(), Text.of(f, findings))).toList();
      TableReader.read("csv", "n", sheets, KINDS, findings);
    }
    return findings.result().models().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.json", "n.xlsx", "n/"})
  void randomModelsSurviveToTheBit(String name) {
    Random random = new Random(1);
    List<Section> sections = new ArrayList<>();
    List<Double> shape = new ArrayList<>(List.of(1.234, 1.0, 0.0));
    for (int i = 0; i < 12_000; i++) {
      double length = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      sections.add(
          new Section(
              "0" + i,
              length,
              random.nextInt(),
              i % 3 == 2 ? null : Device.values()[i % 3],
              i % 4 == 0 ? null : i % 2 == 0));
      shape.add(random.nextDouble());
    }
    Network network =
        new Network("n", null, 100.125, new Defaults(1.5, true), sections, List.of(), shape);
    assertThat(read(Fixtures.written(network, name))).isEqualTo(network);
  }

  @Test
  void whatIsOptionalMayBeAbsent() {
    assertThat(
            read(
                List.of(
                    Fixtures.file(
                        "n.json", "{\"kind\":\"network\",\"id\":\"n\",\"baseMva\":100}"))))
        .isEqualTo(new Network("n", null, 100, null, List.of(), List.of(), List.of()));
  }

  @Test
  void problemsInEveryShapeHaveTheirLines() {
    String json =
        """
        {"kind": "network", "id": "n",
         "defaults": {"switchingHour": 1},
         "loadShape": [0.5, "high",
                       -1]}
        """;
    assertThatThrownBy(() -> read(List.of(Fixtures.file("n.json", json))))
        .hasMessageContainingAll(
            ":1: error: There is no baseMva",
            ":2: error: \"switchingHour\"",
            ":3: error: A value of loadShape",
            ":4: error: The load is negative");
  }
}
