package io.gridrisk.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An identity provider's bearer tokens, and the code flow step by step as a browser takes it. */
class OidcTest {
  private final SignInGateways gateways = SignInGateways.get();
  private final Gateway gateway = gateways.direct();

  @Test
  void aGoodTokenNamesItsUser() {
    JsonNode session = gateway.as(gateways.accessToken("planner", "editor")).get("/api/session");

    assertThat(session.get("signIn").asText()).isEqualTo("provider");
    assertThat(session.at("/caller/id").asText()).isEqualTo("user:id-of-planner");
    assertThat(session.at("/caller/name").asText()).isEqualTo("planner");
    assertThat(session.at("/caller/role").asText()).isEqualTo("editor");
  }

  @Test
  void aTokenWithAnyOneFaultIsRefused() {
    String[] admin = gateways.accessToken("planner", "admin").split("\\.", -1);
    String[] viewer = gateways.accessToken("planner", "viewer").split("\\.", -1);
    String unsigned =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));
    Map<String, String> faulty =
        Map.of(
            "expired",
            gateways.accessToken("planner", "admin", Map.of(), -60),
            "audience",
            withClaim("aud", List.of("payroll")),
            "an ID token's audience",
            withClaim("aud", List.of("gridrisk-dashboard")),
            "issuer",
            withClaim("iss", "https://other.example.com"),
            "signature",
            admin[0] + "." + admin[1] + "." + viewer[2],
            "unsigned",
            unsigned + "." + admin[1] + ".",
            "no JWT",
            "opaque",
            "no API token",
            "grt_unknown",
            "nearly the admin token",
            SignInGateways.ADMIN_TOKEN + "0");

    gateway.as(withClaim("harmless", "claim")).get("/api/models");
    faulty.forEach(
        (fault, token) -> {
          Response response = gateway.as(token).request().get("/api/models");
          assertThat(response.statusCode()).as(fault).isEqualTo(401);
          assertThat(response.header("WWW-Authenticate")).contains("invalid_token");
          ProblemDocuments.of(response, 401);
        });
  }

  @Test
  void aStreamEndsWithItsToken() throws Exception {
    gateway.as(gateways.accessToken("watcher", "viewer")).get("/api/session");
    Gateway brief = gateway.as(gateways.accessToken("watcher", "viewer", Map.of(), 3));
    Instant end = Instant.parse(brief.get("/api/session").at("/caller/expiresAt").asText());

    try (EventStream events = new EventStream(brief, "")) {
      events.awaitEnd();
    }
    assertThat(Instant.now()).isAfter(end);
  }

  @Test
  void aSessionBegunBehindAProxyServesOnEveryReplica() {
    Map<String, String> session = signIn("editor", 3600);

    assertThat(caller(gateway, session).path("name").asText()).isEqualTo("engineer");
    assertThat(caller(gateways.proxied(), session).path("role").asText()).isEqualTo("editor");

    Map<String, String> altered = new HashMap<>(session);
    altered.replaceAll((name, value) -> value.substring(0, value.length() - 8) + "AAAAAAAA");
    ProblemDocuments.of(gateway.request().cookies(altered).get("/api/models"), 401);
    ProblemDocuments.of(gateway.as("wrong").request().cookies(session).get("/api/models"), 401);
  }

  @Test
  void onlyOurOwnPageWritesWithTheCookie() {
    Map<String, String> session = signIn("editor", 3600);
    String path = "/api/models/absent";

    ProblemDocuments.of(from(SignInGateways.PUBLIC_URL, session).delete(path), 404);
    for (String origin :
        List.of("https://other.example.com", SignInGateways.PUBLIC_URL + ":8443", "null")) {
      ProblemDocuments.of(from(origin, session).delete(path), 403);
    }
    ProblemDocuments.of(gateways.proxied().request().cookies(session).delete(path), 403);
  }

  @Test
  void aSessionIsRenewedAtTheProviderWhenItsTokenEnds() {
    Map<String, String> session = signIn("viewer", 3);
    String first = caller(gateway, session).path("expiresAt").asText();

    JsonNode later =
        Patience.await("the token's end")
            .until(
                () -> caller(gateway, session),
                caller -> !caller.path("expiresAt").asText().equals(first));

    assertThat(later.path("name").asText()).isEqualTo("engineer");
    assertThat(Instant.parse(later.path("expiresAt").asText())).isAfter(Instant.parse(first));
  }

  @Test
  void aReturnThatNoSignInBeganFails() {
    Response back = gateway.request().redirects().follow(false).get("/sign-in?code=a&state=b");

    assertThat(back.header("Location")).isEqualTo("/?signIn=failed");
  }

  private String withClaim(String name, Object value) {
    return gateways.accessToken("planner", "admin", Map.of(name, value), 3600);
  }

  private RequestSpecification from(String origin, Map<String, String> session) {
    return gateways.proxied().request().cookies(session).header("Origin", origin);
  }

  private static JsonNode caller(Gateway replica, Map<String, String> session) {
    return Json.body(replica.request().cookies(session).get("/api/session"), 200).path("caller");
  }

  private Map<String, String> signIn(String role, long seconds) {
    gateways.nextUser("engineer", role, seconds);
    Response sent = unfollowed(gateways.proxied().request()).get("/sign-in");
    assertThat(URLDecoder.decode(sent.header("Location"), UTF_8))
        .contains(
            "code_challenge_method=S256",
            "nonce=",
            "redirect_uri=" + SignInGateways.PUBLIC_URL + "/sign-in");
    String back = unfollowed(RestAssured.given()).get(sent.header("Location")).header("Location");

    Response done =
        unfollowed(gateways.proxied().request())
            .cookies(sent.cookies())
            .get("/sign-in?" + URI.create(back).getRawQuery());

    assertThat(done.header("Location")).isEqualTo("/");
    Map<String, String> session = new HashMap<>();
    for (Cookie cookie : done.detailedCookies()) {
      if (cookie.getName().startsWith("q_session")) {
        assertThat(cookie.isSecured() && cookie.isHttpOnly()).as("%s", cookie).isTrue();
        session.put(cookie.getName(), cookie.getValue());
      }
    }
    assertThat(session).isNotEmpty();
    return session;
  }

  private static RequestSpecification unfollowed(RequestSpecification request) {
    return request.urlEncodingEnabled(false).redirects().follow(false);
  }
}
