package io.gridrisk.optimization.placement;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Networks;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Placement problems without a search, and the example on RBTS Bus 4. */
final class Setups {
  static final Distribution BUS_4 =
      (Distribution) ModelJson.read(new InputFile("rbts-bus4.json", bytes("rbts-bus4.json")));

  private Setups() {}

  static PlacementSetup of(Distribution model, Map<String, String> options) {
    return PlacementSetup.of(PlacementStudy.TYPE, model, Map.of(), options, input -> {});
  }

  /** The example's options, with changes given as name=value. */
  static Map<String, String> example(String... changes) {
    Map<String, String> options = new HashMap<>();
    try {
      new ObjectMapper()
          .readTree(bytes("placement.json"))
          .get("options")
          .properties()
          .forEach(option -> options.put(option.getKey(), option.getValue().asText()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    options.putAll(Networks.options(changes));
    return options;
  }

  private static byte[] bytes(String file) {
    try {
      return Files.readAllBytes(
          Path.of(System.getProperty("gridrisk.root"), "examples", "rbts-bus4", file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
