package io.gridrisk.system;

import static io.gridrisk.system.Substations.oneBus;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import io.restassured.builder.RequestSpecBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Writes the fixtures of a release. It runs only when asked: see docs/compatibility.md. */
class RecordRelease {
  private static final String TOWN = "gis-town";
  private static Release release;

  private final Map<String, JsonNode> answers = new TreeMap<>();
  private RunningStack stack;
  private Gateway gateway;

  @BeforeAll
  static void nameTheRelease() throws IOException {
    String name = System.getProperty("gridrisk.release", "");
    assertThat(name).as("-Dgridrisk.release").matches("\\d+\\.\\d+\\.\\d+");
    release = new Release(Files.createDirectories(Repository.resource("releases/" + name)));
  }

  @Test
  void documentsAndMigrations() throws Exception {
    Files.copy(Release.OPEN_API, release.file("openapi.yaml"), REPLACE_EXISTING);
    Files.copy(Release.ASYNC_API, release.file("asyncapi.yaml"), REPLACE_EXISTING);
    write("migrations.json", Release.migrations());
  }

  @Test
  void commandsAndFlags() throws IOException {
    List<String> lines = new ArrayList<>();
    String commands = help("--help").replaceFirst("(?s).*\nCommands:", "");
    for (String command : found("(?m)^  ([a-z][a-z-]+) ", commands)) {
      if (!command.equals("help")) {
        List<String> flags = found("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)", help(command, "--help"));
        lines.add(command + " " + String.join(" ", new TreeSet<>(flags)));
      }
    }
    assertThat(lines).hasSizeGreaterThan(10);
    Files.write(release.file("commands.txt"), lines);
  }

