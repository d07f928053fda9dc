package io.gridrisk.launcher;

import java.util.ArrayList;
import java.util.List;

/**
 * Ties a server's life to the launcher's. A small shell beside the server reads a pipe that only
 * the launcher holds open, and stops the server when the pipe closes. The kernel closes it even
 * after {@code kill -9}, so neither Kafka nor PostgreSQL has to know about its parent.
 */
final class Lifeline {
  /** How long a server may take to shut down before it is killed. */
  static final int GRACE_SECONDS = 20;

  private static final String WATCH =
      """
      trap '' INT HUP
      read -r _
      kill -s "$2" "$1" || exit
      tenths=%d
      while kill -0 "$1"; do
        [ $((tenths -= 1)) -gt 0 ] || { kill -s KILL "$1"; exit; }
        sleep 0.1
      done
      """
          .formatted(GRACE_SECONDS * 10);

  // The server replaces this shell and so keeps its pid. In a session of its own it does not hear
  // the terminal's Ctrl-C, which lets the launcher stop the servers in order.
  private static final String START =
      """
      exec 3<&0 </dev/null
      (sh -c "$1" gridrisk-lifeline $$ "$2" <&3 >/dev/null 2>&1 &)
      shift 2
      exec 3<&-
      if command -v setsid >/dev/null; then exec setsid "$@"; fi
      exec "$@"
      """;

  private Lifeline() {}

  /** The command, changed so that closing its standard input sends it the signal. */
  static List<String> around(List<String> command, String signal) {
    List<String> tied = new ArrayList<>(List.of("/bin/sh", "-c", START, "sh", WATCH, signal));
    tied.addAll(command);
    return tied;
  }
}
