package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The fixtures of one release, which {@link RecordRelease} wrote and every later one must pass. */
record Release(Path folder) {
  static final Path OPEN_API =
      Repository.ROOT.resolve("gateway/src/main/resources/META-INF/openapi.yaml");
  static final Path ASYNC_API =
      Repository.ROOT.resolve("libs/events/src/main/resources/asyncapi.yaml");

  /** What follows a model's name in each of its spellings. The last is a folder of CSV files. */
  static final List<String> SPELLINGS = List.of(".json", ".xlsx", "-csv");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(Repository.resource("releases"))) {
      List<Release> releases = folders.sorted().map(Release::new).toList();
      assertThat(releases).isNotEmpty();
      return releases;
    }
  }

  /** The SHA-256 hash of each of today's versioned migrations, by its path. */
  static Map<String, String> migrations() throws IOException, NoSuchAlgorithmException {
    Map<String, String> hashes = new TreeMap<>();
    for (String service : List.of("topology-service", "indices-service")) {
      try (Stream<Path> scripts =
          Files.list(Repository.ROOT.resolve(service + "/src/main/resources/db/migration"))) {
        for (Path script : scripts.toList()) {
          hashes.put(
              service + "/" + script.getFileName(),
              HexFormat.of()
                  .formatHex(
                      MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(script))));
        }
      }
    }
    return hashes;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  JsonNode json(String name) {
    return Json.parse(Repository.read(file(name)));
  }

  /**
   * Fields may have been added, and nothing else may differ.
   *
   * @param tolerance relative, for numbers
   */
  static void assertKeeps(String place, JsonNode now, JsonNode then, double tolerance) {
    if (then.isObject() && now.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertKeeps(
                      place + "/" + field.getKey(),
                      now.path(field.getKey()),
                      field.getValue(),
                      tolerance));
    } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
      for (int i = 0; i < then.size(); i++) {
        assertKeeps(place + "/" + i, now.get(i), then.get(i), tolerance);
      }
    } else if (!then.equals(now)
        && !(then.isNumber()
            && now.isNumber()
            && Math.abs(now.asDouble() - then.asDouble())
                <= tolerance * Math.abs(then.asDouble()))) {
      throw new AssertionError(
          "At %s, the release had %s but now it is %s".formatted(place, then, now));
    }
  }

  @Override
  public String toString() {
    return String.valueOf(folder.getFileName());
  }
}
