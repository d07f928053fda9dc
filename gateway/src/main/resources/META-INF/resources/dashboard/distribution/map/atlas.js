/** Puts a network's elements on the plane, and finds them there. */
import { keyOf } from "../types.js";
import { planeOf } from "./plane.js";

/** @import { Box } from "../../canvas.js" */
/** @import { Device, Distribution, Section } from "../types.js" */
/** @import { Plane, Point } from "./plane.js" */

/**
 * @typedef {object} Sign a symbol, which keeps its size at every zoom
 * @property {string} shape
 * @property {string} label
 * @property {number} element the one that a click on it chooses
 * @property {number} rank those of a higher one appear only from closer up
 * @property {number} x
 * @property {number} y
 * @property {number} angle of the line that it is on
 * @property {number} offsetPixels along that line
 * @property {Device} [device]
 *
 * @typedef {object} Shapes the sections, loads and sources, by number
 * @property {Float64Array} points x and y in turn
 * @property {Int32Array} starts of each element's points; the next one's start is its end
 * @property {Float64Array} boxes left, top, right and bottom of each element
 * @property {Sign[]} signs
 *
 * @typedef {object} Index
 * @property {Plane} plane
 * @property {string[]} keys by number
 * @property {Map<string, number>} numbers by key
 * @property {Box} box around all of it
 * @property {number} unplaced how many sections have no coordinates
 *
 * @typedef {Shapes & Index} Atlas
 */

const DOWN = Math.PI / 2;
/** A transformer of no length hangs from its line: its fuse, itself, then its load. */
const OFFSET_PIXELS = { device: 13, source: 16, transformer: 30, load: 47 };

/** @param {Distribution} model */
export const hasCoordinates = ({ nodes, sections }) =>
  Boolean(nodes?.length) || sections.some(({ geometry }) => geometry);

/**
 * The map, unless the address asks for the schematic or most sections have no place.
 *
 * @type {(model: Distribution, choices: URLSearchParams) => "map" | "schematic"}
 */
export function drawingOf(model, choices) {
  const asked = choices.get("drawing");
  if (asked === "schematic" || !hasCoordinates(model)) return "schematic";
  return asked === "map" || 2 * atlasOf(model).unplaced < model.sections.length
    ? "map"
    : "schematic";
}

/** @type {WeakMap<Distribution, Atlas>} */
const atlases = new WeakMap();

/** @param {Distribution} model */
export function atlasOf(model) {
  const atlas = atlases.get(model) ?? survey(model);
  atlases.set(model, atlas);
  return atlas;
}

/** @param {Point} point */
const isPlace = ({ x, y }) => Number.isFinite(x + y);

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * The points of a WKT line string, without heights. The parts of a multiple one are joined.
 *
 * @type {(plane: Plane, wkt: string | undefined) => Point[] | undefined}
 */
function readLine(plane, wkt) {
  const points = wkt
    ?.slice(wkt.indexOf("("))
    .replace(/[()]/g, "")
    .split(",")
    .map((pair) => {
      const [x, y] = pair.trim().split(/\s+/);
      return plane.project(Number(x), Number(y));
    });
  return points?.every(isPlace) ? points : undefined;
}

/**
 * Each section's course, starting at its `from`. A node with no row in `nodes` is at the end of a
 * section's geometry, or where a section of no length leads from.
 *
 * @type {(model: Distribution, plane: Plane) => {places: Map<string, Point>, courses: (Point[] | undefined)[]}}
 */
