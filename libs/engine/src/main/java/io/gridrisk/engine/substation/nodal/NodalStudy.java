package io.gridrisk.engine.substation.nodal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.engine.internal.DeclaredStudy;
import io.gridrisk.engine.internal.StudyInput;
import io.gridrisk.engine.substation.Substation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Which terminals of a substation are lost, how often and for how long. */
public final class NodalStudy {
  static final String NAME = "nodal";

  private static final long STATES_PER_SHARD = 500_000;
  private static final long SAMPLES_PER_SHARD = 50_000;

  /** Bounds the memory that partials take, whatever the number of states. */
  private static final long MAX_ENUMERATION_SHARDS = 64;

  private static final StudyType<NodalShard, NodalPartial, NodalResult> TYPE =
      new DeclaredStudy<>(
          NAME,
          Substation.KIND,
          NodalOptions.HELP,
          NodalShard.class,
          NodalPartial.class,
          NodalStudy::prepare);

  private NodalStudy() {}

  /** The study type, for running shards elsewhere or with progress. */
  public static StudyType<?, ?, NodalResult> type() {
    return TYPE;
  }

  /** Runs the study to order 2, on all processors. */
  public static NodalResult run(Substation substation) {
    return run(substation, Map.of());
  }

  /**
   * Runs the study on all processors.
   *
   * @throws io.gridrisk.engine.InvalidInputException if the substation or an option is bad
   */
  public static NodalResult run(Substation substation, Map<String, String> options) {
    return StudyRunner.run(TYPE.prepare(substation, Map.of(), options));
  }

  private static Study<NodalShard, NodalPartial, NodalResult> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> options) {
    StudyInput input = new StudyInput(TYPE, model, options);
    NodalOptions read = NodalOptions.read(input);
    return new Prepared(NodalSetup.of((Substation) model, read, input.accept()));
  }

  private record Prepared(NodalSetup setup)
      implements Study<NodalShard, NodalPartial, NodalResult> {
    @Override
    public List<NodalShard> plan(List<NodalPartial> finished) {
      List<NodalShard> shards = new ArrayList<>();
      if (!finished.isEmpty()) {
        return shards;
      }
      long states = (long) setup.space().states();
      long parts =
          Math.min(MAX_ENUMERATION_SHARDS, 1 + (states * setup.stateCost() - 1) / STATES_PER_SHARD);
      for (long part = 0; part < parts; part++) {
        shards.add(new NodalShard(states * part / parts, states * (part + 1) / parts, 0, 0));
      }
      for (int stream = 0; stream * SAMPLES_PER_SHARD < setup.samples(); stream++) {
        long samples = Math.min(SAMPLES_PER_SHARD, setup.samples() - stream * SAMPLES_PER_SHARD);
        shards.add(new NodalShard(0, 0, samples, stream));
      }
      return shards;
    }

    @Override
    public NodalPartial run(NodalShard shard) {
      return shard.samples() > 0
          ? new NodalPartial(null, new Sampling(setup).run(shard.stream(), shard.samples()))
          : new NodalPartial(
              new Enumeration(setup, shard.firstRank(), shard.endRank()).run(), null);
    }

    @Override
    public NodalResult merge(List<NodalPartial> partials) {
      return new NodalReport(setup, new Totals(setup, partials)).result();
    }
  }
}
