package io.gridrisk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridrisk dead-letters}: lists and replays the records that no service could handle. */
@Command(
    name = "dead-letters",
    description = {
      "Lists the records that a service could not handle, newest first, or replays some.",
      "Where there is sign-in, it needs an admin's token in GRIDRISK_TOKEN."
    },
    sortOptions = false)
public final class DeadLettersCommand extends LauncherCommand {
  enum Format {
    TABLE,
    JSON
  }

  @Option(
      names = "--replay",
      paramLabel = "ID",
      arity = "1..*",
      description = "Replays these letters in order. A letter that has been replayed stays so.")
  private List<String> replayed = new ArrayList<>();

  @Mixin private DataOption dataOption = new DataOption();

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The gateway, in place of the one that runs on --data.")
  private @Nullable URI url;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table or json (default: table).")
  private Format format = Format.TABLE;

  @Override
  int run() throws InterruptedException {
    try {
      Gateway gateway = gateway();
      if (replayed.isEmpty()) {
        print(gateway.get("/api/dead-letters?limit=1000"));
        return 0;
      }
      return replay(gateway);
    } catch (IOException e) {
      System.err.println("The dead letters cannot be read: " + reason(e));
      return 1;
    }
  }

  /** One that is refused does not keep the others back. */
  private int replay(Gateway gateway) throws InterruptedException {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    ArrayNode letters = answer.putArray("deadLetters");
    for (String id : replayed) {
      String path = "/api/dead-letters/" + URLEncoder.encode(id, UTF_8) + "/replay";
      try {
        letters.add(((ObjectNode) gateway.send("POST", path, Map.of())).without("valueBase64"));
      } catch (IOException e) {
        System.err.println(id + " was not replayed: " + reason(e));
      }
    }
    if (format == Format.JSON || !letters.isEmpty()) {
      print(answer);
    }
    return letters.size() == replayed.size() ? 0 : 1;
  }

  private Gateway gateway() throws IOException {
    if (url != null) {
      if (dataOption.isGiven() || url.getHost() == null || !url.toString().matches("https?://.*")) {
        throw LaunchException.usage("Give either --data, or --url as https://HOST[:PORT].");
      }
      return new Gateway(url);
    }
    Status status = Status.of(DataDirectory.at(dataOption.folder()));
    String running = status.url();
    if (running == null) {
      throw LaunchException.usage(
          "GridRisk is not running on %s. Give the --data or the --url of one that is."
              .formatted(status.data()));
    }
    return new Gateway(URI.create(running));
  }

  private void print(JsonNode answer) {
    if (format == Format.JSON) {
      System.out.println(answer);
      return;
    }
    if (answer.path("deadLetters").isEmpty()) {
      System.out.println("There are no dead letters.");
    }
    for (JsonNode letter : answer.path("deadLetters")) {
      System.out.printf(
          "%s  %s  %s  %s-%s@%s%n  %s%n",
          text(letter, "/id"),
          text(letter, "/rejectedAt"),
          text(letter, "/service"),
          text(letter, "/topic"),
          text(letter, "/partition"),
          text(letter, "/offset"),
          text(letter, "/reason"));
      if (letter.hasNonNull("studyId")) {
        System.out.println("  Study: " + text(letter, "/studyId"));
      }
      if (letter.hasNonNull("replay")) {
        System.out.println("  Replayed: " + text(letter, "/replay/detail"));
      }
    }
  }

  /** A reason may quote the record, which must not drive the terminal. */
  private static String text(JsonNode letter, String pointer) {
    return letter.at(pointer).asText().replaceAll("\\p{Cc}", " ");
  }

  private static String reason(IOException e) {
    return e.getMessage() == null ? "the gateway does not answer." : e.getMessage();
  }
}
