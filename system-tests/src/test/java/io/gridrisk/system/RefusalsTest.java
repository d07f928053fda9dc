package io.gridrisk.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is past a limit, sent to a gateway and a command line that have little memory. */
class RefusalsTest {
  private static final int MEGABYTE = 1 << 20;
  private static final int QUEUED_REQUESTS = 3;
  private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_OPTS", "-Xmx48m");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static SecondGateway small;

  private final Gateway gateway = small.gateway();

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    small =
        SecondGateway.start(
            SharedStack.get(),
            Map.of(
                "JAVA_TOOL_OPTIONS", "-Xmx96m",
                "GRIDRISK_MAX_UPLOAD_MEGABYTES", "40",
                "GRIDRISK_MAX_SUBSCRIBERS", "1",
                "GRIDRISK_MAX_QUEUED_REQUESTS", Integer.toString(QUEUED_REQUESTS),
                "GRIDRISK_MAX_REQUESTS_PER_SECOND", "20"));
  }

  @AfterAll
  static void stop() {
    small.close();
    assertThat(Repository.read(small.log()))
        .as("the log, after uploads that were refused or abandoned")
        .doesNotContain("A request failed.");
  }

  @AfterEach
  void theGatewayGoesOnWorking() {
    awaitAnswer(() -> send(request("/api/models")), 200);
    assertThat(gateway.isReady()).isTrue();
  }

  @Test
  void aBodyThatDeclaresTooMuchIsRefusedUnread() throws IOException {
    assertThat(answerToHeaders(41 * MEGABYTE)).contains(" 413 ", "over the limit of 40 MB");
    assertThat(answerToHeaders(30 * MEGABYTE)).contains(" 413 ", "memory of the gateway", "-Xmx");
  }

  @Test
  void aBodyWithNoLengthIsRefusedOnceItIsTooLong() throws Exception {
    assertRefused(
        sendChunked("PUT", "/api/models/a", 120 * MEGABYTE), 413, "memory of the gateway");
    assertRefused(sendChunked("POST", "/api/studies", 2 * MEGABYTE), 413, "limit of 1 MB");
  }

  @Test
  void uploadsShareTheMemoryAndGiveItBack() throws Exception {
    Callable<HttpResponse<String>> upload =
        () -> sendChunked("PUT", "/api/models/a", 15 * MEGABYTE);
    try (Socket unfinished = startUpload(gateway, 20 * MEGABYTE)) {
      // Too much for the sockets' buffers, so the gateway has read most of it.
      unfinished.getOutputStream().write(new byte[19 * MEGABYTE]);

      assertRefused(awaitAnswer(upload, 429), 429, "Other uploads");
      assertThat(gateway.put(Substations.oneBus("beside-an-upload", 1))).isPositive();
    }
    assertThat(awaitAnswer(upload, 400).body()).contains("JSON");
    gateway.request().delete("/api/models/beside-an-upload");
  }

  @Test
  void writesQueueUpToTheirLimitAndDoNotHoldUpReads() throws Exception {
    Callable<HttpResponse<String>> write = () -> send(request("/api/models/none").DELETE());
    List<Socket> waiting = new ArrayList<>();
    try {
      while (waiting.size() < QUEUED_REQUESTS) {
        waiting.add(startUpload(gateway, 10));
      }
      // Quarkus answers this only once it has let the request in.
      for (Socket socket : waiting) {
        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("100");
      }
      assertRefused(write.call(), 429, "3 writes are already in progress");
      assertThat(gateway.modelIds()).isNotEmpty();
    } finally {
      for (Socket socket : waiting) {
        socket.close();
      }
    }
    awaitAnswer(write, 404);
  }

  /** More than the 200 threads that Quarkus has by default. */
  @Test
  void hundredsOfStalledUploadsHoldUpNeitherReadsNorReadiness() throws Exception {
    Gateway main = SharedStack.get().gateway();
    List<Socket> stalled = new ArrayList<>();
    try {
      while (stalled.size() < 250) {
        Socket socket = startUpload(main, 10);
        stalled.add(socket);
        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("100");
      }
      assertThat(main.modelIds()).isNotEmpty();
      Patience.await("readiness").until(main::isReady);
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void oneStreamTooManyIsRefused() throws Exception {
    try (EventStream only = new EventStream(gateway, "")) {
      only.await("heartbeat", any -> true);
      assertRefused(send(request("/api/events")), 429, "already has 1 event streams");
    }
  }

  @Test
  void aCallerWhoIsTooFastIsToldWhenToComeBack() throws Exception {
    HttpResponse<String> answer = send(request("/api/settings"));
    for (int sent = 0; answer.statusCode() == 200 && sent < 5_000; sent++) {
      answer = send(request("/api/settings"));
    }

    assertRefused(answer, 429, "more than 20 requests a second");
    Thread.sleep(1000 * answer.headers().firstValueAsLong("Retry-After").orElseThrow());
    assertThat(send(request("/api/settings")).statusCode()).isEqualTo(200);
  }

  @Test
  void oneStudyTooManyIsRefusedUntilAnotherEnds() throws Exception {
    Gateway main = SharedStack.get().gateway();
    String study = "{\"type\": \"nodal\", \"model\": \"ivaipora\", \"options\": {\"order\": 4}}";
    List<String> started = new ArrayList<>();
    try {
      while (main.get("/api/studies?status=running").get("studies").size() < SharedStack.STUDIES) {
        started.add(main.startStudy("ivaipora", Map.of("order", 4)));
      }
      assertRefused(
          send(request("/api/studies").POST(BodyPublishers.ofString(study))),
          429,
          "already running or waiting");
    } finally {
      started.forEach(id -> main.request().delete("/api/studies/" + id));
    }
    main.awaitStudy(main.startStudy("araraquara", Map.of("order", 1)), "done");
  }

  @Test
  void orderFiveOf400ElementsIsAnsweredWithItsCost() throws Exception {
    JsonNode model = Substations.large("too-costly");
    Path file = Files.writeString(folder.resolve("large.json"), model.toString());
    Command command = Command.startWith(SMALL_HEAP, "analyze", file, "--set", "order=5");
    gateway.put(model);
    String study = "{\"type\": \"nodal\", \"model\": \"too-costly\", \"options\": {\"order\": 5}}";

    String detail =
        ProblemDocuments.of(gateway.sending(study).post("/api/studies"), 422)
            .get("detail")
            .asText();

    gateway.request().delete("/api/models/too-costly");
    assertThat(detail)
        .matches(".* states at order 5, which would take about \\d+ days.* Order 3 fits: .*");
    assertThat(command.exitStatus()).isEqualTo(2);
    assertThat(command.stderr()).contains(detail);
  }

  @Test
  void theCommandLineRefusesAModelThatCannotFitBeforeItRunsOut() throws IOException {
    String sections =
        IntStream.range(0, 200_000)
            .mapToObj(i -> "{\"id\":\"%d\",\"from\":\"%d\",\"to\":\"%d\"}".formatted(i, i, i + 1))
            .collect(Collectors.joining(","));
    Path file =
        Files.writeString(
            folder.resolve("long.json"),
            "{\"formatVersion\":1,\"kind\":\"distribution\",\"id\":\"long\",\"sections\":[%s]}"
                .formatted(sections));

    Command command =
        Command.startWith(
            Map.of("JAVA_OPTS", "-Xmx48m -XX:+ExitOnOutOfMemoryError"), "analyze", file);

    assertThat(command.exitStatus()).isEqualTo(2);
    assertThat(command.stderr()).contains("long.json", "The model does not fit", "-Xmx");
  }

  private static void assertRefused(HttpResponse<String> answer, int status, String reason) {
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(Json.parse(answer.body()).get("detail").asText()).contains(reason);
    assertThat(answer.headers().firstValue("Retry-After").isPresent()).isEqualTo(status == 429);
  }

  private static HttpResponse<String> awaitAnswer(Callable<HttpResponse<String>> call, int status) {
    return Patience.await("status " + status).until(call, answer -> answer.statusCode() == status);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(gateway.url().resolve(path)).timeout(Patience.LIMIT);
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private HttpResponse<String> sendChunked(String method, String path, int bytes) throws Exception {
    return send(
        request(path)
            .method(
                method,
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[bytes]))));
  }

  private static Socket startUpload(Gateway gateway, int declaredBytes) throws IOException {
    Socket socket = new Socket(gateway.url().getHost(), gateway.url().getPort());
    socket.setSoTimeout((int) Patience.LIMIT.toMillis());
    String head =
        "PUT /api/models/a HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
            + "Content-Length: %d\r\n\r\n".formatted(declaredBytes);
    socket.getOutputStream().write(head.getBytes(UTF_8));
    return socket;
  }

  /** The answer, up to the end of its problem document, to a request that sends no body. */
  private String answerToHeaders(int declaredBytes) throws IOException {
    try (Socket socket = startUpload(gateway, declaredBytes)) {
      StringBuilder answer = new StringBuilder();
      for (int c = 0; c >= 0 && c != '}'; answer.append((char) c)) {
        c = socket.getInputStream().read();
      }
      return answer.toString();
    }
  }
}
