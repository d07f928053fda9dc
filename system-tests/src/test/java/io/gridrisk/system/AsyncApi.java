package io.gridrisk.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the payload schemas out of an AsyncAPI 3 document. */
final class AsyncApi {
  private AsyncApi() {}

  /** By topic, the schema of each of its messages by name. */
  static Map<String, Map<String, JsonSchema>> schemas(String yaml) throws IOException {
    JsonNode document = new YAMLMapper().readTree(yaml);
    JsonSchemaFactory factory = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
    Map<String, Map<String, JsonSchema>> topics = new LinkedHashMap<>();
    for (JsonNode channel : document.get("channels")) {
      Map<String, JsonSchema> messages = new LinkedHashMap<>();
      for (Map.Entry<String, JsonNode> entry : channel.get("messages").properties()) {
        JsonNode message = entry.getValue();
        if (message.has("$ref")) {
          message = document.at(message.get("$ref").asText().substring(1));
        }
        // The payload's references point into the document's components.
        ObjectNode schema = Json.MAPPER.createObjectNode();
        schema.putArray("allOf").add(message.get("payload"));
        schema.set("components", document.get("components"));
        messages.put(entry.getKey(), factory.getSchema(schema));
      }
      topics.put(channel.get("address").asText(), messages);
    }
    return topics;
  }
}
