/**
 * The flat plane that a network is drawn on, with y growing downwards as on a screen. Degrees are
 * projected as web tiles are (spherical Mercator), and any other coordinates are taken as they stand.
 *
 * @typedef {{x: number, y: number}} Point
 * @typedef {Point & {scale: number}} View the point in the middle, and pixels a unit of the plane
 * @typedef {{width: number, height: number}} Size
 *
 * @typedef {object} Plane
 * @property {(x: number, y: number) => Point} project
 * @property {(point: Point) => [number, number]} unproject
 * @property {boolean} tiled whether web tiles line up with it
 * @property {(point: Point) => number | undefined} metresPerUnit undefined if the unit is unknown
 */

const EARTH_RADIUS_M = 6_378_137;
export const EQUATOR_M = 2 * Math.PI * EARTH_RADIUS_M;
const RADIANS = Math.PI / 180;

/** WGS 84, SIRGAS 2000, SAD69, NAD83 and ETRS89, which are within 100 m of each other. */
const IN_DEGREES = /^(EPSG:(4326|4674|4618|4269|4258)|OGC:CRS84)$/;
/** The UTM zones on WGS 84, SIRGAS 2000 and ETRS89. */
const IN_METRES = /^(EPSG:(32[67]\d\d|319[6-8]\d|258[23]\d)|METRES)$/;

/** @type {(crs: string | undefined) => Plane} */
export function planeOf(crs = "") {
  const name = crs.trim().toUpperCase();
  /** @type {Pick<Plane, "project" | "unproject">} */
  const flat = { project: (x, y) => ({ x, y: -y }), unproject: ({ x, y }) => [x, -y] };
  /** @type {Pick<Plane, "tiled" | "metresPerUnit">} */
  const mercator = { tiled: true, metresPerUnit: ({ y }) => 1 / Math.cosh(y / EARTH_RADIUS_M) };
  if (name === "EPSG:3857") return { ...flat, ...mercator };
  if (!IN_DEGREES.test(name)) {
    return { ...flat, tiled: false, metresPerUnit: () => (IN_METRES.test(name) ? 1 : undefined) };
  }
  return {
    ...mercator,
    project: (longitude, latitude) =>
      Math.abs(longitude) <= 360 && Math.abs(latitude) < 90
        ? {
            x: EARTH_RADIUS_M * longitude * RADIANS,
            y: -EARTH_RADIUS_M * Math.asinh(Math.tan(latitude * RADIANS)),
          }
        : { x: NaN, y: NaN },
    unproject: ({ x, y }) => [
      x / EARTH_RADIUS_M / RADIANS,
      Math.atan(Math.sinh(-y / EARTH_RADIUS_M)) / RADIANS,
    ],
  };
}

/**
 * A view as the address holds it: the middle in the model's coordinates, and the zoom level of tiles.
 *
 * @type {(plane: Plane, view: View) => string}
 */
export const spellView = (plane, view) =>
  [
    ...plane.unproject(view).map((coordinate) => Number(coordinate.toFixed(7))),
    Number(zoomLevel(view.scale).toFixed(2)),
  ].join("_");

/** @type {(plane: Plane, spelt: string) => View | undefined} */
export function readView(plane, spelt) {
  const [x, y, level] = spelt.split("_").map(Number);
  const view = { ...plane.project(x, y), scale: (256 * 2 ** level) / EQUATOR_M };
  return Number.isFinite(view.x + view.y + view.scale) && view.scale > 0 ? view : undefined;
}

/** @param {number} scale */
export const zoomLevel = (scale) => Math.log2((scale * EQUATOR_M) / 256);

/** @type {(view: View, size: Size) => import("../../canvas.js").Box} */
export function windowOf({ x, y, scale }, { width, height }) {
  const [dx, dy] = [width / scale / 2, height / scale / 2];
  return { left: x - dx, top: y - dy, right: x + dx, bottom: y + dy };
}
