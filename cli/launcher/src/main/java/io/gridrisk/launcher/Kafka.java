package io.gridrisk.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;

/** A stock Kafka broker that is its own KRaft controller. Its size limits are the defaults. */
record Kafka(
    JavaProgram program, List<String> options, DataDirectory data, int port, int controllerPort)
    implements Program {

  /** Half of what a broker allows by default: no network lies between it and these workers. */
  static final int WORKER_SESSION_MILLIS = 3000;

  @Override
  public String service() {
    return "kafka";
  }

  @Override
  public Probe probe() {
    return Probe.PORT;
  }

  String bootstrapServers() {
    return Ports.LOOPBACK + ":" + port;
  }

  @Override
  public List<String> prepare(Log log) throws IOException, InterruptedException {
    String settings = data.jars().resolve("kafka.properties").toString();
    try (OutputStream file = Files.newOutputStream(Path.of(settings))) {
      settings().store(file, null);
    }
    if (!Files.exists(data.topics().resolve("meta.properties"))) {
      Folders.createPrivate(data.topics());
      // Any 16 bytes in base 64 make a cluster id.
      String clusterId = UUID.randomUUID().toString().replace("-", "").substring(0, 21) + "A";
      log.run(
          "format Kafka's storage",
          java(
              List.of("-cp", program.absoluteClassPath()),
              "kafka.tools.StorageTool",
              "format",
              "-t",
              clusterId,
              "-c",
              settings),
          "");
    }
    return java(options, "-cp", program.classPath(), "kafka.Kafka", settings);
  }

  private List<String> java(List<String> jvmOptions, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(Service.jvm(data, name(), Service.Load.LIGHT));
    command.addAll(
        List.of(
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss,SSS"));
    command.addAll(jvmOptions);
    command.addAll(List.of(arguments));
    return command;
  }

  private Properties settings() {
    String controller = Ports.LOOPBACK + ":" + controllerPort;
    Properties settings = new Properties();
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", "1");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("listeners", "PLAINTEXT://" + bootstrapServers() + ",CONTROLLER://" + controller);
    settings.put("log.dirs", data.topics().toString());
    settings.put("auto.create.topics.enable", "false");
    // With no replica to fall back on, an acknowledged record must be on the disk.
    settings.put("log.flush.interval.messages", "1");
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("transaction.state.log.replication.factor", "1");
    settings.put("transaction.state.log.min.isr", "1");
    settings.put("log.cleaner.dedupe.buffer.size", "4194304");
    // Kafka frees the disk a whole segment at a time, and its own are 1 GB.
    settings.put("log.segment.bytes", "2097152");
    settings.put("log.retention.check.interval.ms", "5000");
    settings.put("log.initial.task.delay.ms", "5000");
    settings.put("log.segment.delete.delay.ms", "5000");
    settings.put("offsets.topic.segment.bytes", "2097152");
    settings.put("metadata.log.segment.bytes", "8388608");
    settings.put("metadata.max.retention.bytes", "8388608");
    settings.put("group.min.session.timeout.ms", Integer.toString(WORKER_SESSION_MILLIS));
    // These shorten a start, and the wait for the broker's own old session after a crash.
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("broker.heartbeat.interval.ms", "200");
    settings.put("broker.session.timeout.ms", "2000");
    return settings;
  }
}
