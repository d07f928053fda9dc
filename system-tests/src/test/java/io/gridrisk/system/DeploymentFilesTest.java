package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the Kubernetes manifests and the Compose file, which no test runs, against the services.
 */
class DeploymentFilesTest {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final String SECRET = ".*_(PASSWORD|SECRET|TOKEN)";

  private static final List<JsonNode> manifests = new ArrayList<>();
  private static JsonNode compose;

  @BeforeAll
  static void readFiles() throws IOException {
    JsonNode kustomization = YAML.readTree(read("config/kubernetes/kustomization.yaml"));
    List<JsonNode> files = new ArrayList<>(Json.items(kustomization.get("resources")));
    files.addAll(kustomization.findValues("path"));
    for (JsonNode file : files) {
      manifests.addAll(
          YAML.readerFor(JsonNode.class)
              .<JsonNode>readValues(read("config/kubernetes/" + file.asText()))
              .readAll());
    }
    compose = YAML.readTree(read("docker-compose.yml"));
  }

  @Test
  void everyVariableIsOneThatTheServicesOrKafkaRead() throws IOException {
    StringBuilder code = new StringBuilder();
    for (String module : List.of("libs/events", "gateway", "contingency-service", "cli/launcher")) {
      try (Stream<Path> files =
          Files.walk(Repository.ROOT.resolve(module).resolve("src/main/java"))) {
        files.filter(Files::isRegularFile).map(Repository::read).forEach(code::append);
      }
    }
    List<String> names =
        new ArrayList<>(variables().map(variable -> variable.get("name").asText()).toList());
    Stream.of("/x-neighbours", "/x-stateful/environment", "/services/gateway/environment")
        .forEach(place -> compose.at(place).fieldNames().forEachRemaining(names::add));

    assertThat(names)
        .contains("GRIDRISK_SERVICE_SECRET", "KAFKA_SASL_JAAS_CONFIG", "GRIDRISK_ADMIN_TOKEN");
    for (String name : names) {
      if (name.startsWith("KAFKA_")) {
        assertThat(AdminClientConfig.configNames())
            .contains(name.substring("KAFKA_".length()).replace('_', '.').toLowerCase(Locale.ROOT));
      } else if (name.startsWith("GRIDRISK_OIDC_")) {
        // The gateway puts these names together.
        assertThat(read("docs/access.md")).contains(name.substring("GRIDRISK_OIDC".length()) + '`');
      } else if (name.matches("(GRIDRISK|QUARKUS|WORKER)_.*")) {
        String property = name.toLowerCase(Locale.ROOT).replace('_', '.');
        String method =
            Pattern.compile("\\.(.)")
                .matcher(property.replace("gridrisk.", ""))
                .replaceAll(dot -> dot.group(1).toUpperCase(Locale.ROOT));
        assertThat(List.of('"' + name + '"', '"' + property + '"', ' ' + method + "();"))
            .anyMatch(spelling -> code.indexOf(spelling) >= 0);
      }
    }
  }

  @Test
  void theScalerWatchesWhatTheWorkersRead() throws IOException {
    Properties worker = new Properties();
    worker.load(
        new StringReader(read("contingency-service/src/main/resources/application.properties")));
    JsonNode scaler = ofKind("ScaledObject").findFirst().orElseThrow().get("spec");

    assertThat(scaler.get("triggers"))
        .hasSize(
            (int)
                worker.stringPropertyNames().stream()
                    .filter(name -> name.endsWith(".group.id"))
                    .count());
    for (JsonNode trigger : scaler.get("triggers")) {
      String channel = "mp.messaging.incoming." + trigger.get("name").asText();
      assertThat(trigger.at("/metadata/topic").asText()).isEqualTo(worker.get(channel + ".topic"));
      assertThat(trigger.at("/metadata/consumerGroup").asText())
          .isEqualTo(worker.get(channel + ".group.id"));
    }
    assertThat(read("libs/events/src/main/java/io/gridrisk/events/internal/Settings.java"))
        .containsPattern(
            "@WithDefault\\(\"" + scaler.get("maxReplicaCount") + "\"\\)\\s+int shardPartitions");
  }

