/** Puts the feeders beside their sources' busbars, and the sources on a sheet that fills a screen. */
import { trunks, widthOf } from "./runs.js";

/** @import { Run } from "./runs.js" */
/** @import { Forest, Item, Root, Span } from "./trace.js" */

/**
 * @typedef {{x: number, y: number}} Point
 *
 * @typedef {object} Wire
 * @property {Span} span
 * @property {boolean} island
 * @property {Point} from
 * @property {Point} to
 * @property {Point | undefined} joint the far end of its node, if it ends in one
 * @property {Point} along a unit vector, away from the source
 * @property {Point} aside a unit vector, towards its labels
 * @property {(Item & Point)[]} items
 *
 * @typedef {{root: Root, x: number, top: number, bottom: number}} Busbar
 * @typedef {{busbars: Busbar[], wires: Wire[], box: import("../../canvas.js").Box}} Sheet
 *
 * @typedef {object} Station a busbar with its feeders, measured from its top
 * @property {{run: Run, way: number, y: number}[]} feeders
 * @property {number} left
 * @property {number} right
 * @property {number} height
 */

const SCREEN = { width: 1000, height: 580 };
const SOURCE_ROOM = 22;
const LEAD = 14;
const GAP = 22;
const MOST_STRETCH = 4;

/** @type {(forest: Forest) => Sheet} */
export function layOut({ roots, spans }) {
  /** @type {Run[][]} */
  const runs = roots.map(() => []);
  for (const run of trunks(spans)) runs[run.stretches[0].span.root].push(run);
  const [oneWay, bothWays] = [1, 2].map((ways) =>
    arranged(roots.map((root, i) => stationOf(root, runs[i], ways))),
  );
  const { placed, width, height, fit } =
    oneWay.fit < 0.9 && bothWays.fit > 1.15 * oneWay.fit ? bothWays : oneWay;
  // A long feeder would be a thin line from afar, so its laterals are drawn longer.
  const thinness = (width / height) * (SCREEN.height / SCREEN.width);
  const stretch = fit < 0.4 ? Math.max(1, Math.min(MOST_STRETCH, thinness)) : 1;

  /** @type {Sheet} */
  const sheet = {
    busbars: [],
    wires: [],
    box: { left: -GAP, top: -GAP, right: width + GAP, bottom: stretch * height + GAP },
  };
  /** @type {(run: Run, tap: Point, lead: number, along: Point, across: Point) => void} */
  function draw(run, tap, lead, along, across) {
    /** @param {number} distance */
    const at = (distance) => ({
      x: tap.x + along.x * (lead + distance),
      y: tap.y + along.y * (lead + distance) * stretch,
    });
    for (const { span, start, node, end, items, laterals } of run.stretches) {
      const endsInSymbol = ["load", "onward"].includes(span.items[items.length - 1].shape);
      sheet.wires.push({
        span,
        island: roots[span.root].island,
        from: start === 0 ? tap : at(start),
        to: at(endsInSymbol ? items[items.length - 1] : node),
        joint: endsInSymbol ? undefined : at(end),
        along,
        aside: run.vertical ? across : { x: 0, y: -1 },
        items: span.items.map((item, i) => ({ ...item, ...at(items[i]) })),
      });
      for (const { run: lateral, side, at: distance } of laterals) {
        const away = side === 1 ? across : { x: -across.x, y: -across.y };
        draw(lateral, at(distance), run.strip[side], away, along);
      }
    }
  }
  placed.forEach(({ station: { feeders }, x, y: top }, i) => {
    const taps = feeders.map(({ y }) => (top + y) * stretch);
    const first = taps.reduce((a, b) => Math.min(a, b), taps[0] ?? (top + SOURCE_ROOM) * stretch);
    const bottom = taps.reduce((a, b) => Math.max(a, b), first);
    sheet.busbars.push({ root: roots[i], x, top: first, bottom });
    feeders.forEach(({ run, way }, k) =>
      draw(run, { x, y: taps[k] }, leadOf(roots[i]), { x: way, y: 0 }, { x: 0, y: 1 }),
    );
  });
  return sheet;
}

/** @param {Root} root whose name stands above its busbar, between the feeders' laterals */
const leadOf = ({ label, island }) => LEAD + (island ? 30 : widthOf(label) / 2);

/** @type {(root: Root, runs: Run[], ways: number) => Station} */
function stationOf(root, runs, ways) {
  const lead = leadOf(root);
  /** @type {Station} */
  const station = { feeders: [], left: lead, right: lead, height: runs.length > 0 ? 0 : 2 * GAP };
  for (let i = 0; i < runs.length; i += ways) {
    const row = runs.slice(i, i + ways);
    const y =
      station.height + Math.max(i === 0 ? 3 * SOURCE_ROOM : 0, ...row.map(({ reach }) => reach[0]));
    row.forEach((run, k) => {
      const side = k === row.length - 1 ? "right" : "left";
      station[side] = Math.max(station[side], lead + run.length);
      station.feeders.push({ run, way: side === "right" ? 1 : -1, y });
    });
    station.height = y + Math.max(...row.map(({ reach }) => reach[1])) + GAP / 2;
  }
  return station;
}

/**
 * In as many columns as fill a screen best.
 *
 * @param {Station[]} stations
 */
function arranged(stations) {
  const total = stations.reduce((sum, { height }) => sum + height, 0);
  let best = inColumns(stations, Infinity);
  for (
    let columns = 2;
    columns <= stations.length && best.fit < 0.9;
    columns = Math.ceil(1.3 * columns)
  ) {
    const other = inColumns(stations, total / columns);
    if (other.fit > 1.1 * best.fit) best = other;
  }
  return best;
}

/**
 * @param {Station[]} stations
 * @param {number} columnHeight
 */
function inColumns(stations, columnHeight) {
  /** @type {{station: Station, y: number}[][]} */
  const columns = [[]];
  let [y, width, height] = [0, 0, 1];
  for (const station of stations) {
    if (y > 0 && y + station.height / 2 > columnHeight) {
      columns.push([]);
      y = 0;
    }
    columns[columns.length - 1].push({ station, y });
    y += station.height;
    height = Math.max(height, y);
  }
  const placed = columns.flatMap((column) => {
    const x = width + column.reduce((most, { station }) => Math.max(most, station.left), 0);
    width = x + column.reduce((most, { station }) => Math.max(most, station.right), 0) + GAP;
    return column.map((place) => ({ ...place, x }));
  });
  return { placed, width, height, fit: Math.min(SCREEN.width / width, SCREEN.height / height) };
}
