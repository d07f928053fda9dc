package io.gridrisk.events.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.events.CloudEvent;
import io.gridrisk.events.Part;
import io.gridrisk.events.ShardFinished;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.formats.StudyJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PreparedStudyTest {
  record Network(String id, String name, String kind, List<Problem> problems) implements Model {}

  record Draws(long seed, int count) {}

  record Mean(String study, String modelId, List<String> warnings, Map<String, Double> headline)
      implements StudyResult {}

  /** Three rounds. Each is seeded from the last, and has partials ten times as large. */
  static final class Sampling
      implements StudyType<Draws, double[], Mean>, Study<Draws, double[], Mean> {
    @Override
    public String name() {
      return "sampling";
    }

    @Override
    public String modelKind() {
      return "network";
    }

    @Override
    public List<Option> options() {
      return List.of();
    }

    @Override
    public Class<Draws> shardClass() {
      return Draws.class;
    }

    @Override
    public Class<double[]> partialClass() {
      return double[].class;
    }

    @Override
    public Sampling prepare(
        Model model, Map<String, Model> referenced, Map<String, String> options) {
      return this;
    }

    @Override
    public List<Draws> plan(List<double[]> finished) {
      long seed = finished.isEmpty() ? 1 : Arrays.hashCode(finished.get(finished.size() - 1));
      int count = (int) Math.pow(10, 3 + finished.size() / 2.0);
      return finished.size() == 6
          ? List.of()
          : List.of(new Draws(seed, count), new Draws(seed + 1, count));
    }

    @Override
    public double[] run(Draws shard) {
      return new Random(shard.seed()).doubles(shard.count()).toArray();
    }

    @Override
    public Mean merge(List<double[]> partials) {
      double mean = partials.stream().flatMapToDouble(Arrays::stream).average().orElseThrow();
      return new Mean(name(), "m", List.of(), Map.of("mean", mean));
    }
  }

  private static final StudySpec SPEC =
      new StudySpec(
          UUID.randomUUID(),
          "sampling",
          "m",
          false,
          Map.of(),
          Map.of("m", new StudySpec.Pin(1, "0")));

  private static PreparedStudy<?, ?, ?> prepare(String kind) {
    return PreparedStudy.of(
        new Sampling(), SPEC, Map.of("m", new Network("m", null, kind, List.of())));
  }

  @Test
  void roundsOverEventsGiveTheBytesOfARunInProcess() {
    PreparedStudy<?, ?, ?> study = prepare("network");
    List<byte[]> partials = new ArrayList<>();
    PreparedStudy.Step step = new PreparedStudy.Step(study.firstRound(SPEC), null, List.of());
    while (step.result() == null) {
      for (ShardRequested request : step.shards()) {
        assertThat(request.index()).isEqualTo(partials.size());
        ShardRequested received =
            (ShardRequested) CloudEvent.decode(CloudEvent.encode("test", request));
        partials.add(Part.join(study.run(received).stream().map(ShardFinished::partial).toList()));
      }
      step = study.next(SPEC, partials.stream());
    }

    assertThat(partials).hasSize(6);
    assertThat(StudyJson.write(step.result()))
        .isEqualTo(StudyJson.write(StudyRunner.run(new Sampling())));
  }

  @Test
  void aModelOfAnotherKindIsRefused() {
    assertThatThrownBy(() -> prepare("pipe"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Model m is a pipe");
  }
}
