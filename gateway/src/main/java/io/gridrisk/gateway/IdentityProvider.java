package io.gridrisk.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.http.ProblemException;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/**
 * The OpenID Connect provider: its bearer tokens, and the sessions of browsers that it signs in.
 */
@Singleton
final class IdentityProvider {
  /** Sends a browser to the provider, which sends it back here. */
  static final String SIGN_IN = "/sign-in";

  private static final Logger LOG = Logger.getLogger(IdentityProvider.class);
  private static final String FAILED = "/?signIn=failed";
  private static final String END_SESSION = "gridrisk.end-session";

  private final AccessSettings settings;
  private final OidcAuthenticationMechanism oidc;
  private final IdentityProviderManager identities;
  private final SessionCookies cookies;

  /** Anybody can cause one, so they must not be able to fill the log. */
  private final Rates warnings = new Rates(1, System::nanoTime);

  IdentityProvider(
      AccessSettings settings,
      OidcAuthenticationMechanism oidc,
      IdentityProviderManager identities,
      SessionCookies cookies) {
    this.settings = settings;
    this.oidc = oidc;
    this.identities = identities;
    this.cookies = cookies;
  }

  void install(@Observes Router router) {
    if (settings.issuer().isPresent()) {
      router.get(SIGN_IN).order(Gate.ORDER - 1).handler(this::signIn);
    }
  }

  /** Empty if the request's bearer token, or else its session, is not good. */
  Uni<Optional<Caller>> callerOf(RoutingContext context) {
    return Uni.createFrom()
        .deferred(() -> oidc.authenticate(context, identities))
        .map(identity -> Optional.ofNullable(identity).map(found -> caller(found, context)))
        .onFailure()
        .recoverWithItem(
            fault -> {
              if (fault instanceof AuthenticationException) {
                LOG.debug("A credential was refused.", fault);
                return Optional.empty();
              }
              if (warnings.admit("anybody")) {
                LOG.warnf("The identity provider cannot be used: %s", Faults.reason(fault));
              }
              throw new ProblemException(
                  503, "The identity provider does not answer. Try again shortly.");
            });
  }

  /** Where a browser ends its session at the provider too, if the provider has such a page. */
  Optional<String> signOutUrl(RoutingContext context, String site) {
    return Optional.ofNullable(context.<String>get(END_SESSION))
        .map(
            url ->
                "%s%sclient_id=%s&post_logout_redirect_uri=%s"
                    .formatted(
                        url,
                        url.contains("?") ? "&" : "?",
                        URLEncoder.encode(settings.clientId(), UTF_8),
                        URLEncoder.encode(site + "/", UTF_8)));
  }

  private Caller caller(SecurityIdentity identity, RoutingContext context) {
    OidcConfigurationMetadata provider = identity.getAttribute(OidcUtils.CONFIG_METADATA_ATTRIBUTE);
    if (provider != null && provider.getEndSessionUri() != null) {
      context.put(END_SESSION, provider.getEndSessionUri());
    }
    JsonWebToken token = (JsonWebToken) identity.getPrincipal();
    String name =
        Stream.of("preferred_username", "email", "name")
            .map(token::<Object>getClaim)
            .filter(Objects::nonNull)
            .map(Object::toString)
            .findFirst()
            .orElse(token.getSubject());
    return new Caller(
        "user:" + token.getSubject(),
        name,
        settings.roleOf(identity.getRoles()),
        Instant.ofEpochSecond(token.getExpirationTime()));
  }

  private static String destination(ChallengeData challenge) {
    return challenge.getHeaders().entrySet().stream()
        .filter(header -> header.getKey().toString().equalsIgnoreCase("Location"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(FAILED);
  }

  /** A browser that comes back without success is not sent off again, which could never end. */
  private void signIn(RoutingContext context) {
    boolean back = context.queryParams().contains("state");
    cookies.dropToken(context);
    Uni.createFrom()
        .deferred(() -> oidc.authenticate(context, identities))
        .onFailure(fault -> !back && fault instanceof AuthenticationException)
        .recoverWithNull()
        .flatMap(
            identity -> {
              if (identity != null || back) {
                return Uni.createFrom().item(identity == null ? FAILED : "/");
              }
              return oidc.getChallenge(context).map(IdentityProvider::destination);
            })
        .onFailure()
        .recoverWithItem(
            fault -> {
              LOG.warnf("A sign-in failed: %s", Faults.reason(fault));
              return FAILED;
            })
        .subscribe()
        .with(url -> context.response().setStatusCode(303).putHeader("Location", url).end());
  }
}
