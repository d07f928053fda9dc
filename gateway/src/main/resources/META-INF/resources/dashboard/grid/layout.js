/** Where to draw each bus: at its x and y if all have them, or else by the branches alone. */

/** @import { Grid } from "./types.js" */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{i: number, j: number, hops: number, weight: number}} Term */

const BRANCH_LENGTH = 130;
const LEAST_GAP = 48;
const PIVOTS = 100;
const NEIGHBOURHOOD = 40;
const SWEEPS = 30;
const GOLDEN_ANGLE = 2.39996;

/** In order of preference. The top is left to the generators. */
const LABEL_DIRECTIONS = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];
const COSINE_OF_ENOUGH_ROOM = 0.7;

/** @type {(grid: Grid) => Map<string, Point>} */
export function layOut({ buses, branches = [] }) {
  const index = new Map(buses.map(({ id }, i) => [id, i]));
  const ends = branches.map(({ from, to }) => [index.get(from) ?? 0, index.get(to) ?? 0]);
  const points = buses.every(({ x, y }) => typeof x === "number" && typeof y === "number")
    ? buses.map(({ x = 0, y = 0 }) => ({ x, y: -y }))
    : lyingFlat(byStress(buses.length, ends));
  const lengths = ends
    .map(([i, j]) => Math.hypot(points[i].x - points[j].x, points[i].y - points[j].y))
    .filter((length) => length > 0)
    .sort((a, b) => a - b);
  const scale = BRANCH_LENGTH / (lengths[lengths.length >> 1] ?? 1);
  const [origin] = points;
  const placed = apart(
    points.map(({ x, y }) => ({ x: (x - origin.x) * scale, y: (y - origin.y) * scale })),
  );
  return new Map(buses.map(({ id }, i) => [id, placed[i]]));
}

/**
 * The side of each bus on which its name is clear of its branches.
 *
 * @type {(grid: Grid, places: Map<string, Point>) => Map<string, Point>}
 */
export function labelDirections({ branches = [] }, places) {
  const crowding = new Map(
    [...places.keys()].map((id) => [id, LABEL_DIRECTIONS.map(() => COSINE_OF_ENOUGH_ROOM)]),
  );
  for (const [bus, other] of branches.flatMap(({ from, to }) => [
    [from, to],
    [to, from],
  ])) {
    const [a, b, cosines] = [places.get(bus), places.get(other), crowding.get(bus)];
    if (!a || !b || !cosines) continue;
    const angle = Math.atan2(b.y - a.y, b.x - a.x);
    LABEL_DIRECTIONS.forEach(({ x, y }, i) => {
      cosines[i] = Math.max(cosines[i], Math.cos(angle - Math.atan2(y, x)));
    });
  }
  return new Map(
    [...crowding].map(([id, cosines]) => [
      id,
      LABEL_DIRECTIONS[cosines.indexOf(Math.min(...cosines))],
    ]),
  );
}

/**
 * Makes distances on the page follow the number of branches between buses, by stochastic gradient
 * descent (Zheng, Pawar and Goodman, 2019).
 *
 * @type {(count: number, ends: number[][]) => Point[]}
 */
function byStress(count, ends) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const points = Array.from({ length: count }, () => ({ x: random(), y: random() }));
  const terms = termsOf(count, ends);
  for (let k = terms.length - 1; k > 0; k--) {
    const other = Math.floor(random() * (k + 1));
    [terms[k], terms[other]] = [terms[other], terms[k]];
  }
  const firstStep = 1 / terms.reduce((least, { weight }) => Math.min(least, weight), 1);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const step = firstStep * (0.05 / firstStep) ** (sweep / (SWEEPS - 1));
    for (const { i, j, hops, weight } of terms) {
      const dx = points[i].x - points[j].x;
      const dy = points[i].y - points[j].y;
      const pull = Math.min(1, weight * step) * (1 - hops / (Math.sqrt(dx * dx + dy * dy) || 1));
      points[i].x -= pull * dx;
      points[i].y -= pull * dy;
    }
  }
  return points;
}

/**
 * Each bus keeps its distance from its nearest buses, and from a few pivots that stand for the rest.
 *
 * @type {(count: number, ends: number[][]) => Term[]}
 */
function termsOf(count, ends) {
  /** @type {number[][]} */
  const neighbours = Array.from({ length: count }, () => []);
  for (const [i, j] of ends) {
    neighbours[i].push(j);
    neighbours[j].push(i);
  }
  /** @type {Term[]} */
  const terms = [];
  const near = neighbours.map((_, i) => hopsFrom(i, neighbours, NEIGHBOURHOOD));
  near.forEach((found, i) =>
    found.forEach((hops, j) => hops > 0 && terms.push({ i, j, hops, weight: hops ** -2 })),
  );
  const stride = Math.ceil(count / PIVOTS);
  for (let j = 0; j < count; j += stride) {
    const found = hopsFrom(j, neighbours, count);
    for (let i = 0; i < count; i++) {
      const hops = found.get(i) ?? Math.sqrt(count);
      if (!near[i].has(j)) terms.push({ i, j, hops, weight: stride * hops ** -2 });
    }
  }
  return terms;
}

/** @type {(start: number, neighbours: number[][], enough: number) => Map<number, number>} */
function hopsFrom(start, neighbours, enough) {
  const found = new Map([[start, 0]]);
  for (const [bus, hops] of found) {
    if (found.size >= enough) break;
    for (const next of neighbours[bus]) if (!found.has(next)) found.set(next, hops + 1);
  }
  return found;
}

/**
 * Turns the longest axis level, as screens are.
 *
 * @param {Point[]} points
 */
function lyingFlat(points) {
  /** @param {(point: Point) => number} of */
  const mean = (of) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [mx, my] = [mean(({ x }) => x), mean(({ y }) => y)];
  const covariance = mean(({ x, y }) => (x - mx) * (y - my));
  const angle =
    Math.atan2(
      2 * covariance,
      mean(({ x, y }) => (x - mx) ** 2 - (y - my) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/**
 * Moves a bus that would hide another, as the voltage levels of one site do, out along a spiral.
 *
 * @param {Point[]} points
 */
function apart(points) {
  /** @type {Point[]} */
  const placed = [];
  /** @param {Point} a */
  const crowded = (a) => placed.some((b) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2 < LEAST_GAP ** 2);
  for (const wanted of points) {
    let point = wanted;
    for (let k = 1; crowded(point); k += Math.ceil(k / 8)) {
      const [radius, angle] = [(LEAST_GAP / 2) * Math.sqrt(k), k * GOLDEN_ANGLE];
      point = { x: wanted.x + radius * Math.cos(angle), y: wanted.y + radius * Math.sin(angle) };
    }
    placed.push(point);
  }
  return placed;
}
