package io.gridrisk.events.internal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.gridrisk.events.internal.Json;
import io.gridrisk.formats.Diagnostic;
import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** An error as RFC 9457 has it. {@code problems} is our extension, for bad input. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDocument(
    String type, String title, int status, String detail, List<Diagnostic> problems) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static ProblemDocument of(int status, String detail) {
    return new ProblemDocument("about:blank", title(status), status, detail, List.of());
  }

  /** Bad input, with the first problem as the detail. */
  public static ProblemDocument of(int status, List<Diagnostic> problems) {
    List<Diagnostic> errors =
        problems.stream().filter(problem -> problem.severity().equals("error")).toList();
    String detail =
        errors.stream()
            .findFirst()
            .map(first -> first.cause() + " " + first.remedy())
            .orElse("The input cannot be used.");
    String more = errors.size() > 1 ? " This is the first of " + errors.size() + " errors." : "";
    return new ProblemDocument("about:blank", title(status), status, detail + more, problems);
  }

  public static String title(int status) {
    return HttpResponseStatus.valueOf(status).reasonPhrase();
  }

  public Response toResponse() {
    return Response.status(status).type(MEDIA_TYPE).entity(Json.write(this)).build();
  }
}
