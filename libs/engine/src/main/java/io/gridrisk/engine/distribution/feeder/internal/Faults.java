package io.gridrisk.engine.distribution.feeder.internal;

import io.gridrisk.engine.distribution.feeder.FeederResult.Fault;
import io.gridrisk.engine.distribution.feeder.FeederResult.Interruption;
import io.gridrisk.engine.distribution.feeder.FeederResult.Outcome;
import io.gridrisk.engine.distribution.internal.Effects;
import io.gridrisk.engine.distribution.internal.ImpactTable;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Responses;
import io.gridrisk.engine.distribution.internal.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Spells out the impact table for a result. */
final class Faults {
  private Faults() {}

  static List<Fault> of(ImpactTable table) {
    return IntStream.range(0, table.faults()).mapToObj(fault -> fault(table, fault)).toList();
  }

  private static Fault fault(ImpactTable table, int fault) {
    Responses responses = table.responses;
    int first = responses.firstOutcome(table.response(fault));
    Outcome[] outcomes = new Outcome[responses.firstOutcome(table.response(fault) + 1) - first];
    Arrays.setAll(outcomes, i -> outcome(table, fault, first + i));
    return new Fault(
        table.block(fault),
        fault < table.firstOutage ? null : table.network.blocks.id(table.block(fault)),
        table.perYear(fault),
        table.locationHours(fault),
        table.repairHours(fault),
        List.of(outcomes));
  }

  private static Outcome outcome(ImpactTable table, int fault, int outcome) {
    Responses responses = table.responses;
    int first = responses.firstGroup(outcome);
    Interruption[] interruptions = new Interruption[responses.firstGroup(outcome + 1) - first];
    Arrays.setAll(interruptions, i -> interruption(table, fault, outcome, first + i));
    return new Outcome(
        responses.probability(outcome),
        table.network.protectorId(responses.opened(outcome)),
        List.of(interruptions));
  }

  private static Interruption interruption(ImpactTable table, int fault, int outcome, int group) {
    Responses responses = table.responses;
    PreparedNetwork network = table.network;
    double hours =
        responses.hours(outcome, group, table.locationHours(fault), table.repairHours(fault));
    Step step =
        responses.stepTaken(outcome, group, table.locationHours(fault), table.repairHours(fault));
    return new Interruption(
        responses.from(group),
        responses.to(group) - 1,
        network.demand.customers(responses.from(group), responses.to(group)),
        hours,
        hours < Effects.sustainedHours(network.settings),
        step.word,
        step == Step.BACKFEED || step == Step.TRANSFER
            ? network.blocks.tieId(responses.tie(group))
            : null);
  }
}
