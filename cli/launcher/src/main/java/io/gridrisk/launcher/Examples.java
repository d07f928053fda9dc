package io.gridrisk.launcher;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Stores the example models through the gateway, as a user would. */
final class Examples {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Examples() {}

  /** Imports, all in one request, those whose id is free. Returns how many. */
  static int load(Path folder, Gateway gateway) throws IOException, InterruptedException {
    Set<String> stored = new HashSet<>();
    gateway
        .get("/api/models")
        .path("models")
        .forEach(model -> stored.add(model.path("id").asText()));
    List<Path> files = modelFiles(folder, stored);
    if (!files.isEmpty()) {
      String boundary = UUID.randomUUID().toString();
      gateway.send(
          "POST",
          "/api/imports",
          "multipart/form-data; boundary=" + boundary,
          multipart(files, boundary));
    }
    return files.size();
  }

  /** The files in our JSON that have a kind, which a study file has not. */
  static List<Path> modelFiles(Path folder, Set<String> exceptIds) throws IOException {
    List<Path> models = new ArrayList<>();
    for (Path file : Files.isDirectory(folder) ? Folders.walk(folder) : List.<Path>of()) {
      if (file.toString().endsWith(".json") && Files.isRegularFile(file)) {
        JsonNode content = parse(file);
        if (content.has("kind") && !exceptIds.contains(content.path("id").asText())) {
          models.add(file);
        }
      }
    }
    return models;
  }

  private static JsonNode parse(Path file) throws IOException {
    try {
      return JSON.readTree(file.toFile());
    } catch (JsonProcessingException e) {
      throw new IOException(file + " is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  private static byte[] multipart(List<Path> files, String boundary) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Path file : files) {
      String name = file.getFileName().toString().replace("\"", "%22");
      String head =
          """
          --%s\r
          Content-Disposition: form-data; name="file"; filename="%s"\r
          Content-Type: application/json\r
          \r
          """;
      body.write(head.formatted(boundary, name).getBytes(StandardCharsets.UTF_8));
      Files.copy(file, body);
      body.write("\r\n".getBytes(StandardCharsets.UTF_8));
    }
    body.write(("--" + boundary + "--\r\n").getBytes(StandardCharsets.UTF_8));
    return body.toByteArray();
  }
}
