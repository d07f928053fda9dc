package io.gridrisk.events.internal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.tracing.Trace;
import io.gridrisk.formats.Diagnostic;
import io.netty.handler.codec.http.HttpResponseStatus;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error as RFC 9457 has it. Our extensions are {@code problems}, for bad input, and {@code
 * traceId}, by which the logs of a fault of ours are found.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDocument(
    String type,
    String title,
    int status,
    String detail,
    List<Diagnostic> problems,
    @Nullable String traceId) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static ProblemDocument of(int status, String detail) {
    String traceId = status >= 500 ? Trace.current().id() : null;
    return new ProblemDocument("about:blank", title(status), status, detail, List.of(), traceId);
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
    return new ProblemDocument("about:blank", title(status), status, detail + more, problems, null);
  }

  public static String title(int status) {
    return HttpResponseStatus.valueOf(status).reasonPhrase();
  }

  public Response toResponse() {
    return Response.status(status).type(MEDIA_TYPE).entity(Json.write(this)).build();
  }
}
