package io.gridrisk.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The jars of Kafka or of a service.
 *
 * @param fingerprint changes with any jar, with the class path and with the JVM
 */
record JavaProgram(String name, List<Path> jars, DataDirectory data, String fingerprint) {

  /** The {@code folder} holds the jars and all that their manifests name. */
  static JavaProgram of(String name, Path folder, List<Path> jars, DataDirectory data)
      throws IOException {
    List<Path> files = new ArrayList<>(Folders.walk(folder));
    files.add(Path.of(System.getProperty("java.home"), "lib", "modules"));
    StringBuilder facts = new StringBuilder(System.getProperty("java.vm.version"));
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        long second = Files.getLastModifiedTime(file).toInstant().getEpochSecond();
        facts.append(List.of(portable(file, data), Files.size(file), second));
      }
    }
    String fingerprint = UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8)).toString();
    return new JavaProgram(name, jars, data, fingerprint);
  }

  /**
   * For a process that works in {@link DataDirectory#programs()}. A class-data archive is tied to
   * its class path, so a relative one lets it serve every data folder.
   */
  String classPath() {
    return jars.stream().map(jar -> portable(jar, data)).collect(Collectors.joining(":"));
  }

  /** For a process that works in any folder. */
  String absoluteClassPath() {
    return jars.stream().map(Path::toString).collect(Collectors.joining(":"));
  }

  private static String portable(Path file, DataDirectory data) {
    return (file.startsWith(data.programs()) ? data.programs().relativize(file) : file).toString();
  }
}
