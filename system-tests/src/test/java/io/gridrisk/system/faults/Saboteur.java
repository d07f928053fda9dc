package io.gridrisk.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.system.Patience;
import io.gridrisk.system.faults.Target.Server;
import io.gridrisk.system.faults.Topics.Group;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;

/** Deals the faults. */
final class Saboteur {
  private static final int STRAGGLE_MILLIS = 2000;

  /** What is left to do once work has resumed: to end the fault, or to see that it took. */
  interface Aftermath {
    void settle() throws IOException, InterruptedException, ExecutionException;
  }

  private final Target target;
  private final Traffic traffic;
  private final History history;
  private final Random random;
  private final Map<Fault, Integer> dealt = new EnumMap<>(Fault.class);

  Saboteur(Target target, Traffic traffic, History history, Random random) {
    this.target = target;
    this.traffic = traffic;
    this.history = history;
    this.random = random;
  }

  /** Returns when the fault is in full effect: whatever it kills has gone. */
  Aftermath strike(Fault fault) throws IOException, InterruptedException, ExecutionException {
    int before = dealt.merge(fault, 1, Integer::sum) - 1;
    return switch (fault) {
      case WORKER -> kill(List.of(anyWorker()));
      case ALL_WORKERS -> kill(target.servers(Target.WORKER));
      case FROZEN_WORKER -> freeze(List.of(anyWorker()));
      case TOPOLOGY -> kill(target.servers(Target.TOPOLOGY));
      case INDICES -> kill(target.servers(Target.INDICES));
      case GATEWAY -> kill(target.servers(Target.GATEWAY));
      case BROKER -> kill(target.servers(Target.BROKER));
      case DATABASE -> kill(target.servers(Target.DATABASE));
      case LAUNCHER -> before == 0 ? killLauncherAndLeaveAStraggler() : killLauncher();
      case REPLAY -> replay(before);
      case UNREADABLE -> {
        Unreadable.send(target.topics(), history, random);
        yield () -> {};
      }
    };
  }

  private Server anyWorker() {
    return target.servers(Target.WORKER).get(random.nextInt(Target.WORKERS));
  }

  /** PostgreSQL's sessions are processes of their own, which answer until they notice. */
  private Aftermath kill(List<Server> victims) {
    List<ProcessHandle> doomed = new ArrayList<>();
    for (Server victim : victims) {
      doomed.add(victim.process());
      victim.process().descendants().forEach(doomed::add);
    }
    victims.forEach(victim -> victim.process().destroyForcibly());
    awaitEnd(doomed);
    return () -> victims.forEach(this::awaitSuccessor);
  }

  private void awaitSuccessor(Server victim) {
    Patience.await("a new " + victim.service() + " on the same port")
        .until(
            () ->
                target.servers(victim.service()).stream()
                    .anyMatch(
                        now -> now.port() == victim.port() && now.restarts() > victim.restarts()));
  }

  /** The next {@code up} comes at once, as from an init system. */
  private Aftermath killLauncher() {
    List<ProcessHandle> orphans = target.launcher().descendants().toList();
    target.launcher().destroyForcibly();
    awaitEnd(List.of(target.launcher()));
    Aftermath relaunched = target.relaunch()::get;
    awaitEnd(orphans);
    return relaunched;
  }

  /**
   * The orphans must end with no new launcher to help them. Only the gateway is held back, so that
   * it still has the port when that launcher wants it.
   */
  private Aftermath killLauncherAndLeaveAStraggler() throws IOException, InterruptedException {
    List<Server> gateway = target.servers(Target.GATEWAY);
    List<ProcessHandle> orphans = new ArrayList<>(target.launcher().descendants().toList());
    orphans.add(target.launcher());
    orphans.remove(gateway.get(0).process());
    Aftermath relaunched;
    signal("STOP", gateway);
    try {
      target.launcher().destroyForcibly();
      awaitEnd(orphans);
      relaunched = target.relaunch()::get;
      Thread.sleep(STRAGGLE_MILLIS);
    } finally {
      signal("CONT", gateway);
    }
    awaitEnd(List.of(gateway.get(0).process()));
    return relaunched;
  }

  private static Aftermath freeze(List<Server> victims) throws IOException, InterruptedException {
    signal("STOP", victims);
    return () -> signal("CONT", victims);
  }

  /** The first replay is of every topic, while they are short. The later ones take turns. */
  private Aftermath replay(int before)
      throws IOException, InterruptedException, ExecutionException {
    int turn = before % (Topics.GROUPS.size() + 1);
    if (turn == 0) {
      traffic.subscribeFromTheStart();
    }
    List<Aftermath> replays = new ArrayList<>();
    for (int i = 0; i < Topics.GROUPS.size(); i++) {
      if (before == 0 || turn == i + 1) {
        replays.add(rewind(Topics.GROUPS.get(i)));
      }
    }
    return () -> {
      for (Aftermath replay : replays) {
        replay.settle();
      }
    };
  }

  private Aftermath rewind(Group group)
      throws IOException, InterruptedException, ExecutionException {
    double expected = recordsRead(group) + target.topics().size(group.topic());
    Aftermath thaw = freeze(target.servers(group.service()));
    try {
      target.topics().rewind(group);
    } finally {
      thaw.settle();
    }
    return () ->
        Patience.await("every record of " + group.topic() + " to be read again")
            .until(() -> recordsRead(group) >= expected);
  }

  private double recordsRead(Group group) {
    return target.servers(group.service()).stream()
        .map(server -> new Client(URI.create("http://127.0.0.1:" + server.port())))
        .flatMap(client -> client.read("/q/metrics").body().lines())
        .filter(line -> line.matches("gridrisk_events_(handled|rejected)_total.*"))
        .filter(line -> line.contains('"' + group.topic() + '"'))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  private static void signal(String name, List<Server> servers)
      throws IOException, InterruptedException {
    for (Server server : servers) {
      String command = "kill -s " + name + " " + server.process().pid();
      if (Target.runs(server.process())) {
        assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).as(command).isZero();
      }
    }
  }

  private static void awaitEnd(List<ProcessHandle> processes) {
    Patience.await("the end of " + processes)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> processes.stream().noneMatch(Target::runs));
  }
}
