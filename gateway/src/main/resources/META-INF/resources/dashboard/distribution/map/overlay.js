/** The few things that are drawn over the picture at every frame: the choice, markers and a scale. */
import { html, nothing, svg } from "lit";
import { count } from "../../format.js";
import { MARKS } from "../schematic/symbols.js";
import { idOf, keyOf } from "../types.js";
import { lineOf, middle, placeOf } from "./atlas.js";

/** @import { Marker } from "../schematic/schematic.js" */
/** @import { Atlas, Sign } from "./atlas.js" */
/** @import { Point, Size, View } from "./plane.js" */

/** @typedef {Marker & {at: Point, sign?: Sign}} Pin */

const LONGEST_BAR_PIXELS = 110;
const BADGE_SHIFT_PIXELS = 14;

/**
 * The markers that have a place on the map.
 *
 * @type {(atlas: Atlas, markers: Marker[]) => Pin[]}
 */
export const pinsOf = (atlas, markers) =>
  markers.flatMap((marker) => {
    const element = atlas.numbers.get(marker.key);
    const id = idOf(marker.key);
    const sign =
      marker.key === keyOf("device", id)
        ? atlas.signs.find(({ device }) => device?.id === id)
        : atlas.signs.find((one) => one.element === element && !one.device);
    const at = sign ?? (element === undefined ? undefined : middle(lineOf(atlas, element)));
    return at ? [{ ...marker, at, sign }] : [];
  });

/** @type {(atlas: Atlas, chosen: string, pins: Pin[], view: View, size: Size, rank: number) => unknown} */
export function overlay(atlas, chosen, pins, view, { width, height }, rank) {
  /** @param {Point} point */
  const pixels = ({ x, y }) =>
    `${width / 2 + (x - view.x) * view.scale} ${height / 2 + (y - view.y) * view.scale}`;
  const element = atlas.numbers.get(chosen);
  const line = element === undefined ? [] : lineOf(atlas, element).map(pixels);
  return html`<svg class="schematic" aria-hidden="true">
    ${line.length > 0 ? svg`<path class="halo" d="M${line[0]}L${line.join("L")}" />` : nothing}
    ${pins.map(({ key, mark, tone = "", label, at, sign }) => {
      const shift = mark === "badge" ? -BADGE_SHIFT_PIXELS : 0;
      const place = sign && sign.rank <= rank ? placeOf(sign, view.scale) : at;
      return svg`<g class="marker ${mark} ${tone}" data-marks=${key} transform="translate(${pixels(place)}) translate(${shift} ${shift}) scale(0.85)"><path d=${MARKS[mark]} /><text dy="0.35em">${label}</text></g>`;
    })}
    <path class="sight" d="M${width / 2} ${height / 2}m-14 0h10m8 0h10m-14-14v10m0 8v10" />
  </svg>`;
}

/** @type {(atlas: Atlas, view: View) => unknown} */
export function scaleBar({ plane }, view) {
  const metresPerUnit = plane.metresPerUnit(view);
  if (!metresPerUnit) return nothing;
  const most = (LONGEST_BAR_PIXELS / view.scale) * metresPerUnit;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
  return html`<span class="scale-bar" style="width: ${(metres / most) * LONGEST_BAR_PIXELS}px">
    ${metres < 1000 ? `${count(metres)} m` : `${count(metres / 1000)} km`}
  </span>`;
}
