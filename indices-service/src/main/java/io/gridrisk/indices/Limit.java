package io.gridrisk.indices;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The range in which an index should stay. A value equal to a bound is within it.
 *
 * @param set a customer set, or null for the whole model
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Limit(
    String id, String index, @Nullable String set, @Nullable Double max, @Nullable Double min) {
  private static final Pattern ID = Pattern.compile("[^\\p{Cntrl}]{1,200}");
  private static final int MAX_NAMES_SHOWN = 100;

  /** The relative error of a sum of doubles is no breach: 5.000000000000001 is within 5. */
  private static final double ROUNDING = 1e-12;

  /** Beside its own, a limit as it was read has fields that are ignored when it is sent back. */
  private static final List<String> FIELDS =
      List.of("index", "set", "max", "min", "id", "value", "breached", "sinceVersion");

  private static final String EXAMPLE =
      "Write it as in {\"index\": \"...\", \"set\": \"...\", \"max\": 8.5}; \"set\" may be left out.";

  /** Reads a request, and reports all that is wrong with it at once. */
  static Limit read(String id, JsonNode body) {
    List<String> causes = new ArrayList<>();
    if (!ID.matcher(id).matches()) {
      causes.add("A limit's id is one line of up to 200 characters.");
    }
    if (body.hasNonNull("id") && !body.get("id").asText().equals(id)) {
      causes.add("The limit's \"id\" is not the one in the path.");
    }
    if (!body.path("index").isTextual()) {
      causes.add("The limit needs \"index\" as text.");
    }
    if (body.hasNonNull("set") && !body.get("set").isTextual()) {
      causes.add("The limit's \"set\" is not text.");
    }
    Double max = bound(body, "max", causes);
    Double min = bound(body, "min", causes);
    if (!body.hasNonNull("max") && !body.hasNonNull("min")) {
      causes.add("The limit needs \"max\", \"min\" or both.");
    }
    if (max != null && min != null && min > max) {
      causes.add("The limit's \"min\" is above its \"max\".");
    }
    body.properties().stream()
        .map(Map.Entry::getKey)
        .filter(field -> !FIELDS.contains(field))
        .forEach(field -> causes.add("A limit has no field \"" + field + "\"."));
    if (!causes.isEmpty()) {
      throw new InvalidInputException(
          causes.stream().map(cause -> Problem.error(cause, EXAMPLE)).toList());
    }
    return new Limit(id, body.path("index").asText(), body.path("set").textValue(), max, min);
  }

  /** Refuses an index or a set that the figures lack, with the names that they have. */
  void requireKnownIn(Figures figures) {
    if (set != null && !figures.sets().containsKey(set)) {
      throw unknownSet(set, figures.sets().keySet());
    }
    Map<String, Double> indices = figures.indicesOf(set);
    if (!indices.containsKey(index)) {
      throw new InvalidInputException(
          (set == null ? "The model" : "Set " + set) + " has no index \"" + index + "\".",
          oneOf(indices.keySet()));
    }
  }

  static InvalidInputException unknownSet(String set, Collection<String> sets) {
    return new InvalidInputException(
        "The model has no customer set \"" + set + "\".",
        sets.isEmpty() ? "It has no sets: leave \"set\" out." : oneOf(sets));
  }

  @Nullable Double valueIn(Figures figures) {
    return figures.indicesOf(set).get(index);
  }

  boolean isBreachedBy(@Nullable Double value) {
    return value != null
        && ((max != null && value > max + ROUNDING * Math.abs(max))
            || (min != null && value < min - ROUNDING * Math.abs(min)));
  }

  private static String oneOf(Collection<String> names) {
    int more = names.size() - MAX_NAMES_SHOWN;
    return "Use one of "
        + String.join(", ", names.stream().limit(MAX_NAMES_SHOWN).toList())
        + (more > 0 ? ", or of the " + more + " more that a GET of the limits lists." : ".");
  }

  private static @Nullable Double bound(JsonNode body, String field, List<String> causes) {
    if (!body.hasNonNull(field)) {
      return null;
    }
    JsonNode value = body.get(field);
    if (!value.isNumber() || !Double.isFinite(value.asDouble())) {
      causes.add("The limit's \"" + field + "\" is not a finite number.");
      return null;
    }
    return value.asDouble();
  }
}
