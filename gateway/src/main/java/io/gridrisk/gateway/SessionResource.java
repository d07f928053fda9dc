package io.gridrisk.gateway;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.http.ProblemException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who the caller is, and a browser's signing in with a token and signing out. */
@Path("/api/session")
@Produces(MediaType.APPLICATION_JSON)
class SessionResource {
  private final AccessSettings settings;
  private final Credentials credentials;
  private final SessionCookies cookies;
  private final IdentityProvider provider;

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Session(String signIn, @Nullable Caller caller) {}

  SessionResource(
      AccessSettings settings,
      Credentials credentials,
      SessionCookies cookies,
      IdentityProvider provider) {
    this.settings = settings;
    this.credentials = credentials;
    this.cookies = cookies;
    this.provider = provider;
  }

  @GET
  @Needs(Role.NONE)
  public byte[] get(@Context RoutingContext context) {
    String signIn = settings.issuer().isPresent() ? "provider" : settings.isOn() ? "token" : "off";
    return Json.write(new Session(signIn, Caller.of(context)));
  }

  /** A browser's event stream can send no header, and a cookie is out of the reach of scripts. */
  @POST
  @Needs(Role.VIEWER)
  public byte[] signIn(@Context RoutingContext context) {
    String token = Credentials.bearerOf(context);
    if (!settings.isOn() || token == null || !credentials.isOurs(token)) {
      throw new ProblemException(
          422, "Only an API token or the admin token makes a session, and only with sign-in on.");
    }
    cookies.dropProviderSession(context);
    cookies.keepToken(context, token);
    return get(context);
  }

  @DELETE
  @Needs(Role.NONE)
  public byte[] signOut(@Context RoutingContext context) {
    cookies.dropToken(context);
    cookies.dropProviderSession(context);
    String next =
        Optional.ofNullable(context.request().getHeader("Origin"))
            .flatMap(site -> provider.signOutUrl(context, site))
            .orElse("/");
    return Json.write(Map.of("next", next));
  }
}
