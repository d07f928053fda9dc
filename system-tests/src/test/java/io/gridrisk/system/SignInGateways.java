package io.gridrisk.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;

/**
 * Two more gateways of the shared stack, with sign-in on, and their identity provider. They start
 * on first use and end with the run.
 */
public final class SignInGateways {
  public static final String ADMIN_TOKEN = "first-admin-of-the-tests-0123456789";

  /** The name of a TLS proxy in front of the second. Nothing connects to it. */
  static final String PUBLIC_URL = "https://gridrisk.example.com";

  private static final String REALM = "utility";
  private static final String CLIENT = "gridrisk-dashboard";
  private static final String AUDIENCE = "gridrisk-api";
  private static final long HOUR_SECONDS = 3600;

  private static SignInGateways started;

  private final MockOAuth2Server provider = new MockOAuth2Server();
  private final Gateway direct;
  private final Gateway proxied;

  private SignInGateways() {
    RunningStack stack = SharedStack.get();
    provider.start(InetAddress.getLoopbackAddress(), 0);
    var second = CompletableFuture.supplyAsync(() -> start(stack, PUBLIC_URL));
    direct = start(stack, "");
    proxied = second.join();
  }

  public static synchronized SignInGateways get() {
    if (started == null) {
      started = new SignInGateways();
    }
    return started;
  }

  public URI url() {
    return direct.url();
  }

  Gateway direct() {
    return direct;
  }

  Gateway proxied() {
    return proxied;
  }

  /** Says whom the provider signs in next, without asking for a password. */
  public void nextUser(String name, String role, long seconds) {
    provider.enqueueCallback(user(name, role, Map.of(), seconds));
  }

  String accessToken(String name, String role) {
    return accessToken(name, role, Map.of(), HOUR_SECONDS);
  }

  String accessToken(String name, String role, Map<String, Object> claims, long seconds) {
    return provider.issueToken(REALM, CLIENT, user(name, role, claims, seconds)).serialize();
  }

  /** The roles are nested as Keycloak nests them, under names of the utility's own. */
  private static DefaultOAuth2TokenCallback user(
      String name, String role, Map<String, Object> more, long seconds) {
    Map<String, Object> claims = new HashMap<>(more);
    claims.put("preferred_username", name);
    claims.put("realm_access", Map.of("roles", List.of("staff", "reliability-" + role)));
    return new DefaultOAuth2TokenCallback(
        REALM, "id-of-" + name, "JWT", List.of(AUDIENCE), claims, seconds);
  }

  private Gateway start(RunningStack stack, String publicUrl) {
    Map<String, String> settings = new HashMap<>();
    settings.put("GRIDRISK_ADMIN_TOKEN", ADMIN_TOKEN);
    settings.put("GRIDRISK_PUBLIC_URL", publicUrl);
    settings.put("GRIDRISK_SESSION_SECRET", "session-secret-of-the-tests-0123456789");
    settings.put("GRIDRISK_OIDC_ISSUER", provider.issuerUrl(REALM).toString());
    settings.put("GRIDRISK_OIDC_CLIENT_ID", CLIENT);
    settings.put("GRIDRISK_OIDC_CLIENT_SECRET", "client-$ecret");
    settings.put("GRIDRISK_OIDC_AUDIENCE", AUDIENCE);
    settings.put("GRIDRISK_OIDC_ROLE_CLAIM", "realm_access/roles");
    settings.put("GRIDRISK_OIDC_VIEWER_ROLES", "reliability-viewer");
    settings.put("GRIDRISK_OIDC_EDITOR_ROLES", "reliability-editor");
    settings.put("GRIDRISK_OIDC_ADMIN_ROLES", "reliability-admin");
    try {
      SecondGateway replica = SecondGateway.start(stack, settings);
      Runtime.getRuntime().addShutdownHook(new Thread(replica.process()::destroyForcibly));
      return replica.gateway();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
