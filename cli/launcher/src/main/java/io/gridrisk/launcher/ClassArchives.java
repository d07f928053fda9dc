package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's class-data archives, which spare a process the parsing and verifying of its classes. A
 * program that has none writes one as it stops. Only time depends on this: the JVM passes over an
 * archive that is damaged or does not fit.
 */
final class ClassArchives {
  private final @Nullable Path cache;
  private final DataDirectory data;

  /** By the name of the process that writes its archive. */
  private final Map<String, JavaProgram> unarchived = new HashMap<>();

  /** With no {@code cache}, no archive is made or used. */
  ClassArchives(@Nullable Path cache, DataDirectory data) {
    this.cache = cache;
    this.data = data;
  }

  static ClassArchives forThisJvm(DataDirectory data) {
    // Ours extend the JDK's own archive. A JVM without it would refuse to start.
    boolean extensible =
        System.getProperty("java.vm.info", "").contains("sharing")
            && Files.exists(Path.of(System.getProperty("java.home"), "lib/server/classes.jsa"));
    return new ClassArchives(extensible ? Installation.cache().orElse(null) : null, data);
  }

  /** The JVM's options for one process of a program. */
  List<String> options(JavaProgram program, String process) {
    if (cache == null) {
      return List.of();
    }
    Path archive = archive(cache, program);
    if (Files.exists(archive)) {
      return List.of("-XX:SharedArchiveFile=" + archive, "-XX:+VerifySharedSpaces");
    }
    if (unarchived.containsValue(program)) {
      return List.of();
    }
    unarchived.put(process, program);
    return List.of("-XX:ArchiveClassesAtExit=" + written(process), "-Xlog:cds*=off");
  }

  /** Keeps what a process wrote, if anything, in place of its program's older archives. */
  void keep(String process) throws IOException {
    JavaProgram program = unarchived.get(process);
    if (cache == null || program == null || !Files.exists(written(process))) {
      return;
    }
    try (DirectoryStream<Path> older = Files.newDirectoryStream(cache, program.name() + "-*")) {
      for (Path file : older) {
        Files.deleteIfExists(file);
      }
    }
    // Another stack may be stopping too.
    Path draft = cache.resolve(program.name() + "-" + ProcessHandle.current().pid() + ".draft");
    Files.move(written(process), draft);
    try (FileChannel moved = FileChannel.open(draft)) {
      moved.force(true);
    }
    Folders.publish(draft, archive(cache, program));
  }

  private Path written(String process) {
    return data.jars().resolve(process + ".jsa");
  }

  private static Path archive(Path cache, JavaProgram program) {
    return cache.resolve(program.name() + "-" + program.fingerprint() + ".jsa");
  }
}
