package io.gridrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.cli.internal.report.TextRenderer;
import io.gridrisk.formats.Diagnostic;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where results and messages go. Both are UTF-8, whatever the locale.
 *
 * @param outIsScreen whether results are shown rather than piped
 * @param errIsScreen the same of messages
 */
record Terminal(OutputStream out, PrintWriter err, boolean outIsScreen, boolean errIsScreen) {

  /** Not {@code System.out}, which hides a full disk. */
  static Terminal system() {
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isScreen(1),
        isScreen(2));
  }

  void print(byte[] result) throws IOException {
    out.write(result);
    out.flush();
  }

  void tell(String message) {
    err.println(TextRenderer.printable(message));
  }

  void tell(List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> tell(diagnostic.message()));
  }

  /** Java can ask only about input and output together; Linux can tell of each stream. */
  @SuppressWarnings(
      "SystemConsoleNull") // From Java 22 a console proves nothing, so none is assumed.
  private static boolean isScreen(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return Runtime.version().feature() < 22 && System.console() != null;
    }
  }
}
