package io.gridrisk.launcher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What runs on a data folder now. Each process is looked up and asked, not taken from the record.
 *
 * @param running whether a launcher holds the folder
 * @param ready whether every process is there and ready
 * @param processes the living ones
 * @param down the services that the launcher has yet to start or restart
 */
record Status(
    String data,
    boolean running,
    boolean ready,
    @Nullable String url,
    @Nullable Long launcherPid,
    List<Running> processes,
    List<String> down) {

  /** A living process. */
  record Running(String service, long pid, int port, boolean ready, int restarts, String log) {}

  static Status of(DataDirectory data) throws IOException {
    boolean running = data.isLocked();
    Optional<ProcessList> list = ProcessList.read(data);
    List<Running> processes = new ArrayList<>();
    List<String> down = new ArrayList<>();
    for (ProcessList.Entry entry : list.map(ProcessList::entries).orElse(List.of())) {
      Optional<ProcessHandle> process = entry.process(data);
      if (process.isPresent()) {
        processes.add(
            new Running(
                entry.service(),
                process.get().pid(),
                entry.port(),
                entry.probe().passes(list.orElseThrow().hostOf(entry), entry.port()),
                entry.restarts(),
                entry.log()));
      } else if (running) {
        down.add(entry.service());
      }
    }
    Optional<ProcessList> current = list.filter(unused -> running);
    return new Status(
        data.path().toString(),
        running,
        current.isPresent() && down.isEmpty() && processes.stream().allMatch(Running::ready),
        current.map(ProcessList::url).orElse(null),
        current.map(ProcessList::launcherPid).orElse(null),
        processes,
        down);
  }

  String table() {
    StringBuilder text = new StringBuilder(headline()).append('\n');
    if (processes.isEmpty() && down.isEmpty()) {
      return text.toString();
    }
    text.append('\n').append(row("Service", "Pid", "Port", "Restarts", "State"));
    if (launcherPid != null) {
      text.append(row("launcher", launcherPid, "", "", "running"));
    }
    for (Running process : processes) {
      String state = process.ready() ? "ready" : "not ready";
      text.append(row(process.service(), process.pid(), process.port(), process.restarts(), state));
    }
    down.forEach(service -> text.append(row(service, "", "", "", "down")));
    return text.toString();
  }

  private String headline() {
    if (!running) {
      return "GridRisk is not running on %s.".formatted(data)
          + (processes.isEmpty() ? "" : " Its launcher has gone, and these are shutting down.");
    }
    return ready
        ? "GridRisk is ready at %s, with its data in %s.".formatted(url, data)
        : "GridRisk is running on %s, but is not ready.".formatted(data);
  }

  private static String row(
      String service, Object pid, Object port, Object restarts, String state) {
    return "%-20s %8s %6s %9s  %s\n".formatted(service, pid, port, restarts, state);
  }
}