  @Test
  void modelFiles() throws IOException {
    Path folder = Files.createDirectories(release.file("models"));
    try (Stream<Path> old = Files.walk(folder)) {
      for (Path path : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    Map<String, JsonNode> results = new TreeMap<>();
    Map.of(
            "substation", Repository.example("angra"),
            "grid", Repository.ROOT.resolve("examples/grids/rbts.json"),
            "distribution", Feeders.hillside())
        .forEach(
            (kind, file) -> {
              for (String spelling : Release.SPELLINGS) {
                Backups.run(Map.of(), "convert", file, "--output", folder.resolve(kind + spelling));
              }
              results.put(
                  kind, ((ObjectNode) LongStudy.analyze(file, Map.of())).without("warnings"));
            });
    writeLines("models/results.json", results);
  }

  @Test
  void databaseAndEvents() throws Exception {
    // Tokens can be made only where sign-in is on.
    String admin = UUID.randomUUID().toString();
    RestAssured.requestSpecification =
        new RequestSpecBuilder().addHeader("Authorization", "Bearer " + admin).build();
    Map<String, String> settings =
        Map.of(
            "JAVA_OPTS",
            "-Dgridrisk.examples=" + Repository.scratch("no-examples"),
            "GRIDRISK_ADMIN_TOKEN",
            admin);
    try (RunningStack started = RunningStack.start(Repository.scratch("release"), 0, 1, settings);
        Broker broker = new Broker(started)) {
      stack = started;
      gateway = started.gateway();
      storeModels();
      storeWhatHangsOnThem(broker);
      followAGis();
      writeLines("answers.json", answers);
      writeEvents(broker);
      Files.copy(backUpInMidFlight(broker), release.file("backup.zip"), REPLACE_EXISTING);
    }
    assertThat(Backups.tables(release.file("backup.zip")).entrySet())
        .filteredOn(table -> table.getValue().isEmpty())
        .as("Tables that RecordRelease must be taught to fill")
        .isEmpty();
  }

  private void storeModels() {
    for (Edits kind : Edits.values()) {
      String id = "edited-" + kind.table;
      gateway.awaitIndices(id, gateway.put(kind.model(id)));
      send("POST", "/api/models/" + id + "/changes", changes(kind.rate(2)));
      rememberModel(id, 2);
    }
    Json.body(gateway.upload(Feeders.riverside()), 200);
    rememberModel("riverside-substation", 1);
    rememberModel("riverside", 1);
    gateway.put(Feeders.twoSets("sets").put("name", "São João\t\\N \"N\"\n"));
    rememberModel("sets", 1);
    for (String study :
        List.of(
            gateway.startStudy("nodal", "edited-failureModels", Map.of("order", 1)),
            gateway.startStudy("risk", "sets", Map.of()))) {
      gateway.awaitStudy(study, "done");
      remember("/api/studies/" + study);
    }
    gateway.awaitIndices("deleted", gateway.put(oneBus("deleted", 1)));
    send("DELETE", "/api/models/deleted", "");
    gateway.awaitIndices("deleted-in-flight", gateway.put(oneBus("deleted-in-flight", 1)));
  }

  private void storeWhatHangsOnThem(Broker broker) throws Exception {
    send("PUT", "/api/models/sets/limits/DEC", "{\"index\": \"saidiHours\", \"max\": 2}");
    remember("/api/models/sets/limits");
    remember("/api/models/sets/history?set=North");
    send(
        "PUT",
        "/api/scenarios/what-if",
        "{\"base\": \"edited-sections\", \"changes\": [" + Edits.DISTRIBUTION.rate(5) + "]}");
    remember("/api/scenarios/what-if");
    rememberModel("what-if", 1);

    gateway.awaitIndices("fed", gateway.put(oneBus("fed", 1)));
    broker.send(Broker.CHANGES, null, "fed", Edits.event("1", "fed", Edits.SUBSTATION.rate(3)));
    rememberModel("fed", 2);
    broker.send(Broker.CHANGES, null, "fed", Edits.event("2", "fed", Edits.SUBSTATION.rate(-1)));
    Patience.await("a dead letter")
        .until(() -> !gateway.get("/api/dead-letters").get("deadLetters").isEmpty());

    gateway.awaitIndices("held", gateway.put(oneBus("held", 1)));
    send("POST", "/api/models/held/changes", changes(Edits.SUBSTATION.early()));
    remember("/api/models/held/held");
    send("POST", "/api/tokens", "{\"name\": \"scada\", \"role\": \"editor\"}");
    remember("/api/tokens");
    remember("/api/audit?model=sets");
  }

  private void followAGis() throws Exception {
    Path files = Repository.ROOT.resolve("config/gis");
    PostGis database = new PostGis();
    // The topics stay, as they would, until the stack stops.
    GisTopics topics = new GisTopics(stack);
    database.execute(Repository.read(files.resolve("town.sql")));
    gateway.put(Json.parse(Repository.read(files.resolve("town.json"))));
    send("PUT", "/api/models/" + TOWN + "/gis", Repository.read(files.resolve("mapping.json")));
    try (Connector connector = new Connector(database, topics::send, Map.of())) {
      connector.awaitSnapshot();
      gateway.awaitIndices(TOWN, 2);
    }
    database.stop();
    remember("/api/models/" + TOWN);
    ((ObjectNode) remember("/api/models/" + TOWN + "/gis")).remove("state");
  }

  /** The first event of each type on each topic. */
  private void writeEvents(Broker broker) throws IOException {
    Map<String, Object> events = new TreeMap<>();
    for (String topic :
        broker.topics().stream().filter(name -> name.startsWith("gridrisk.")).toList()) {
      for (var record : broker.read(topic)) {
        JsonNode value = Json.parse(record.value());
        events.putIfAbsent(
            topic + " " + value.get("type").asText(),
            new TreeMap<>(Map.of("topic", topic, "key", record.key(), "value", value)));
      }
    }
    writeLines("events.json", events);
    for (String type : found("name: (io\\.gridrisk\\.\\S+)", Repository.read(Release.ASYNC_API))) {
      assertThat(events.keySet())
          .as("an event of type " + type)
          .anyMatch(key -> key.endsWith(type));
    }
  }

  /**
   * Freezes processes so that the backup catches work at each place where it can be: a study half
   * done, events in both outboxes, and a version and a deletion that only Kafka knows of.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The deletion's answer waits for indices-service.
  private Path backUpInMidFlight(Broker broker) throws Exception {
    gateway.awaitIndices(
        LongStudy.MODEL,
        gateway.put(Json.parse(Repository.read(Repository.example(LongStudy.MODEL)))));
    Map<String, Long> pids = new TreeMap<>();
    stack
        .status()
        .get("processes")
        .forEach(one -> pids.put(one.get("service").asText(), one.get("pid").asLong()));
    try {
      String halfDone = LongStudy.SAMPLED.startOn(gateway);
      Patience.await("a partial")
          .until(() -> gateway.study(halfDone).get("shardsDone").asInt() > 0);
      Signals.send("STOP", pids.get("contingency-service"));
      assertThat(gateway.study(halfDone).get("status").asText()).isEqualTo("running");
      Signals.send("STOP", pids.get("kafka"));
      String unsent = gateway.startStudy("fed", Map.of());
      Signals.send("STOP", pids.get("indices-service"));
      Signals.send("CONT", pids.get("kafka"));
      gateway.put(oneBus("only-in-kafka", 4));
      gateway.put(Edits.DISTRIBUTION.model("feeder-only-in-kafka"));
      CompletableFuture.runAsync(() -> gateway.request().delete("/api/models/deleted-in-flight"));
      Patience.await("the deletion's event")
          .until(
              () ->
                  broker.about(Broker.MODELS, "deleted-in-flight").stream()
                      .anyMatch(record -> record.value().contains("model.deleted")));
      Signals.send("STOP", pids.get("kafka"));
      gateway.put(oneBus("only-in-outbox", 5));
      write("running.json", new TreeMap<>(Map.of("halfDone", halfDone, "unsent", unsent)));
      return Backups.of(stack.data());
    } finally {
      for (long pid : pids.values()) {
        Signals.send("CONT", pid);
      }
    }
  }

  private void rememberModel(String id, int versions) {
    String path = "/api/models/" + id;
    for (int version = 1; version <= versions; version++) {
      gateway.awaitIndices(id, version);
      remember(path + "?version=" + version);
      remember(path + "/indices?version=" + version);
    }
    remember(path + "/versions");
    remember(path + "/history");
  }

  private JsonNode remember(String path) {
    JsonNode answer = gateway.get(path);
    answers.put(path, answer);
    return answer;
  }

  private void send(String method, String path, String body) {
    var response = gateway.sending(body).request(method, path);
    assertThat(response.statusCode()).as(response::asString).isBetween(200, 204);
  }

  private static String changes(String change) {
    return "{\"changes\": [" + change + "]}";
  }

  private static String help(Object... arguments) {
    Command command = Command.start(arguments);
    assertThat(command.exitStatus()).as(command::stderr).isZero();
    return command.stdout();
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static void write(String name, Object json) throws IOException {
    Files.writeString(
        release.file(name),
        Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n");
  }

  /** An object with each field on one line. */
  private static void writeLines(String name, Map<String, ?> fields) throws IOException {
    Files.writeString(
        release.file(name),
        Json.MAPPER.<JsonNode>valueToTree(fields).properties().stream()
            .map(field -> "\"" + field.getKey() + "\": " + field.getValue())
            .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
  }
}
