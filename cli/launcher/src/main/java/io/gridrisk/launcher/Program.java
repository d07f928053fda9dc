package io.gridrisk.launcher;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** One server of the stack. It keeps its port when it is restarted. */
interface Program {
  /** What it is, as {@code status} names it. */
  String service();

  /** Tells apart the instances of one service, and names the log. */
  default String name() {
    return service();
  }

  /** Only the gateway may listen elsewhere. */
  default String host() {
    return Ports.LOOPBACK;
  }

  int port();

  Probe probe();

  /** Does the set-up that is still missing, and returns the command that runs the server. */
  List<String> prepare(Log log) throws IOException, InterruptedException;

  default Map<String, String> environment() {
    return Map.of();
  }

  /** The signal on which it shuts down cleanly and promptly. */
  default String stopSignal() {
    return "TERM";
  }
}
