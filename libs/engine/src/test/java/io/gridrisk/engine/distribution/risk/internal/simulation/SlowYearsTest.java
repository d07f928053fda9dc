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
import io.gridrisk.engine.distribution.risk.internal.Population;
import io.gridrisk.engine.distribution.risk.internal.RiskOptions;
import io.gridrisk.engine.distribution.risk.internal.RiskSetup;
import io.gridrisk.engine.distribution.risk.internal.money.Compensation;
import io.gridrisk.engine.distribution.risk.internal.money.Money;
import io.gridrisk.engine.distribution.risk.internal.money.PenaltyCurve;
import io.gridrisk.engine.distribution.risk.internal.money.Rule;
import io.gridrisk.engine.internal.RandomStreams;
import io.gridrisk.engine.internal.StudyInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The twin takes the same faults, and follows each load by itself through each month. */
class SlowYearsTest {
  private static final int YEARS = 60;

  private record Interruption(int event, int month, double hours) {}

  @Test
  void loadsSetsPaymentsAndTheirCausesMeetTheTwin() {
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
        charge(setup, year, slow);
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
        String key = payment.rule() + " " + payment.set();
        double[] byEvent = new double[setup.events.count];
        Arrays.setAll(byEvent, event -> slow.getOrDefault(key + " " + event, 0.0) / YEARS);
        List<Payment.Cause> causes = setup.causes(byEvent);
        assertThat(payment.sections()).hasSameSizeAs(causes);
        for (int i = 0; i < causes.size(); i++) {
          assertThat(payment.sections().get(i).mean())
              .isCloseTo(causes.get(i).mean(), within(1e-6));
        }
        compensated += payment.mean();
      }
    }
    assertThat(compensated).isPositive();
  }

  private static void assertMeets(double fast, Map<String, Double> slow, String key) {
    assertThat(fast)
        .as(key)
        .isCloseTo(slow.getOrDefault(key, 0.0) / YEARS, within(1e-9 * (1 + Math.abs(fast))));
  }

  private static void follow(RiskSetup setup, FaultYear year, int row, Map<String, Double> sums) {
    Load load = setup.network.model().loads().get(row);
    double[] fic = new double[12];
    double[] dic = new double[12];
    double[] dmic = new double[12];
    List<Interruption> interruptions = interruptions(setup, year, row);
    for (Interruption one : interruptions) {
      fic[one.month]++;
      dic[one.month] += one.hours;
      dmic[one.month] = Math.max(dmic[one.month], one.hours);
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
      Compensation terms = setup.money.compensation(rule, load);
      double owed = customers * terms.ofYear(dic, fic, dmic, 0);
      double[] monthly = new double[12];
      Arrays.setAll(monthly, m -> customers * terms.ofMonth(dic[m], fic[m], dmic[m]));
      double rest = owed - Arrays.stream(monthly).sum();
      book(sums, rule, load.set(), "", owed);
      for (Interruption one : interruptions) {
        double part =
            one.hours * (monthly[one.month] / dic[one.month] + (rest > 1e-9 ? rest / hours : 0));
        book(sums, rule, load.set(), " " + one.event, part);
      }
    }
  }

  /** The rules on each set's yearly indices. */
  private static void charge(RiskSetup setup, FaultYear year, Map<String, Double> sums) {
    for (int p = 1; p < setup.populations.size(); p++) {
      Population set = setup.populations.get(p);
      for (PenaltyCurve curve : setup.curves(p)) {
        double[] added = new double[setup.events.count];
        for (int row : setup.network.blocks.radial.loads.members) {
          Load load = setup.network.model().loads().get(row);
          double share = set.id.equals(load.set()) ? load.customers() / (double) set.customers : 0;
          interruptions(setup, year, row)
              .forEach(one -> added[one.event] += share * (curve.isOfSaifi() ? 1 : one.hours));
        }
        double index = Arrays.stream(added).sum();
        double amount = curve.amount(index);
        book(sums, curve.rule(), set.id, "", amount);
        for (int event = 0; amount > 1e-9 && event < added.length; event++) {
          book(sums, curve.rule(), set.id, " " + event, amount * added[event] / index);
        }
      }
    }
  }

  private static void book(
      Map<String, Double> sums, Rule rule, String set, String event, double amount) {
    sums.merge(rule.key + " null" + event, amount, Double::sum);
    sums.merge(rule.key + " " + set + event, amount, Double::sum);
  }

  private static List<Interruption> interruptions(RiskSetup setup, FaultYear year, int row) {
    FailureEvents events = setup.events;
    int block = setup.network.blocks.ofLoad(row);
    List<Interruption> found = new ArrayList<>();
    for (int fault = 0; fault < year.size; fault++) {
      int event = year.event[fault];
      for (int span = events.firstSpan[event]; span < events.firstSpan[event + 1]; span++) {
        if (events.from[span] <= block && block < events.to[span]) {
          found.add(new Interruption(event, year.month[fault], year.hours(fault, span)));
        }
      }
    }
    return found;
  }

  private static RiskSetup setup(int seed) {
    Distribution model = RandomNetworks.of(seed, List.of(Policy.values()).get(seed % 3));
    Map<String, String> options =
        Networks.options(
            "compensation=both",
            "annualRevenue=1e6",
            "rewardPenaltyBase=100",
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
