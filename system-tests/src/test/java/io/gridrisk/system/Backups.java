package io.gridrisk.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Takes, reads and spoils backups. */
final class Backups {
  private Backups() {}

  /** Runs a command that must succeed. */
  static void run(Map<String, String> environment, Object... arguments) {
    Command command = Command.startWith(environment, arguments);
    assertThat(command.exitStatus()).as(command::stderr).isZero();
  }

  static Path take(Map<String, String> environment, String option, Object source) {
    Path file = Repository.scratch("backups").resolve("backup.zip");
    run(environment, "backup", file, option, source);
    return file;
  }

  static Path of(Path data) {
    return take(Map.of(), "--data", data);
  }

  /** The sorted rows of each table, by schema/table. */
  static Map<String, List<String>> tables(Path backup) throws IOException {
    Map<String, List<String>> tables = new TreeMap<>();
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".tsv")) {
          List<String> rows =
              new ArrayList<>(
                  new String(zip.getInputStream(entry).readAllBytes(), UTF_8).lines().toList());
          Collections.sort(rows);
          tables.put(entry.getName().replace(".tsv", ""), rows);
        }
      }
    }
    return tables;
  }

  /** A copy that is a sound zip file, with one entry changed. */
  static Path changed(Path backup, String entry, UnaryOperator<String> change) throws IOException {
    Path copy = Files.copy(backup, Repository.scratch("backups").resolve("changed.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      String text = Files.readString(zip.getPath(entry));
      assertThat(change.apply(text)).isNotEqualTo(text);
      Files.writeString(zip.getPath(entry), change.apply(text));
    }
    return copy;
  }
}
