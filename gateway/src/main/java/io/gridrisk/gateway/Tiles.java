package io.gridrisk.gateway;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tile server behind the dashboard's map.
 *
 * @param url a template with {z}, {x} and {y}, and perhaps {s} for a subdomain
 */
record Tiles(String url, String attribution) {
  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(https?://(?:\\{s}\\.)?[A-Za-z0-9.-]+(?::\\d+)?)/(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y})\\S+");

  /** The origin of the tiles, as a content security policy spells it. */
  String origin() {
    Matcher parts = TEMPLATE.matcher(url);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "GRIDRISK_TILES_URL is not the address of a tile server. Write it as in https://tiles.example.com/{z}/{x}/{y}.png.");
    }
    return parts.group(1).replace("{s}", "*");
  }
}
