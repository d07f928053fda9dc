package io.gridrisk.gateway;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.http.Doors;
import io.gridrisk.events.internal.http.ProblemDocument;
import io.gridrisk.events.internal.http.ProblemException;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds out who sent each request, and lets none but a viewer's past, whatever serves its path.
 * {@link RoleCheck} then asks for the route's own role.
 */
@Singleton
final class Gate {
  static final int ORDER = -150;

  /** Probes, and what is the same in every installation. No segment starts with a dot. */
  private static final Pattern OPEN =
      Pattern.compile(
          "/|/index\\.html|/favicon\\.(svg|ico)|/asyncapi\\.yaml|/q/openapi(\\.json|\\.yaml)?"
              + "|/(dashboard|_static|_importmap|q/swagger-ui|q/health)(?!.*/\\.)(/[\\w@./-]*)?");

  private static final String SESSION = "/api/session";

  private final AccessSettings settings;
  private final Credentials credentials;

  Gate(AccessSettings settings, Credentials credentials) {
    this.settings = settings;
    this.credentials = credentials;
  }

  static boolean isOpen(HttpMethod method, String rawPath) {
    return (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD))
        && OPEN.matcher(rawPath).matches();
  }

  /** Why a caller, who is null without a good credential, may not do what needs a role. */
  static Optional<ProblemDocument> refusal(RoutingContext context, Role needed) {
    Caller caller = Caller.of(context);
    if ((caller == null ? Role.NONE : caller.role()).includes(needed)) {
      return Optional.empty();
    }
    if (caller != null) {
      String held = caller.role() == Role.NONE ? "none" : "only " + caller.role().label();
      return Optional.of(
          ProblemDocument.of(
              403,
              "This needs the role %s, and %s has %s. Ask an administrator for it."
                  .formatted(needed.label(), caller.name(), held)));
    }
    boolean offered = Credentials.bearerOf(context) != null;
    context
        .response()
        .putHeader("WWW-Authenticate", offered ? "Bearer error=\"invalid_token\"" : "Bearer");
    return Optional.of(
        ProblemDocument.of(
            401,
            offered
                ? "The token is wrong, expired, revoked or meant for another service. Get a new one."
                : "Sign in, or send a token in the header Authorization: Bearer."));
  }

  void install(@Observes Router router) {
    router.route().order(ORDER).handler(this::identify);
  }

  private void identify(RoutingContext context) {
    if (isOpen(context.request().method(), context.request().path())) {
      context.next();
    } else if (!settings.isOn()) {
      admit(context, Caller.LOCAL);
    } else {
      credentials
          .callerOf(context)
          .subscribe()
          .with(
              caller -> admit(context, caller.orElse(null)),
              fault -> fail(context, describe(fault)));
    }
  }

  private static void admit(RoutingContext context, @Nullable Caller caller) {
    // A client that left while it was checked would never give back what its request takes.
    if (context.response().closed()) {
      return;
    }
    if (caller != null) {
      caller.attachTo(context);
    }
    refusal(context, context.request().path().equals(SESSION) ? Role.NONE : Role.VIEWER)
        .ifPresentOrElse(problem -> Doors.refuse(context, problem), context::next);
  }

  /** Signing out works even while a credential cannot be checked. */
  private static void fail(RoutingContext context, ProblemDocument problem) {
    if (problem.status() == 503
        && context.request().method().equals(HttpMethod.DELETE)
        && context.request().path().equals(SESSION)) {
      context.next();
    } else {
      Doors.refuse(context, problem);
    }
  }

  private static ProblemDocument describe(Throwable fault) {
    return fault instanceof ProblemException problem
        ? ProblemDocument.of(problem.status(), Faults.reason(problem))
        : ProblemDocument.of(503, "Tokens cannot be checked at present. Try again shortly.");
  }
}
