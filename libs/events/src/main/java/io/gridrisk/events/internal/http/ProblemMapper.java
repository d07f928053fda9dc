package io.gridrisk.events.internal.http;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.MemoryWatch;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.Heap;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Locale;
import org.jboss.logging.Logger;

/** Turns whatever a route throws into a problem document. */
@Provider
public final class ProblemMapper implements ExceptionMapper<Throwable> {
  private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

  @Override
  public Response toResponse(Throwable fault) {
    return describe(fault).toResponse();
  }

  static ProblemDocument describe(Throwable fault) {
    if (fault instanceof ProblemException problem) {
      return ProblemDocument.of(problem.status(), Faults.reason(problem));
    }
    if (fault instanceof BadInputException bad) {
      return ProblemDocument.of(bad.unparsable() ? 400 : 422, bad.diagnostics());
    }
    if (fault instanceof InvalidInputException invalid) {
      return ProblemDocument.of(
          422, invalid.problems().stream().map(ProblemMapper::diagnostic).toList());
    }
    if (Heap.ranOut(fault)) {
      MemoryWatch.notice(fault);
      return ProblemDocument.of(422, Faults.reason(fault));
    }
    if (fault instanceof WebApplicationException refused) {
      int status = refused.getResponse().getStatus();
      return ProblemDocument.of(
          status,
          switch (status) {
            case 404 -> "There is no such route. /q/swagger-ui lists the routes.";
            case 405 -> "The route does not take this method. /q/swagger-ui lists the routes.";
            case 413 ->
                "The upload has over 1000 parts, or a long part with no file name. Send fewer files, each with its name.";
            default ->
                ProblemDocument.title(status) + ". /q/swagger-ui shows what the route takes.";
          });
    }
    if (Faults.willPass(fault)) {
      LOG.warnf("A request met a passing fault: %s", Faults.reason(fault));
      String cause =
          fault instanceof Faults.UnavailableException
              ? Faults.reason(fault)
              : "The database is not available.";
      return ProblemDocument.of(503, cause + " Try again shortly.");
    }
    LOG.error("A request failed.", fault);
    return ProblemDocument.of(
        500, "The request failed inside GridRisk. The logs have the cause, under this traceId.");
  }

  private static Diagnostic diagnostic(Problem problem) {
    String place =
        problem.table() == null || problem.row() < 0
            ? problem.table()
            : problem.table() + "[" + problem.row() + "]";
    return new Diagnostic(
        problem.severity().name().toLowerCase(Locale.ROOT),
        null,
        null,
        place,
        problem.cause(),
        problem.remedy());
  }
}
