/** Draws any network with its nodes as level lines and its chains as vertical strings. */
import { placeFeeder } from "./feeders.js";
import { Grid } from "./grid.js";
import { labelWidth } from "./labels.js";
import { devicesFrom, isBus } from "./netlist.js";
import { LABEL_OFFSET, ROW, Sheet } from "./sheet.js";
import { preferredRows, splitIntoStrings } from "./strings.js";

/** @import { Column, Level } from "./grid.js" */
/** @import { Node } from "./netlist.js" */

const GAP = 8;

/**
 * @param {Node} top the node to draw uppermost
 * @param {Node} [bottom]
 */
export function drawInBays(top, bottom) {
  const split = splitIntoStrings(top, bottom);
  const grid = new Grid();
  const drops = split.strings.flatMap((string, index) => {
    const column = grid.insert(index);
    return string.map((drop) => ({ ...drop, string, column, from: 0, to: 0, rows: [0] }));
  });

  // Each node takes the first row where its line hits nothing and the devices above it fit.
  const preferred = preferredRows(split);
  const levels = split.order.map((node, position) => {
    const own = drops.filter((drop) => drop.upper === node || drop.lower === node);
    const above = own.filter((drop) => drop.lower === node);
    const [first, last] = [own[0].column, own[own.length - 1].column];
    const span = grid.columns.slice(first.index, last.index + 1);
    let row = preferred[position];
    /** @param {(typeof drops)[number]} drop */
    const free = (drop) => freeRows(grid, drop.column, drop.from, row);
    /** @param {(typeof drops)[number]} drop */
    const fits = (drop) => free(drop).length >= Math.max(1, drop.chain.devices.length);
    while (!grid.isClear(span, row) || !above.every(fits)) row++;

    for (const drop of own) drop[drop.lower === node ? "to" : "from"] = row;
    for (const drop of above) {
      const { devices } = drop.chain;
      const skipped = Math.floor((free(drop).length - devices.length) / 2);
      drop.rows = free(drop).slice(skipped, skipped + devices.length);
      drop.column.occupy(drop.from, row, drop.rows);
      drop.column.widen(0, LABEL_OFFSET + Math.max(0, ...devices.map(labelWidth)));
    }
    const home = own.find((drop) => drop.string === split.homes.get(node))?.column ?? first;
    const level = { node, row, first, last, home };
    grid.add(level);
    return level;
  });

  const buses = levels.filter(({ node }) => isBus(node));
  if (buses.length === 2) grid.busbarRows = buses.map(({ row }) => row);

  // The outer nodes choose first, so that an inner feeder does not cut off their way out.
  const middle = Math.max(...levels.map((level) => level.row)) / 2;
  const feeders = levels
    .toSorted((a, b) => Math.abs(b.row - middle) - Math.abs(a.row - middle))
    .flatMap((level) =>
      level.node.feeders.map((feeder) => {
        const outwards = level.row < middle ? -1 : 1;
        return { level, feeder, ...placeFeeder(grid, level, level.home, feeder, outwards) };
      }),
    );

  spaceColumns(grid, levels);
  const sheet = new Sheet();
  for (const { node, first, last, row } of levels) sheet.node(node, first.x, last.x, row * ROW);
  for (const { chain, upper, lower, column, from, to, rows } of drops) {
    const { x } = column;
    sheet.chain(
      { x, y: from * ROW, node: upper },
      { x, y: to * ROW, node: lower },
      devicesFrom(chain, upper),
      rows.map((row) => ({ x, y: row * ROW })),
    );
  }
  for (const { level, feeder, column, rows } of feeders) {
    const heights = rows.map((row) => row * ROW);
    sheet.feeder({ x: column.x, y: level.row * ROW, node: level.node }, feeder, heights);
  }
  return sheet;
}

/** @type {(grid: Grid, column: Column, from: number, to: number) => number[]} */
function freeRows(grid, column, from, to) {
  const rows = [];
  for (let row = from + 1; row < to; row++) if (!grid.levelAt(column, row)) rows.push(row);
  return rows;
}

/** @type {(grid: Grid, levels: Level[]) => void} */
function spaceColumns(grid, levels) {
  for (const { node, first } of levels) first.widen(0, LABEL_OFFSET + labelWidth(node.body));
  let x = 0;
  for (const column of grid.columns) {
    column.x = x + column.left;
    x = column.x + column.right + GAP;
  }
}
