package io.gridrisk.cli;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.OutputFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes files whole or not at all, and never over an input. */
final class Outputs {
  private Outputs() {}

  /** What goes into a file or onto the screen, written piece by piece. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;

    /** Buffers the stream, and leaves it open. */
    default void sendTo(OutputStream out) throws IOException {
      OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
      writeTo(buffered);
      buffered.flush();
    }
  }

  /** Refuses a name that cannot be written, so that it need not be found after a long study. */
  static void check(String name, List<Path> inputs) throws IOException {
    Path target = Inputs.path(name);
    if (Files.isDirectory(target)) {
      throw new BadInputException(name, "This is a folder.", "Name a file to write.");
    }
    Path existing = target.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Inputs.folderOf(existing);
    }
    if (!Files.isWritable(existing) || !(Files.exists(target) || Files.isDirectory(existing))) {
      throw new BadInputException(
          name, "This cannot be written, because of " + existing + ".", "Choose another place.");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(target) && Files.isSameFile(target, input)) {
        throw new BadInputException(
            name, "The output would replace an input.", "Give it another name.");
      }
    }
  }

  static void write(List<OutputFile> files, List<Path> inputs, Terminal terminal)
      throws IOException {
    Map<String, Content> contents = new LinkedHashMap<>();
    files.forEach(file -> contents.put(file.name(), out -> out.write(file.content())));
    write(contents, inputs, terminal);
  }

  /** Writes all the files beside their places first, and only then moves them in. */
  static void write(Map<String, Content> files, List<Path> inputs, Terminal terminal)
      throws IOException {
    for (String name : files.keySet()) {
      check(name, inputs);
    }
    Map<Path, Path> moves = new LinkedHashMap<>();
    String current = "";
    try {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        current = file.getKey();
        stage(current, file.getValue(), moves);
      }
      for (Map.Entry<Path, Path> move : moves.entrySet()) {
        current = move.getValue().toString();
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new IOException("Cannot write " + current + ": " + reason(e) + ".", e);
    } finally {
      for (Path temporary : moves.keySet()) {
        Files.deleteIfExists(temporary);
      }
    }
    files.keySet().forEach(name -> terminal.tell("Wrote " + name));
  }

  /** What went wrong, without the name of an exception. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        e instanceof FileSystemException failed ? failed.getReason() : e.getMessage());
  }

  private static void stage(String name, Content content, Map<Path, Path> moves)
      throws IOException {
    Path target = Inputs.path(name).toAbsolutePath();
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      // A device or a pipe must not be replaced.
      try (OutputStream out = Files.newOutputStream(target)) {
        content.sendTo(out);
      }
      return;
    }
    target = exists ? target.toRealPath() : target;
    Path folder = Inputs.folderOf(target);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = folder.resolve(".gridrisk-" + java.util.UUID.randomUUID() + ".tmp");
    moves.put(temporary, target);
    try (FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      content.sendTo(Channels.newOutputStream(channel));
      channel.force(false);
    }
  }
}
