package io.gridrisk.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Plays the script on a model of its own. Every effect that it tells is read from the stack. */
final class Demo {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final String LIMIT_ID = "demo";

  private final Gateway gateway;
  private final DemoScript script;
  private final String id;
  private final String path;
  private boolean held;
  private boolean breached;

  private Demo(Gateway gateway, DemoScript script, String id) {
    this.gateway = gateway;
    this.script = script;
    this.id = id;
    path = "/api/models/" + id;
  }

  /** Takes the first id that is free or that an earlier demo used. */
  static Demo on(Gateway gateway) throws IOException, InterruptedException {
    String id = "live-demo";
    for (int n = 2; !gateway.find("/api/models/" + id).map(DemoScript::made).orElse(true); n++) {
      id = "live-demo-" + n;
    }
    return new Demo(gateway, DemoScript.load(), id);
  }

  void play(Path examples, Duration pause) throws IOException, InterruptedException {
    ObjectNode model = script.model(examples, id);
    JsonNode first = awaitIndices(gateway.send("PUT", path, model));
    gateway.send(
        "PUT",
        path + "/limits/" + LIMIT_ID,
        Map.of("index", "saidiHours", "max", script.saidiLimitHours()));
    say("Open %s", gateway.address("/#/models/" + id));
    say(
        "%nTwo invented feeders have a DEC (SAIDI) of %.2f hours and an FEC (SAIFI) of %.2f"
            + " interruptions a year.%nThe limit on DEC is %.2f hours. The edits start in %d s.",
        dec(first), fec(first), script.saidiLimitHours(), pause.multipliedBy(3).toSeconds());
    Thread.sleep(pause.multipliedBy(2).toMillis());
    JsonNode last = first;
    for (int i = 0; i < script.edits().size(); i++) {
      Thread.sleep(pause.toMillis());
      DemoScript.Edit edit = script.edits().get(i);
      say("%n%2d. %s", i + 1, edit.story());
      last = apply(edit, model, last);
    }
    say("%nIn all: %s.", effect(first, last));
    say("The model %s stays, with every version, for you to explore.", id);
  }

  /** Returns the indices that are up afterwards. */
  private JsonNode apply(DemoScript.Edit edit, ObjectNode model, JsonNode before)
      throws IOException, InterruptedException {
    List<Object> changes = new ArrayList<>();
    for (DemoScript.Patch patch : edit.patches()) {
      changes.add(Map.of("op", "upsert", "table", patch.table(), "row", patch.applyTo(model)));
    }
    JsonNode answer = gateway.send("POST", path + "/changes", Map.of("changes", changes));
    if (answer.hasNonNull("stale")) {
      held = true;
      say("    Held: %s", answer.at("/stale/reason").asText());
      say("    The indices of version %s stay up, marked stale.", answer.path("version"));
      return before;
    }
    if (held) {
      held = false;
      say("    That mends the held edit, and both apply.");
    }
    JsonNode after = awaitIndices(answer);
    say("    Version %s: %s.", after.path("version"), effect(before, after));
    for (JsonNode limit : gateway.get(path + "/limits").path("limits")) {
      if (limit.path("id").asText().equals(LIMIT_ID)
          && limit.path("breached").asBoolean() != breached) {
        breached = !breached;
        say(breached ? "    DEC is now over its limit." : "    DEC is back within its limit.");
      }
    }
    return after;
  }

  private JsonNode awaitIndices(JsonNode stored) throws IOException, InterruptedException {
    long version = stored.path("version").asLong();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() - deadline < 0) {
      Optional<JsonNode> indices = gateway.find(path + "/indices");
      if (indices.isPresent() && indices.get().path("version").asLong() >= version) {
        return indices.get();
      }
      Thread.sleep(50);
    }
    throw new IOException(
        "version %d of %s got no indices in %d minutes"
            .formatted(version, id, PATIENCE.toMinutes()));
  }

  private static String effect(JsonNode before, JsonNode after) {
    return String.format(
        Locale.ROOT,
        "DEC %.2f -> %.2f hours, FEC %.2f -> %.2f",
        dec(before),
        dec(after),
        fec(before),
        fec(after));
  }

  private static double dec(JsonNode indices) {
    return indices.requiredAt("/result/system/saidiHours").asDouble();
  }

  private static double fec(JsonNode indices) {
    return indices.requiredAt("/result/system/saifi").asDouble();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
