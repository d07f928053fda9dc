package io.gridrisk.engine.distribution.feeder;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Capacitor;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.internal.FeederParts;
import io.gridrisk.engine.internal.Division;
import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The twin of the parts is the check and the study of the whole model. */
class FeederPartsTest {
  private static final Map<String, Model> STATION =
      Map.of(
          "station",
          Arrangement.SINGLE_BUS.generate(
              "station",
              List.of(
                  Element.of("in", ElementType.CIRCUIT, null),
                  Element.of("TA", ElementType.LOAD, null),
                  Element.of("TB", ElementType.LOAD, null)),
              Equipment.typical()));

  private final FeederParts study = new FeederParts();
  private final Map<Division.Part, FeederParts.Sums> known = new HashMap<>();

  @ParameterizedTest
  @EnumSource(Policy.class)
  void afterAnyEditsThePartsGiveTheVerdictAndTheBitsOfAFullRun(Policy policy) {
    int refused = 0;
    int accepted = 0;
    for (int seed = 0; seed < 15; seed++) {
      RandomEdits edits = new RandomEdits(seed, policy);
      Division division = study.divide(edits.model());
      for (int step = 0; step < 50; step++) {
        List<Division.Swap> swaps = edits.next();
        Distribution model = edits.model();
        boolean valid = Division.Refusal.of(model, model.problems()) == null;
        String place = "seed " + seed + ", step " + step + ": " + swaps;

        assertThat(division.apply(swaps, () -> model) == null).as(place).isEqualTo(valid);
        if (valid) {
          accepted++;
          assertThat(totals(merged(division)))
              .as(place)
              .isEqualTo(totals(FeederStudy.run(model, STATION, Map.of("detail", "indices"))));
        } else {
          refused++;
          edits.undo();
        }
        assertThat(division.parts()).as(place).isEqualTo(study.divide(edits.model()).parts());
      }
      known.clear();
    }
    assertThat(refused).isGreaterThan(80);
    assertThat(accepted).isGreaterThan(400);
  }

  @Test
  void aRateConcernsItsOwnFeederAlone() {
    assertThat(partsChangedBy(false, chain(false).sections().get(4).withFailures(0.5, null, 4.0)))
        .containsExactly("F2");
  }

  @Test
  void underTransferLimitsAnEditConcernsTheTieNeighboursToo() {
    assertThat(partsChangedBy(true, chain(true).sections().get(4).withImpedance(1, 1, null)))
        .containsExactly("F1", "F2", "F3");
  }

  @Test
  void losingTheLastCustomerIsRefusedThoughNoPieceHasAnError() {
    Distribution model = chain(false);
    Division division = study.divide(model);
    List<Division.Swap> swaps =
        model.loads().stream()
            .map(load -> new Division.Swap("loads", load.id(), load, null))
            .toList();

    assertThat(
            division.apply(
                swaps.subList(1, swaps.size()),
                () -> {
                  throw new AssertionError("The whole model was asked for.");
                }))
        .isNull();
    List<Division.Part> before = division.parts();
    assertThat(
            division
                .apply(swaps.subList(0, 1), () -> model.withLoads(List.of()))
                .errors()
                .get(0)
                .cause())
        .isEqualTo("Model chain has no loads.");
    assertThat(division.parts()).isEqualTo(before);
  }

  @Test
  void anEditThatLeavesACapacitorNowhereIsRefused() {
    Distribution model = chain(false);
    Division division = study.divide(model);
    Capacitor lost = new Capacitor("C", "nowhere", 100);
    assertThat(
            division.apply(
                List.of(new Division.Swap("capacitors", "C", null, lost)),
                () -> model.withCapacitors(List.of(lost))))
        .isNotNull();
    Section spur = Section.of("spur", "end0", "nowhere", 1, 0.1, 4);
    Distribution longer =
        model.withSections(Networks.plus(model.sections(), spur)).withCapacitors(List.of(lost));
    Division.Swap build = new Division.Swap("sections", "spur", null, spur);
    assertThat(
            division.apply(
                List.of(build, new Division.Swap("capacitors", "C", null, lost)), () -> longer))
        .isNull();
    assertThat(
            division
                .apply(List.of(build.inverse()), () -> model.withCapacitors(List.of(lost)))
                .errors()
                .get(0)
                .cause())
        .contains("Capacitor C is on node nowhere");
  }

  private List<String> partsChangedBy(boolean limited, Section edited) {
    Distribution model = chain(limited);
    Division division = study.divide(model);
    List<Division.Part> before = division.parts();
    assertThat(
            division.apply(
                List.of(
                    new Division.Swap("sections", edited.id(), model.sections().get(4), edited)),
                () -> model))
        .isNull();
    return division.parts().stream()
        .filter(part -> !before.contains(part))
        .flatMap(part -> part.own().stream())
        .toList();
  }

  /** Five feeders of one span, each tied to the next. */
  private static Distribution chain(boolean limited) {
    List<Source> sources = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    List<Device> devices = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    for (int f = 0; f < 5; f++) {
      sources.add(Source.of("F" + f, "head" + f));
      sections.add(Section.of("span" + f, "head" + f, "end" + f, 1, 0.1, 4));
      sections.add(Section.of("tie" + f, "end" + f, "end" + (f + 1), 0, 0, 0));
      devices.add(Device.of("open" + f, Device.Type.SWITCH, "tie" + f, "end" + (f + 1)).open());
      loads.add(Load.of("load" + f, "end" + f, 10, 10));
    }
    return Distribution.of(
        "chain",
        new Defaults(null, 1.0, null, null, null, null, null, null, limited, null, null, null),
        sources,
        sections,
        devices,
        loads);
  }

  private FeederResult merged(Division division) {
    return study.merge(
        "random",
        division.parts().stream()
            .map(part -> known.computeIfAbsent(part, unknown -> study.run(part, STATION)))
            .toList());
  }

  private static List<Object> totals(FeederResult result) {
    return List.of(result.system(), result.feeders(), result.sets());
  }
}
