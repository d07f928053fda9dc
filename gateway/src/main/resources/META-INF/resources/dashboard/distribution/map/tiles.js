/** The web tiles that cover a view. */
import { EQUATOR_M, windowOf, zoomLevel } from "./plane.js";

/** @import { Size, View } from "./plane.js" */

const HIGHEST_LEVEL = 19;

/**
 * Each with its place in pixels from the top left of the view.
 *
 * @type {(template: string, view: View, size: Size) => {url: string, left: number, top: number, side: number}[]}
 */
export function tilesOf(template, view, size) {
  const z = Math.max(0, Math.min(HIGHEST_LEVEL, Math.round(zoomLevel(view.scale))));
  const sideM = EQUATOR_M / 2 ** z;
  const { left, top, right, bottom } = windowOf(view, size);
  /** @param {number} metres */
  const number = (metres) =>
    Math.max(0, Math.min(2 ** z - 1, Math.floor((metres + EQUATOR_M / 2) / sideM)));
  const tiles = [];
  for (let y = number(top); y <= number(bottom); y++) {
    for (let x = number(left); x <= number(right); x++) {
      tiles.push({
        url: template.replace("{z}", `${z}`).replace("{x}", `${x}`).replace("{y}", `${y}`),
        left: (x * sideM - EQUATOR_M / 2 - left) * view.scale,
        top: (y * sideM - EQUATOR_M / 2 - top) * view.scale,
        side: sideM * view.scale,
      });
    }
  }
  return tiles;
}
