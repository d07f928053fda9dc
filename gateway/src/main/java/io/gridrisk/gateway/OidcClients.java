package io.gridrisk.gateway;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives Quarkus our settings, on top of any QUARKUS_OIDC ones. Programs and browsers are two of its
 * tenants, because their tokens have different audiences. Neither calls the provider before a
 * request needs it, so the gateway starts without one.
 */
@Singleton
final class OidcClients implements TenantConfigResolver {
  /** How long after its ID token's end a session may still be renewed. */
  private static final Duration IDLE_LIMIT = Duration.ofHours(8);

  private final AccessSettings settings;
  private final OidcConfig quarkus;
  private final @Nullable OidcTenantConfig programs;
  private final @Nullable OidcTenantConfig browsers;

  OidcClients(AccessSettings settings, OidcConfig quarkus) {
    this.settings = settings;
    this.quarkus = quarkus;
    programs = settings.issuer().isEmpty() ? null : programs();
    browsers = settings.issuer().isEmpty() ? null : browsers();
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext context, OidcRequestContext<OidcTenantConfig> blocking) {
    return Uni.createFrom().item(Credentials.bearerOf(context) == null ? browsers : programs);
  }

  private OidcTenantConfig programs() {
    return common("programs", settings.audience()).applicationType(ApplicationType.SERVICE).build();
  }

  /** The session is wholly in an encrypted cookie, so that any replica can serve it. */
  private OidcTenantConfig browsers() {
    OidcTenantConfigBuilder client = common("gridrisk", settings.clientId());
    settings.clientSecret().ifPresent(secret -> client.credentials(secret));
    return client
        .applicationType(ApplicationType.WEB_APP)
        .authentication()
        .redirectPath(settings.publicUrl().orElse("") + IdentityProvider.SIGN_IN)
        .removeRedirectParameters(false)
        .scopes(settings.scopes())
        .pkceRequired(true)
        .nonceRequired(true)
        .stateSecret(settings.sessionSecret())
        .cookieForceSecure(settings.isBehindTls())
        .sessionAgeExtension(IDLE_LIMIT)
        .end()
        .token()
        .refreshExpired(true)
        .end()
        .tokenStateManager()
        .strategy(Strategy.ID_REFRESH_TOKENS)
        .encryptionSecret(settings.sessionSecret())
        .end()
        .build();
  }

  private OidcTenantConfigBuilder common(String tenant, String audience) {
    return OidcTenantConfig.builder(OidcConfig.getDefaultTenant(quarkus))
        .tenantId(tenant)
        .tenantEnabled(true)
        .authServerUrl(settings.issuer().orElseThrow())
        .clientId(settings.clientId())
        .token()
        .audience(List.of(audience))
        .subjectRequired(true)
        .allowJwtIntrospection(false)
        .allowOpaqueTokenIntrospection(false)
        .end()
        .roles()
        .roleClaimPath(List.of(settings.roleClaim()))
        .end();
  }
}
