package io.gridrisk.gateway;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a browser signs in with: a token of ours, or the session that Quarkus keeps. */
@Singleton
final class SessionCookies {
  private static final String TOKEN = "gridrisk_token";
  private static final String PROVIDER_PREFIX = "q_session_gridrisk";

  private final boolean secure;

  SessionCookies(AccessSettings settings) {
    this.secure = settings.isBehindTls();
  }

  @Nullable String token(RoutingContext context) {
    Cookie cookie = context.request().getCookie(TOKEN);
    return cookie == null || cookie.getValue().isEmpty() ? null : cookie.getValue();
  }

  boolean hasProviderSession(RoutingContext context) {
    return !providerCookies(context).isEmpty();
  }

  void keepToken(RoutingContext context, String token) {
    context.response().addCookie(cookie(TOKEN, token));
  }

  void dropToken(RoutingContext context) {
    context.response().addCookie(cookie(TOKEN, "").setMaxAge(0));
  }

  void dropProviderSession(RoutingContext context) {
    providerCookies(context)
        .forEach(name -> context.response().addCookie(cookie(name, "").setMaxAge(0)));
  }

  /** A long session is cut into several. */
  private static List<String> providerCookies(RoutingContext context) {
    return context.request().cookies().stream()
        .map(Cookie::getName)
        .filter(name -> name.startsWith(PROVIDER_PREFIX))
        .distinct()
        .toList();
  }

  private Cookie cookie(String name, String value) {
    return Cookie.cookie(name, value)
        .setPath("/")
        .setHttpOnly(true)
        .setSecure(secure)
        .setSameSite(CookieSameSite.STRICT);
  }
}
