package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** {@code gridrisk demo}, as a newcomer runs it. */
class DemoTest {

  @Test
  void tellsWhatASubscriberSeesAndLeavesAUsersModelAlone()
      throws IOException, InterruptedException {
    RunningStack stack = SharedStack.get();
    Gateway gateway = stack.gateway();
    int usersVersion = gateway.put(Substations.oneBus("live-demo", 0.1));

    try (EventStream events = new EventStream(gateway, "?model=live-demo-2")) {
      String story = play(stack);

      assertThat(story)
          .containsSubsequence(
              "Open " + stack.url() + "/#/models/live-demo-2",
              "Held: ",
              "S-TIE",
              "mends the held edit",
              "over its limit",
              "back within its limit",
              "In all: ");
      events.awaitIndices("live-demo-2", gateway.listed("live-demo-2").get("version").asInt());
      // The first version, and one for each of the ten edits but the held one.
      assertThat(events.received("indices").stream().map(event -> event.get("saidiHours")))
          .hasSize(10)
          .doesNotHaveDuplicates()
          .allMatch(
              dec -> story.contains(String.format(Locale.ROOT, "%.2f hours", dec.asDouble())));
      assertThat(events.received("limit").stream().map(event -> event.get("breached").asBoolean()))
          .containsExactly(true, false);
    }
    JsonNode model = gateway.get("/api/models/live-demo-2");
    assertThat(model.get("sections")).isNotEmpty().allMatch(section -> section.has("geometry"));
    assertThat(gateway.listed("live-demo").get("version").asInt()).isEqualTo(usersVersion);

    // A user's copy of the demo is the user's, and the demo's own model is used again.
    int copysVersion = gateway.put(((ObjectNode) model).put("id", "live-demo"));
    assertThat(play(stack)).contains("/#/models/live-demo-2", "mends the held edit");
    assertThat(gateway.listed("live-demo").get("version").asInt()).isEqualTo(copysVersion);
  }

  @Test
  void saysHowToStartAStackIfThereIsNone() {
    Command demo = Command.start("demo", "--data", Repository.scratch("no-stack"));

    assertThat(demo.exitStatus()).isEqualTo(2);
    assertThat(demo.stderr()).contains("is not running", "./gridrisk up");
    assertThat(demo.stdout()).isEmpty();
  }

  private static String play(RunningStack stack) {
    Command demo = Command.start("demo", "--data", stack.data(), "--pause", 0);
    assertThat(demo.exitStatus()).as(demo::stderr).isZero();
    return demo.stdout();
  }
}
