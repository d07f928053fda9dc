package io.gridrisk.gateway;

import io.gridrisk.events.internal.Json;
import io.gridrisk.events.internal.Settings;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What the dashboard needs to know of the gateway's configuration. */
@Path("/api/settings")
class SettingsResource {
  private static final int AFTER_CONFIGURED_HEADERS = -1000;

  private final Optional<Tiles> tiles;
  private final String policy;

  SettingsResource(
      Settings settings,
      @ConfigProperty(name = "quarkus.http.header.\"Content-Security-Policy\".value")
          String policy) {
    this.tiles =
        settings.tilesUrl().map(url -> new Tiles(url, settings.tilesAttribution().orElse("")));
    this.policy = policy;
  }

  @GET
  @Needs(Role.VIEWER)
  @Produces(MediaType.APPLICATION_JSON)
  public byte[] get() {
    return Json.write(tiles.map(server -> Map.of("tiles", server)).orElseGet(Map::of));
  }

  /** Lets pages load images from the tile server, if there is one. */
  void allowTiles(@Observes Router router) {
    tiles.ifPresent(
        server -> {
          String widened = policy.replace("img-src ", "img-src " + server.origin() + " ");
          router
              .route()
              .order(AFTER_CONFIGURED_HEADERS)
              .handler(
                  context -> {
                    context.response().putHeader("Content-Security-Policy", widened);
                    context.next();
                  });
        });
  }
}
