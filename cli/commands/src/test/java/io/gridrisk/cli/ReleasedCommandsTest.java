package io.gridrisk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands and flags of each release are still there. */
class ReleasedCommandsTest {
  /** Each a command and its flags. */
  static List<String> released() throws IOException {
    List<String> lines = new ArrayList<>();
    Path root = Path.of(System.getProperty("gridrisk.root"));
    try (Stream<Path> releases =
        Files.list(root.resolve("system-tests/src/test/resources/releases"))) {
      for (Path release : releases.toList()) {
        lines.addAll(Files.readAllLines(release.resolve("commands.txt")));
      }
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("released")
  void keepsItsFlags(String line) {
    List<String> words = List.of(line.split(" ", -1));

    String help = Run.done(words.get(0), "--help").out;

    assertThat(help).contains("gridrisk " + words.get(0));
    assertThat(help.split("[^a-z-]+")).containsAll(words.subList(1, words.size()));
  }
}
