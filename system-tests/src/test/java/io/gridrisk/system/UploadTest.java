package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a user's files, through all four services, to the indices. */
class UploadTest {
  private static final Path MODELS = Repository.resource("confnod/models.dat");
  private static final Path ONE_BUS = Repository.resource("confnod/one-bus.dat");

  private final Gateway gateway = SharedStack.get().gateway();

  @TempDir Path folder;

  @Test
  void confNodFilesGetTheirIndicesAndSubscribersAreTold() throws Exception {
    try (EventStream events = new EventStream(gateway, "")) {
      JsonNode stored = Json.body(gateway.upload(ONE_BUS, MODELS), 200).get("models");
      assertThat(stored).hasSize(1);
      String id = stored.get(0).get("id").asText();

      JsonNode event = events.awaitIndices(id, 1);

      // Once told, a subscriber must find them at once.
      JsonNode result = gateway.get("/api/models/" + id + "/indices").get("result");
      Substations.assertOneBusIndices(result, 0.1);
      assertThat(event.at("/headline/totalLossProbability"))
          .isEqualTo(result.at("/events/total/probability"));
    }
  }

  @Test
  void theWorkedExampleMeetsTableV2OfTheThesis() throws Exception {
    Path substation =
        Files.copy(
            Repository.shared("data/arentz-2001/worked-example.dat"), folder.resolve("thesis.dat"));
    JsonNode stored =
        Json.body(
            gateway.upload(substation, Repository.shared("data/arentz-2001/models.dat")), 200);

    String study = gateway.startStudy(stored.at("/models/0/id").asText(), Map.of("order", 3));

    JsonNode result = gateway.awaitStudy(study, "done").get("result");
    List<Double> printed = List.of(2.85307e-4, 2.85388e-4, 2.85307e-4, 8.13999e-8);
    assertThat(result.get("terminals")).hasSameSizeAs(printed);
    for (int i = 0; i < printed.size(); i++) {
      assertThat(result.at("/terminals/" + i + "/probability").asDouble())
          .isCloseTo(printed.get(i), withinPercentage(2e-4));
    }
  }

  @Test
  void oneBadFileStopsTheWholeUploadAndIsNamedWithItsLine() throws Exception {
    Path good =
        Files.writeString(
            folder.resolve("good.json"), Substations.oneBus("beside-bad", 1).toString());
    Path bad =
        Files.writeString(
            folder.resolve("dangling.dat"), Repository.read(ONE_BUS).replace("902 702", "902 799"));

    JsonNode problem = ProblemDocuments.of(gateway.upload(good, bad, MODELS), 422);

    assertThat(problem.get("problems"))
        .anySatisfy(
            found -> {
              assertThat(found.get("file").asText()).isEqualTo("dangling.dat");
              assertThat(found.get("line").asInt()).isEqualTo(14);
              assertThat(found.get("cause").asText()).contains("799");
            });
    assertThat(gateway.modelIds()).doesNotContain("beside-bad");
  }

  @Test
  void aSubstationOf400ElementsAnd40TerminalsEqualsTheCommandLine() throws Exception {
    JsonNode model = Substations.large("large");
    assertThat(model.get("elements")).hasSize(402);
    Map<String, Integer> options = Map.of("order", 2);
    try {
      int version = gateway.put(model);
      assertThat(gateway.awaitIndices("large", version).get("terminals")).hasSize(40);

      JsonNode result =
          gateway.awaitStudy(gateway.startStudy("large", options), "done").get("result");

      assertThat(result.toString().length())
          .as("more than a Kafka record holds")
          .isGreaterThan(1 << 20);
      Path file = Files.writeString(folder.resolve("large.json"), model.toString());
      LongStudy.assertIdentical("", result, LongStudy.analyze(file, options));
    } finally {
      gateway.request().delete("/api/models/large");
    }
  }
}
