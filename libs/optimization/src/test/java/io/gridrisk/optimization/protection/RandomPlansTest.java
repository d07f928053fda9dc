package io.gridrisk.optimization.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Generator;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.protection.internal.audit.Evaluation;
import io.gridrisk.optimization.protection.internal.solver.NoLayoutException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Plans for seeded random feeders, each built into its model and audited there. */
class RandomPlansTest {
  private static final int FEEDERS = 8;
  private static final int SECTIONS = 9;

  @Test
  void theEvaluatorFindsNoViolationAndTheOptimisersObjectives() {
    int solved = 0;
    for (int seed = 0; seed < FEEDERS; seed++) {
      try {
        check(seed);
        solved++;
      } catch (NoLayoutException none) {
        assertThat(none.remedy()).isNotBlank();
      }
    }
    assertThat(solved).isGreaterThan(FEEDERS / 2);
  }

  private static void check(int seed) throws NoLayoutException {
    Random random = new Random(7919L * seed + 1);
    Distribution model = feeder(random);
    int budget = 10_000 + random.nextInt(70_000);
    Map<String, String> options =
        new HashMap<>(
            Networks.options(
                "islanding=" + random.nextBoolean(),
                "remedy=" + List.of("none", "largerFuses", "instantaneous").get(random.nextInt(3)),
                "relayCurve=" + List.of("extremelyInverse", "veryInverse").get(random.nextInt(2)),
                "savingFault=" + List.of("least", "largest").get(random.nextInt(2)),
                "budget=" + budget));
    ProtectionSetup setup = new ProtectionSetup(model, Map.of(), options);
    Planner.Plan plan = new Planner(setup, setup.conditions(0)).plan(budget);
    Evaluation found = new Auditor(setup, setup.conditions(0)).evaluate(plan.devices());

    String name = "seed " + seed;
    assertThat(found.violations()).as(name).isEmpty();
    assertThat(found.indices().permanentSaidiHours())
        .as(name)
        .isCloseTo(plan.layout().saidiHours(), within(1e-6));
    assertThat(found.goal(1, 1)).as(name).isCloseTo(plan.saving().goal(), within(1e-6));

    options.put("mode", "audit");
    Distribution built =
        Networks.built(model, new SettingsTable(setup.feeders, plan.devices()).changes());
    ProtectionResult audit = ProtectionStudy.run(built, Map.of(), options);
    assertThat(audit.violations()).as(name).isEmpty();
    assertThat(audit.system().saidiHours())
        .as(name)
        .isCloseTo(found.indices().saidiHours(), within(1e-9));
    assertThat(audit.system().maifi()).as(name).isCloseTo(found.indices().maifi(), within(1e-9));
  }

  /** With a tie, a generator, and fuses and switches at either end of some sections. */
  private static Distribution feeder(Random random) {
    Distribution small = Networks.small();
    List<Section> sections = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    List<Device> devices =
        new ArrayList<>(List.of(Device.of("R", Device.Type.RECLOSER, "1", "n0")));
    for (int i = 1; i <= SECTIONS; i++) {
      String id = Integer.toString(i);
      String from = "n" + (i == 1 ? 0 : Math.max(1, i - 1 - random.nextInt(3)));
      double km = 0.5 + 2 * random.nextDouble();
      sections.add(
          Section.of(id, from, "n" + i, km, 0, 0)
              .withFailures(0.2 * km, 0.4 * km, 1.5 + 3 * random.nextDouble())
              .withImpedance(0.8 * km, 0.5 * km, null));
      loads.add(Load.of(id, "n" + i, 1 + random.nextInt(200), 20 + random.nextInt(150)));
      if (i > 1 && random.nextInt(3) == 0) {
        Device.Type type = random.nextBoolean() ? Device.Type.FUSE : Device.Type.SWITCH;
        devices.add(Device.of("D" + i, type, id, random.nextInt(3) == 0 ? "n" + i : from));
      }
    }
    String tied = "n" + (1 + random.nextInt(SECTIONS));
    sections.add(Section.of("tie", tied, "t", 0, 0, 0));
    devices.add(Device.of("NO", Device.Type.SWITCH, "tie", tied).open());
    Generator generator =
        Networks.generator("G", "n" + (1 + random.nextInt(SECTIONS)), 100 + random.nextInt(600));
    return small
        .withSections(sections)
        .withLoads(loads)
        .withDevices(devices)
        .withGenerators(List.of(generator));
  }
}
