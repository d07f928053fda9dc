package io.gridrisk.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/**
 * A broker that clients reach only by TLS and SCRAM. GridRisk has the rights of docs/deployment.md.
 */
final class OutsideKafka implements AutoCloseable {
  static final String GIS_PREFIX = "gis";

  private static final String OPERATOR = "operator";
  private static final String USER = "gridrisk";

  private final String password = UUID.randomUUID().toString();
  private final int port = JavaProcess.freePort();
  private final Certificate certificate;
  private final JavaProcess broker;
  private final Admin admin;

  OutsideKafka(Certificate certificate) throws Exception {
    this.certificate = certificate;
    String settings = writeSettings(Repository.scratch("kafka-data")).toString();
    String jars =
        Repository.serverJars().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    String scram = "SCRAM-SHA-512=[name=%s,password=%s]";
    JavaProcess format =
        JavaProcess.start(
            "kafka-format",
            Map.of(),
            "-cp",
            jars,
            "kafka.tools.StorageTool",
            "format",
            "-t",
            "A".repeat(20) + "BA",
            "-c",
            settings,
            "--add-scram",
            scram.formatted(OPERATOR, password),
            "--add-scram",
            scram.formatted(USER, password));
    assertThat(format.exitStatus()).as(() -> Repository.read(format.log())).isZero();
    broker =
        JavaProcess.start(
            "kafka",
            Map.of(),
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-cp",
            jars,
            "kafka.Kafka",
            settings);
    Patience.await("the broker")
        .failFast(broker::assertAlive)
        .ignoreExceptionsInstanceOf(IOException.class)
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
    admin = Admin.create(operator());
    admin
        .createAcls(
            List.of(
                allow(ResourceType.TOPIC, "gridrisk.", AclOperation.CREATE),
                allow(ResourceType.TOPIC, "gridrisk.", AclOperation.READ),
                allow(ResourceType.TOPIC, "gridrisk.", AclOperation.WRITE),
                allow(ResourceType.TOPIC, "gridrisk.", AclOperation.DELETE),
                allow(ResourceType.GROUP, "gridrisk.", AclOperation.READ),
                allow(ResourceType.TOPIC, GIS_PREFIX + ".", AclOperation.READ)))
        .all()
        .get();
  }

  /** The settings of a client that may do anything. */
  Map<String, Object> operator() {
    return new HashMap<>(client(OPERATOR));
  }

  /** What a service needs in order to connect. */
  Map<String, String> environment() {
    return client(USER).entrySet().stream()
        .collect(
            Collectors.toMap(
                setting -> "KAFKA_" + setting.getKey().replace('.', '_').toUpperCase(Locale.ROOT),
                Map.Entry::getValue));
  }

  /** Whether every group has settled on this many members. */
  boolean hasMembers(List<String> groups, int count)
      throws ExecutionException, InterruptedException {
    return admin.describeConsumerGroups(groups).all().get().values().stream()
        .allMatch(
            group -> group.groupState() == GroupState.STABLE && group.members().size() == count);
  }

  /** All that were ever sent to a topic. */
  long records(String topic) throws ExecutionException, InterruptedException {
    return lag("nobody", topic);
  }

  /** As KEDA works it out with {@code offsetResetPolicy: earliest}. */
  long lag(String group, String topic) throws ExecutionException, InterruptedException {
    var committed = admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get();
    Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
    admin
        .describeTopics(List.of(topic))
        .allTopicNames()
        .get()
        .get(topic)
        .partitions()
        .forEach(
            one -> latest.put(new TopicPartition(topic, one.partition()), OffsetSpec.latest()));
    return admin.listOffsets(latest).all().get().entrySet().stream()
        .mapToLong(
            end ->
                end.getValue().offset()
                    - (committed.get(end.getKey()) == null
                        ? 0
                        : committed.get(end.getKey()).offset()))
        .sum();
  }

  private Map<String, String> client(String user) {
    return Map.of(
        "bootstrap.servers",
        "127.0.0.1:" + port,
        "security.protocol",
        "SASL_SSL",
        "sasl.mechanism",
        "SCRAM-SHA-512",
        "sasl.jaas.config",
        login(user),
        "ssl.truststore.type",
        "PEM",
        "ssl.truststore.location",
        certificate.file().toString());
  }

  private String login(String user) {
    return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
        .formatted(user, password);
  }

  private static AclBinding allow(ResourceType type, String prefix, AclOperation operation) {
    return new AclBinding(
        new ResourcePattern(type, prefix, PatternType.PREFIXED),
        new AccessControlEntry("User:" + USER, "*", operation, AclPermissionType.ALLOW));
  }

  private Path writeSettings(Path folder) throws IOException {
    String controller = "127.0.0.1:" + JavaProcess.freePort();
    Properties settings = new Properties();
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", "1");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("listeners", "SASL_SSL://127.0.0.1:" + port + ",CONTROLLER://" + controller);
    settings.put("listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT");
    settings.put("inter.broker.listener.name", "SASL_SSL");
    settings.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
    settings.put("sasl.mechanism.inter.broker.protocol", "SCRAM-SHA-512");
    settings.put("listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config", login(OPERATOR));
    settings.put("ssl.keystore.type", "PEM");
    settings.put("ssl.keystore.key", Repository.read(certificate.key()));
    settings.put("ssl.keystore.certificate.chain", Repository.read(certificate.file()));
    settings.put("ssl.truststore.type", "PEM");
    settings.put("ssl.truststore.location", certificate.file().toString());
    settings.put(
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    // The controller's listener signs nobody in.
    settings.put("super.users", "User:" + OPERATOR + ";User:ANONYMOUS");
    settings.put("log.dirs", folder.resolve("topics").toString());
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("log.cleaner.dedupe.buffer.size", "4194304");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("broker.heartbeat.interval.ms", "200");
    Path file = folder.resolve("server.properties");
    try (OutputStream out = Files.newOutputStream(file)) {
      settings.store(out, null);
    }
    return file;
  }

  @Override
  public void close() {
    admin.close();
    broker.close();
  }
}