function place({ nodes = [], sections }, plane) {
  /** @type {Map<string, Point>} */
  const places = new Map();
  for (const { id, x, y } of nodes) {
    const point = plane.project(x, y);
    if (isPlace(point)) places.set(id, point);
  }
  const lines = sections.map(({ from, to, geometry }) => {
    const line = readLine(plane, geometry);
    if (!line) return undefined;
    const [start, end] = [places.get(from), places.get(to)];
    /** @type {(a: Point, b: Point) => number} */
    const misfit = (a, b) => (start ? distance(start, a) : 0) + (end ? distance(end, b) : 0);
    const [first, last] = [line[0], line[line.length - 1]];
    if (misfit(last, first) < misfit(first, last)) line.reverse();
    if (!start) places.set(from, line[0]);
    if (!end) places.set(to, line[line.length - 1]);
    return line;
  });
  /** @type {Map<string, string[]>} */
  const beside = new Map();
  for (const { from, to, lengthKm } of sections) {
    if (lengthKm || (places.has(from) && places.has(to))) continue;
    if (!beside.get(from)?.push(to)) beside.set(from, [to]);
    if (!beside.get(to)?.push(from)) beside.set(to, [from]);
  }
  // Iteration takes in the entries that it adds.
  for (const [node, point] of places) {
    for (const next of beside.get(node) ?? []) if (!places.has(next)) places.set(next, point);
  }
  const courses = sections.map(({ from, to }, i) => {
    const [start, end] = [places.get(from), places.get(to)];
    return lines[i] ?? (start && end && [start, end]);
  });
  return { places, courses };
}

/** @type {(model: Distribution) => Atlas} */
function survey(model) {
  const plane = planeOf(model.crs);
  const { places, courses } = place(model, plane);
  /** @type {{keys: string[], lines: Point[][], signs: Sign[]}} */
  const { keys, lines, signs } = { keys: [], lines: [], signs: [] };
  /** @type {(key: string, line: Point[]) => number} */
  const add = (key, line) => keys.push(key) && lines.push(line) - 1;
  /** @type {(shape: string, label: string, element: number, rank: number, at: Point, angle?: number, offsetPixels?: number, device?: Device) => void} */
  const sign = (shape, label, element, rank, { x, y }, angle = 0, offsetPixels = 0, device) => {
    signs.push({ shape, label, element, rank, x, y, angle, offsetPixels, device });
  };
  /** @type {Map<string, {section: Section, element: number, hangs: boolean}>} */
  const drawn = new Map();
  const hanging = new Set();
  model.sections.forEach((section, i) => {
    const line = courses[i];
    if (!line) return;
    const element = add(keyOf("section", section.id), line);
    const hangs = section.type === "transformer" && distance(line[0], line[line.length - 1]) === 0;
    drawn.set(section.id, { section, element, hangs });
    if (hangs) hanging.add(section.from).add(section.to);
    if (section.type !== "transformer") return;
    sign("transformer", "", element, 3, middle(line), DOWN, hangs ? OFFSET_PIXELS.transformer : 0);
  });
  const unplaced = model.sections.length - keys.length;
  /** @type {Map<string, number[]>} by node, the angles at which its devices stand */
  const leaving = new Map();
  for (const device of model.devices ?? []) {
    const on = drawn.get(device.section);
    if (!on) continue;
    const { id, type, node, normallyOpen } = device;
    const line = node === on.section.from ? lines[on.element] : lines[on.element].toReversed();
    const next = line.find((point) => distance(point, line[0]) > 0);
    const angle = next ? Math.atan2(next.y - line[0].y, next.x - line[0].x) : on.hangs ? DOWN : 0;
    const rank = normallyOpen || type === "breaker" || type === "recloser" ? 1 : on.hangs ? 3 : 2;
    const offset = next || on.hangs ? OFFSET_PIXELS.device : 0;
    if (!leaving.get(node)?.push(angle)) leaving.set(node, [angle]);
    const shape = normallyOpen ? "open" : type;
    sign(shape, rank < 3 ? id : "", on.element, rank, line[0], angle, offset, device);
  }
  for (const { id, node } of model.loads) {
    const at = places.get(node);
    const offset = hanging.has(node) ? OFFSET_PIXELS.load : OFFSET_PIXELS.device;
    if (at) sign("load", id, add(keyOf("load", id), [at]), 3, at, DOWN, offset);
  }
  for (const { id, node } of model.sources) {
    const at = places.get(node);
    if (!at) continue;
    const angle = clearSide(leaving.get(node) ?? []);
    sign("source", id, add(keyOf("source", id), [at]), 0, at, angle, OFFSET_PIXELS.source);
  }
  const shapes = { ...pack(lines), signs };
  const box = boxAround(shapes, keys.keys()) ?? { left: 0, top: 0, right: 1, bottom: 1 };
  return { ...shapes, plane, keys, numbers: new Map(keys.map((k, i) => [k, i])), box, unplaced };
}

