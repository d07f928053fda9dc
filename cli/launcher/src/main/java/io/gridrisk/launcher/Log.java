package io.gridrisk.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The file that takes all the output of one program. */
record Log(Path file) {
  private static final long ROTATE_BYTES = 10 << 20;
  private static final int TAIL_LINES = 15;

  /** A process that writes here. */
  ProcessBuilder process(List<String> command) throws IOException {
    trim();
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(file.toFile()));
  }

  /**
   * Moves the content of a long log to its one older file. The process appends, so it may go on
   * writing meanwhile, though a line of that instant can be lost.
   */
  void trim() {
    try {
      if (Files.exists(file) && Files.size(file) > ROTATE_BYTES) {
        Files.copy(
            file,
            file.resolveSibling(file.getFileName() + ".1"),
            StandardCopyOption.REPLACE_EXISTING);
        Files.write(file, new byte[0]);
      }
    } catch (IOException e) {
      System.err.println("Could not shorten " + file + ": " + e);
    }
  }

  /** Runs a set-up step to its end. */
  void run(String step, List<String> command, String input)
      throws IOException, InterruptedException {
    Process process = process(command).directory(file.getRoot().toFile()).start();
    try {
      try (OutputStream stdin = process.getOutputStream()) {
        stdin.write(input.getBytes(StandardCharsets.UTF_8));
      }
      if (process.waitFor() != 0) {
        throw LaunchException.failure("Could not " + step + ". " + tail());
      }
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** The last lines, less stack frames, for an error message. */
  String tail() {
    try {
      List<String> lines =
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("\t"))
              .toList();
      List<String> last = lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size());
      return file + " ends:\n" + String.join("\n", last).indent(2).stripTrailing();
    } catch (IOException e) {
      return file + " cannot be read.";
    }
  }
}
