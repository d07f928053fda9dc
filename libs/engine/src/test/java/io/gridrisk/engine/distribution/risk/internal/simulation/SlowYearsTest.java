package io.gridrisk.engine.distribution.risk.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.engine.distribution.Policy;
import io.gridrisk.engine.distribution.feeder.RandomNetworks;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.risk.Payment;
import io.gridrisk.engine.distribution.risk.RiskResult;
import io.gridrisk.engine.distribution.risk.RiskStudy;
import io.gridrisk.engine.distribution.risk.internal.FailureEvents;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import io.gridrisk.engine.internal.RandomStreams;
import io.gridrisk.engine.internal.StudyInput;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The twin takes the same faults, and follows each load by itself through each month. */
class SlowYearsTest {
  private static final int YEARS = 100;

  @Test
  void loadsSetsAndCompensationMeetTheTwin() {
    double compensated = 0;
    for (int seed = 0; seed < 15; seed++) {
      RiskSetup setup = setup(seed);
      Simulation simulation = new Simulation(setup);
      RiskResult result = simulation.merge(List.of(simulation.run(new Shard(0, YEARS))));
      Map<String, Double> slow = new HashMap<>();
      FaultYear year = new FaultYear(setup.events, setup.options, RandomStreams.of(1, 0));
      for (int i = 0; i < YEARS; i++) {
        year.draw();
        for (int row : setup.network.blocks.radial.loads.members) {
          follow(setup, year, row, slow);
        }
      }

      for (RiskResult.LoadRisk load : result.loads()) {
        RiskResult.BlockRisk block = result.blocks().get(load.block());
        assertMeets(block.fic().mean(), slow, "fic " + load.id());
        assertMeets(block.dicHours().mean(), slow, "dic " + load.id());
        assertMeets(block.dmicHours().mean(), slow, "dmic " + load.id());
      }
      for (RiskResult.SetRisk set : result.sets()) {
        assertMeets(set.saidiHours().mean() * (double) set.customers(), slow, "hours " + set.id());
      }
      assertMeets(result.cemi().get(2).share() * (double) result.customers(), slow, "cemi3");
      assertMeets(
          result.celidSingle().get(2).share() * (double) result.customers(), slow, "single4");
      assertMeets(result.celidTotal().get(2).share() * (double) result.customers(), slow, "total4");
      for (Payment payment : result.payments()) {
        assertMeets(payment.mean(), slow, payment.rule() + " " + payment.set());
        if (payment.sections().size() < 20) {
          assertMeets(
              payment.sections().stream().mapToDouble(Payment.Cause::mean).sum(),
              slow,
              payment.rule() + " " + payment.set());
        }
        compensated += payment.mean();
      }
    }
    assertThat(compensated).isPositive();
  }

  private static void assertMeets(double fast, Map<String, Double> slow, String key) {
    assertThat(fast)
        .as(key)
        .isCloseTo(slow.getOrDefault(key, 0.0) / YEARS, within(1e-9 * (1 + fast)));
  }

  private static void follow(RiskSetup setup, FaultYear year, int row, Map<String, Double> sums) {
    Load load = setup.network.model().loads().get(row);
    int block = setup.network.blocks.ofLoad(row);
    FailureEvents events = setup.events;
    double[] fic = new double[12];
    double[] dic = new double[12];
    double[] dmic = new double[12];
    for (int fault = 0; fault < year.size; fault++) {
      for (int span = events.firstSpan[year.event[fault]];
          span < events.firstSpan[year.event[fault] + 1];
          span++) {
        if (events.from[span] <= block && block < events.to[span]) {
          int month = year.month[fault];
          fic[month]++;
          dic[month] += year.hours(fault, span);
          dmic[month] = Math.max(dmic[month], year.hours(fault, span));
        }
      }
    }
    double count = Arrays.stream(fic).sum();
    double hours = Arrays.stream(dic).sum();
    double longest = Arrays.stream(dmic).max().orElseThrow();
    double customers = load.customers();
    sums.merge("fic " + load.id(), count, Double::sum);
    sums.merge("dic " + load.id(), hours, Double::sum);
    sums.merge("dmic " + load.id(), longest, Double::sum);
    sums.merge("hours " + load.set(), customers * hours, Double::sum);
    sums.merge("cemi3", count >= 3 ? customers : 0, Double::sum);
    sums.merge("single4", longest >= 4 ? customers : 0, Double::sum);
    sums.merge("total4", hours >= 4 ? customers : 0, Double::sum);
    for (Rule rule : customers > 0 ? setup.money.compensations() : List.<Rule>of()) {
      double owed = customers * setup.money.compensation(rule, load).ofYear(dic, fic, dmic, 0);
      sums.merge(rule.key + " null", owed, Double::sum);
      if (load.set() != null) {
        sums.merge(rule.key + " " + load.set(), owed, Double::sum);
      }
    }
  }

  private static RiskSetup setup(int seed) {
    Distribution model = RandomNetworks.of(seed, Policy.values()[seed % 3]);
    Map<String, String> options =
        Networks.options(
            "compensation=both",
            "monthlyCharge=40",
            "saifiLimit=2",
            "saidiLimitHours=2",
            "stormDaysPerYear=2",
            "stormShare=0.5");
    StudyInput input = new StudyInput(RiskStudy.type(), model, options);
    return new RiskSetup(
        PreparedNetwork.of(RiskStudy.type(), model, Map.of(), options, unread -> {}),
        RiskOptions.read(input),
        new Money(input, model, true));
  }
}
