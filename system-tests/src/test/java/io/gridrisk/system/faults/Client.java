package io.gridrisk.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import io.gridrisk.system.Json;
import io.gridrisk.system.Patience;
import io.gridrisk.system.faults.History.Call;
import io.gridrisk.system.faults.History.Span;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** An HTTP client to which a refused or broken connection is just another answer. */
record Client(URI url) {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  record Answer(Call call, String body) {
    JsonNode json() {
      return Json.parse(body);
    }
  }

  Answer get(String path) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody());
  }

  /** Asks again until the answer is a success or a 404. */
  Answer read(String path) {
    return Patience.await(path)
        .until(
            () -> get(path), answer -> answer.call().succeeded() || answer.call().status() == 404);
  }

  Answer send(String method, String path, JsonNode body) {
    return send(method, path, HttpRequest.BodyPublishers.ofString(body.toString()));
  }

  private Answer send(String method, String path, HttpRequest.BodyPublisher body) {
    long sent = System.nanoTime();
    int status = 0;
    String text;
    try {
      HttpResponse<String> response =
          HTTP.send(
              HttpRequest.newBuilder(url.resolve(path))
                  .header("Content-Type", "application/json")
                  .method(method, body)
                  .timeout(Patience.LIMIT)
                  .build(),
              HttpResponse.BodyHandlers.ofString());
      status = response.statusCode();
      text = response.body();
    } catch (IOException e) {
      text = e.toString();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      text = e.toString();
    }
    String what = method + " " + path + (status / 100 == 2 ? "" : ": " + text);
    return new Answer(new Call(what, Span.since(sent), status), text);
  }
}
