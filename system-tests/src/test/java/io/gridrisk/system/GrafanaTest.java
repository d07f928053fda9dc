package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Grafana dashboard, held against what the running services expose. */
class GrafanaTest {
  private static final Pattern SELECTOR = Pattern.compile("(\\w+)\\{([^}]*)}");
  private static final Pattern MATCHER = Pattern.compile("(\\w+)(=~|!=|=)\"([^\"]*)\"");
  private static final Pattern LEGEND = Pattern.compile("\\{\\{(\\w+)}}");
  private static final List<String> ADDED_BY_PROMETHEUS = List.of("job", "instance");

  @Test
  void everyQuerySelectsSeriesThatHaveTheLabelsOfItsLegend() {
    RunningStack stack = SharedStack.get();
    Gateway gateway = stack.gateway();
    gateway.awaitIndices("grafana", gateway.put(Substations.oneBus("grafana", 0.1)));
    List<Gateway> services =
        Json.items(stack.status().get("processes")).stream()
            .filter(process -> process.get("service").asText().matches("gateway|.*-service"))
            .map(process -> new Gateway(URI.create("http://127.0.0.1:" + process.get("port"))))
            .toList();
    List<JsonNode> queries =
        Json.parse(Repository.read(Repository.ROOT.resolve("config/grafana/gridrisk.json")))
            .findParents("expr");
    assertThat(queries).isNotEmpty();

    // The meters of Kafka's clients are bound some time after their first use.
    Patience.await("the metrics")
        .untilAsserted(
            () -> {
              List<String> samples = new ArrayList<>();
              for (Gateway service : services) {
                service.request().get("/q/metrics").asString().lines().forEach(samples::add);
              }
              queries.forEach(query -> assertAnswered(query, samples));
            });
  }

  private static void assertAnswered(JsonNode query, List<String> samples) {
    List<MatchResult> selectors = SELECTOR.matcher(query.get("expr").asText()).results().toList();
    assertThat(selectors).as("the selectors in %s", query).isNotEmpty();
    List<String> legend =
        LEGEND
            .matcher(query.get("legendFormat").asText())
            .results()
            .map(label -> label.group(1))
            .filter(label -> !ADDED_BY_PROMETHEUS.contains(label))
            .toList();
    for (MatchResult selector : selectors) {
      assertThat(samples.stream().filter(sample -> selects(selector, sample)))
          .as("the series of %s, with the labels %s", selector.group(), legend)
          .anyMatch(sample -> legend.stream().noneMatch(label -> value(sample, label).isEmpty()));
    }
  }

  private static boolean selects(MatchResult selector, String sample) {
    return sample.split("[{ ]", 2)[0].equals(selector.group(1))
        && MATCHER
            .matcher(selector.group(2))
            .results()
            .filter(matcher -> !ADDED_BY_PROMETHEUS.contains(matcher.group(1)))
            .allMatch(
                matcher -> {
                  String value = value(sample, matcher.group(1));
                  return switch (matcher.group(2)) {
                    case "=~" -> value.matches(matcher.group(3));
                    case "!=" -> !value.equals(matcher.group(3));
                    default -> value.equals(matcher.group(3));
                  };
                });
  }

  private static String value(String sample, String label) {
    return MATCHER
        .matcher(sample)
        .results()
        .filter(pair -> pair.group(1).equals(label))
        .map(pair -> pair.group(3))
        .findFirst()
        .orElse("");
  }
}
