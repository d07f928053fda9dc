package io.gridrisk.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The folder that holds all the state of one stack. */
record DataDirectory(Path path) {
  /** A {@code status} holds the lock for an instant, so one refusal proves nothing. */
  private static final int LOCK_ATTEMPTS = 10;

  /** The folder under its real name, since processes are recognised by it. Creates nothing. */
  static DataDirectory at(Path path) throws IOException {
    return new DataDirectory(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath());
  }

  /** Creates the folder if need be, and refuses one in which we would overwrite others' files. */
  static DataDirectory create(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        if (Files.exists(path)) {
          throw LaunchException.usage(path + " is a file. Give --data a folder.");
        }
        Files.createDirectories(path);
      }
      DataDirectory data = at(path);
      data.refuseForeignFiles();
      return data;
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  Path database() {
    return path.resolve("postgres");
  }

  Path password() {
    return path.resolve("postgres.password");
  }

  Path serviceSecret() {
    return path.resolve("service.secret");
  }

  Path topics() {
    return path.resolve("kafka");
  }

  Path logs() {
    return path.resolve("logs");
  }

  /** Every process works here, and names it in its command line. */
  Path programs() {
    return path.resolve("programs");
  }

  /** The part of {@link #programs()} that is made anew at each start. */
  Path jars() {
    return programs().resolve("jars");
  }

  /** In place of /tmp, so that what a killed process leaves behind can be removed. */
  Path temporary() {
    return jars().resolve("tmp");
  }

  Path processList() {
    return path.resolve("processes.json");
  }

  /** Exists from the folder's first use until the examples are stored. */
  Path examplesPending() {
    return path.resolve("examples-pending");
  }

  private Path lockFile() {
    return path.resolve("gridrisk.lock");
  }

  /** Takes the folder until the channel is closed or this process ends, however it ends. */
  FileChannel lock() throws InterruptedException {
    try {
      FileChannel channel =
          FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
        if (channel.tryLock() != null) {
          return channel;
        }
        Thread.sleep(50);
      }
      channel.close();
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    throw LaunchException.usage(
        ("%s is in use by another `gridrisk up`; `gridrisk status` shows it."
                + " Stop that one, or give this one a folder of its own with --data.")
            .formatted(path));
  }

  /** Whether a launcher is running here. Never call it from that launcher: it drops the lock. */
  boolean isLocked() throws IOException {
    if (!Files.exists(lockFile())) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(lockFile())) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    }
  }

  private void refuseForeignFiles() {
    if (Files.exists(lockFile()) || Files.exists(password())) {
      return;
    }
    for (Path ours : List.of(database(), topics(), programs(), processList())) {
      if (Files.exists(ours)) {
        throw LaunchException.usage(
            "%s was not made by GridRisk, which needs that name. Give --data a new or empty folder."
                .formatted(ours));
      }
    }
  }

  private static LaunchException unwritable(Path path, IOException e) {
    String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return LaunchException.usage(
        "Cannot keep data in %s: %s. Give --data a folder that you can write to."
            .formatted(path, cause));
  }
}
