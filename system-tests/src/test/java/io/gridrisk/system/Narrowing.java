package io.gridrisk.system;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where an OpenAPI or AsyncAPI document breaks a client of an earlier one. It errs on the
 * side of complaint: whatever is not prose or a known way to widen must stay as it was.
 */
final class Narrowing {
  private static final Set<String> PROSE =
      Set.of("info", "tags", "summary", "description", "title", "example", "examples");

  /** Maps whose keys are the API's own names, which may be spelled like keywords. */
  private static final Set<String> NAMES = Set.of("properties", "headers", "messages", "channels");

  private static final Set<String> CEILINGS = Set.of("maximum", "maxLength", "maxItems");
  private static final Set<String> FLOORS = Set.of("minimum", "minLength", "minItems");
  private static final Set<String> OTHER_BOUNDS =
      Set.of("enum", "const", "pattern", "type", "exclusiveMinimum", "exclusiveMaximum");
  private static final List<String> ROLES = List.of("none", "viewer", "editor", "admin");

  private final JsonNode thenRoot;
  private final JsonNode nowRoot;
  private final List<String> found = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();

  /** Who writes the value: a client may send more than it could, and be sent more than it was. */
  private enum From {
    CLIENT,
    SERVER
  }

  private Narrowing(JsonNode thenRoot, JsonNode nowRoot) {
    this.thenRoot = thenRoot;
    this.nowRoot = nowRoot;
  }

  static List<String> between(JsonNode then, JsonNode now) {
    Narrowing narrowing = new Narrowing(then, now);
    for (String part : List.of("paths", "channels")) {
      narrowing.names(part, then.path(part), now.path(part), From.SERVER);
    }
    return narrowing.found;
  }

  private void names(String place, JsonNode then, JsonNode now, From from) {
    then.properties()
        .forEach(
            named ->
                compare(
                    place + " " + named.getKey(),
                    named.getValue(),
                    now.path(named.getKey()),
                    named.getValue().path("address").asText().equals("gridrisk.changes")
                        ? From.CLIENT
                        : from));
  }

  private void compare(String place, JsonNode thenOrRef, JsonNode nowOrRef, From from) {
    if (thenOrRef.has("$ref")
        && nowOrRef.has("$ref")
        && !visited.add(thenOrRef.get("$ref") + " " + nowOrRef.get("$ref") + from)) {
      return;
    }
    JsonNode then = resolved(thenOrRef, thenRoot);
    JsonNode now = resolved(nowOrRef, nowRoot);
    if (now.isMissingNode()) {
      found.add(place + " is gone");
    } else if (then.isObject() && now.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        keyword(place, field.getKey(), field.getValue(), now.path(field.getKey()), from);
      }
      now.properties().stream()
          .filter(field -> !then.has(field.getKey()))
          .forEach(field -> added(place, field.getKey(), field.getValue(), from));
    } else if (then.isArray() && now.isArray()) {
      for (int i = 0; i < then.size(); i++) {
        compare(place + " " + i, then.get(i), now.path(i), from);
      }
    } else if (!then.equals(now)) {
      found.add(place + " was " + then + " and is " + now);
    }
  }

  private void keyword(String parent, String key, JsonNode then, JsonNode now, From from) {
    String place = parent + " " + key;
    if (PROSE.contains(key) || (from == From.CLIENT && now.isMissingNode() && isBound(key, then))) {
      return;
    }
    if (NAMES.contains(key)) {
      names(place, then, now, from);
    } else if (key.equals("parameters")) {
      parameters(place, then, now);
    } else if (key.equals("required")) {
      demand(place, then, now, from == From.CLIENT ? holds(then, now) : holds(now, then));
    } else if (key.equals("enum") || (key.equals("type") && from == From.CLIENT)) {
      demand(place, then, now, holds(now, then));
    } else if (CEILINGS.contains(key) && now.isNumber()) {
      demand(place, then, now, now.asDouble() >= then.asDouble());
    } else if (FLOORS.contains(key) && now.isNumber()) {
      demand(place, then, now, now.asDouble() <= then.asDouble());
    } else if (key.equals("x-role")) {
      demand(place, then, now, ROLES.indexOf(now.asText()) <= ROLES.indexOf(then.asText()));
    } else {
      compare(place, then, now, key.equals("requestBody") ? From.CLIENT : from);
    }
  }

  private void added(String place, String key, JsonNode value, From from) {
    if (key.equals("parameters")) {
      parameters(place + " " + key, Json.MAPPER.createArrayNode(), value);
    } else if ((from == From.CLIENT && isBound(key, value))
        || (key.equals("requestBody") && value.path("required").asBoolean())) {
      found.add(place + " now has " + key + " " + value);
    }
  }

  private void parameters(String place, JsonNode then, JsonNode now) {
    JsonNode before = byName(then, thenRoot);
    JsonNode after = byName(now, nowRoot);
    names(place, before, after, From.CLIENT);
    after.properties().stream()
        .filter(one -> !before.has(one.getKey()) && one.getValue().path("required").asBoolean())
        .forEach(one -> found.add(place + " now needs " + one.getKey()));
  }

  private static boolean isBound(String key, JsonNode value) {
    return CEILINGS.contains(key)
        || FLOORS.contains(key)
        || OTHER_BOUNDS.contains(key)
        || (key.equals("required") && !values(value).isEmpty())
        || (key.equals("additionalProperties") && !value.asBoolean());
  }

  private void demand(String place, JsonNode then, JsonNode now, boolean kept) {
    if (!kept) {
      found.add(place + " was " + then + " and is " + now);
    }
  }

  private static boolean holds(JsonNode all, JsonNode some) {
    return values(all).containsAll(values(some));
  }

  private static List<JsonNode> values(JsonNode node) {
    if (node.isMissingNode() || (node.isBoolean() && !node.asBoolean())) {
      return List.of();
    }
    return node.isArray() ? Json.items(node) : List.of(node);
  }

  private static JsonNode byName(JsonNode parameters, JsonNode root) {
    var named = Json.MAPPER.createObjectNode();
    for (JsonNode parameter : parameters) {
      JsonNode one = resolved(parameter, root);
      named.set(one.path("in").asText() + ":" + one.path("name").asText(), one);
    }
    return named;
  }

  private static JsonNode resolved(JsonNode node, JsonNode root) {
    String ref = node.path("$ref").asText();
    return ref.startsWith("#") ? resolved(root.at(ref.substring(1)), root) : node;
  }
}
