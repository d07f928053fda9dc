/** Finds room in the grid for a feeder: beside its node, heading outwards, crossing little. */
import { feederRoom } from "./sheet.js";

/** @import { Column, Grid, Level } from "./grid.js" */
/** @import { Feeder } from "./netlist.js" */

const COST = { crossing: 3, inwards: 4, newColumn: 2, leftSide: 0.5, columnPassed: 0.25 };

/**
 * @param {Grid} grid
 * @param {Level} level
 * @param {Column} home the column of the node's own string
 * @param {Feeder} feeder
 * @param {number} outwards 1 if the nearer edge of the diagram is below, else -1
 * @returns {{column: Column, rows: number[]}} a row for each device, then the terminal's
 */
export function placeFeeder(grid, level, home, feeder, outwards) {
  // A new column next to the node is empty, so there is always a way.
  const spare = [grid.insert(level.last.index + 1), grid.insert(level.first.index)];
  const options = grid.columns
    .filter((c) => spare.includes(c) || c.home === home || grid.reach(level, c).length === 0)
    .flatMap((column) =>
      [outwards, -outwards].flatMap((direction) => {
        const way = route(grid, level, column, feeder, direction);
        if (!way) return [];
        const cost =
          way.crossings * COST.crossing +
          (direction === outwards ? 0 : COST.inwards) +
          (spare.includes(column) ? COST.newColumn : 0) +
          (column.index < level.first.index ? COST.leftSide : 0) +
          grid.reach(level, column).length * COST.columnPassed;
        return [{ column, rows: way.rows, cost }];
      }),
    );
  const { column, rows } = options.reduce((best, next) => (next.cost < best.cost ? next : best));

  for (const unused of spare) if (unused !== column) grid.remove(unused);
  if (spare.includes(column)) column.home = home;
  if (column.index < level.first.index) level.first = column;
  if (column.index > level.last.index) level.last = column;
  column.occupy(level.row, rows[0], rows);
  const room = feederRoom(feeder);
  column.widen(room.left, room.right);
  return { column, rows: rows.slice(0, -1) };
}

/**
 * The nearest unbroken run of cells for the devices, the terminal and its name.
 *
 * @type {(grid: Grid, level: Level, column: Column, feeder: Feeder, direction: number) =>
 *   {rows: number[], crossings: number} | undefined}
 */
function route(grid, level, column, feeder, direction) {
  const passed = grid.reach(level, column);
  if (!grid.isClear(passed, level.row) || column.cells.has(level.row)) return undefined;
  let crossings = passed.filter((other) => other.cells.has(level.row)).length;
  let rows = [];
  for (let row = level.row + direction; rows.length < feeder.devices.length + 2; row += direction) {
    if (column.cells.has(row)) return undefined;
    const other = grid.levelAt(column, row);
    if (!other && !grid.busbarRows.includes(row)) {
      rows.push(row);
      continue;
    }
    const attached = other?.first === column || other?.last === column;
    if (attached || column.cells.has(row + direction)) return undefined;
    crossings++;
    rows = [];
  }
  return { rows, crossings };
}