/**
 * Of up, left, right and down, the direction farthest from some others.
 *
 * @param {number[]} taken
 */
function clearSide(taken) {
  /** @param {number} angle */
  const nearness = (angle) => Math.max(-1, ...taken.map((other) => Math.cos(angle - other)));
  return [-DOWN, Math.PI, 0, DOWN].reduce((best, one) =>
    nearness(one) < nearness(best) ? one : best,
  );
}

/** @type {(lines: Point[][]) => Omit<Shapes, "signs">} */
function pack(lines) {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, i) => (starts[i + 1] = starts[i] + 2 * line.length));
  const points = new Float64Array(starts[lines.length]);
  const boxes = new Float64Array(4 * lines.length);
  lines.forEach((line, i) => {
    let [at, left, top, right, bottom] = [starts[i], Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of line) {
      points[at++] = x;
      points[at++] = y;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    boxes.set([left, top, right, bottom], 4 * i);
  });
  return { starts, points, boxes };
}

/** @type {(line: Point[]) => Point} */
export function middle(line) {
  const [a, b] = [line[(line.length - 1) >> 1], line[line.length >> 1]];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** @type {(shapes: Shapes, element: number) => Point[]} */
export const lineOf = ({ points, starts }, element) =>
  Array.from({ length: (starts[element + 1] - starts[element]) / 2 }, (_, i) => ({
    x: points[starts[element] + 2 * i],
    y: points[starts[element] + 2 * i + 1],
  }));

/** @type {(shapes: Shapes, elements: Iterable<number>) => Box | undefined} */
export function boxAround({ boxes }, elements) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const element of elements) {
    box.left = Math.min(box.left, boxes[4 * element]);
    box.top = Math.min(box.top, boxes[4 * element + 1]);
    box.right = Math.max(box.right, boxes[4 * element + 2]);
    box.bottom = Math.max(box.bottom, boxes[4 * element + 3]);
  }
  return box.left <= box.right ? box : undefined;
}

/**
 * The elements whose boxes meet a window.
 *
 * @type {(shapes: Shapes, window: Box) => number[]}
 */
export function elementsIn({ boxes }, { left, top, right, bottom }) {
  const found = [];
  for (let i = 0; i < boxes.length; i += 4) {
    if (boxes[i] <= right && boxes[i + 1] <= bottom && boxes[i + 2] >= left && boxes[i + 3] >= top)
      found.push(i / 4);
  }
  return found;
}

/**
 * Where a sign is drawn.
 *
 * @type {(sign: Sign, scale: number) => Point}
 */
export const placeOf = ({ x, y, angle, offsetPixels }, scale) => ({
  x: x + (Math.cos(angle) * offsetPixels) / scale,
  y: y + (Math.sin(angle) * offsetPixels) / scale,
});

/**
 * The nearest element within some reach of a point.
 *
 * @type {(shapes: Shapes, point: Point, reach: number) => number | undefined}
 */
export function elementAt(shapes, point, reach) {
  const { x, y } = point;
  const window = { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach };
  let nearest;
  let least = reach;
  for (const element of elementsIn(shapes, window)) {
    const line = lineOf(shapes, element);
    for (let i = 0; i < line.length; i++) {
      const away = distanceToSegment(point, line[i], line[i + 1] ?? line[i]);
      if (away < least) [nearest, least] = [element, away];
    }
  }
  return nearest;
}

/**
 * The nearest sign, up to a rank, that covers a point.
 *
 * @type {(shapes: Shapes, point: Point, scale: number, rank: number) => Sign | undefined}
 */
export function signAt({ signs }, point, scale, rank) {
  let nearest;
  let least = 9 / scale;
  for (const sign of signs) {
    if (sign.rank > rank || Math.abs(sign.x - point.x) * scale > 60) continue;
    const away = distance(point, placeOf(sign, scale));
    if (away < least) [nearest, least] = [sign, away];
  }
  return nearest;
}

/** @type {(point: Point, a: Point, b: Point) => number} */
function distanceToSegment(point, a, b) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return distance(point, { x: a.x + t * dx, y: a.y + t * dy });
}