  @Test
  void theUrlsLeadToThePortOfTheImage() {
    String port =
        matches("QUARKUS_HTTP_PORT=(\\d+)", read("Dockerfile")).findFirst().orElseThrow().group(1);

    assertThat(values("containerPort").map(JsonNode::asText)).containsExactly(port);
    assertThat(ofKind("Service").map(service -> service.at("/spec/ports/0/port").asText()))
        .containsOnly(port);
    for (String peer : List.of("topology", "indices")) {
      String name = "GRIDRISK_" + peer.toUpperCase(Locale.ROOT) + "_URL";
      String url = "http://" + peer + "-service:" + port;
      assertThat(variables()).contains(YAML.valueToTree(Map.of("name", name, "value", url)));
      assertThat(ofKind("Service").map(service -> service.at("/metadata/name").asText()))
          .contains(peer + "-service");
      assertThat(compose.at("/x-neighbours/" + name).asText()).isEqualTo(url);
    }
  }

  @Test
  void onlyTheGatewayIsOpenAndItHasSignIn() {
    assertThat(ofKind("Service"))
        .isNotEmpty()
        .noneMatch(service -> service.get("spec").has("type"));
    assertThat(values("backend").map(backend -> backend.at("/service/name").asText()))
        .containsExactly("gateway");
    assertThat(values("secretRef").map(secret -> secret.get("name").asText()))
        .containsExactly("sign-in");
    assertThat(compose.get("services").properties())
        .filteredOn(service -> service.getValue().has("ports"))
        .extracting(Map.Entry::getKey)
        .containsExactly("gateway");
    assertThat(compose.at("/services/gateway/environment/GRIDRISK_ADMIN_TOKEN").asText())
        .contains(":?");
  }

  @Test
  void noSecretHasADefaultAndThePageMakesEach() {
    assertThat(ofKind("Secret")).isEmpty();
    assertThat(variables().filter(variable -> variable.get("name").asText().matches(SECRET)))
        .isNotEmpty()
        .noneMatch(variable -> variable.has("value"));
    assertThat(
            matches("(\\w+): (.*)", read("docker-compose.yml"))
                .filter(line -> line.group(1).matches(SECRET))
                .map(line -> line.group(2)))
        .isNotEmpty()
        .allMatch(value -> value.matches("\\*[\\w-]+|(&\\S+ )?\"\\$\\{\\w+:(-|\\?.*)}\""));

    String commands = read("docs/deployment.md").replace("\\\n", "");
    Stream.concat(
            values("secretKeyRef"),
            values("secretTargetRef").flatMap(list -> Json.items(list).stream()))
        .forEach(
            key ->
                assertThat(commands)
                    .containsPattern(
                        "\nsecret "
                            + key.get("name").asText()
                            + " .*="
                            + key.get("key").asText()
                            + "="));
  }

  @Test
  void noImageNamesARegistry() {
    assertThat(
            Stream.concat(values("image"), compose.findValues("image").stream())
                .map(JsonNode::asText))
        .isNotEmpty()
        .noneMatch(image -> image.matches("[^/]*[.:][^/]*/.*"));
  }

  private static Stream<JsonNode> ofKind(String kind) {
    return manifests.stream().filter(manifest -> manifest.get("kind").asText().equals(kind));
  }

  private static Stream<JsonNode> values(String field) {
    return manifests.stream().flatMap(manifest -> manifest.findValues(field).stream());
  }

  private static Stream<JsonNode> variables() {
    return values("env").flatMap(list -> Json.items(list).stream());
  }

  private static Stream<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }

  private static String read(String file) {
    return Repository.read(Repository.ROOT.resolve(file));
  }
}
