/** The cells of a diagram in bays. A column can be put in anywhere without disturbing the rest. */
import { OVERHANG } from "./sheet.js";

/** @import { Node } from "./netlist.js" */

/** @typedef {{node: Node, row: number, first: Column, last: Column}} Level a node's level line */

export class Column {
  /** @type {Map<number, "wire" | "symbol">} by row; a level line may cross a wire, not a symbol */
  cells = new Map();
  /** @type {Column} the string's column that this one stands beside, or itself */
  home = this;
  index = 0;
  left = OVERHANG;
  right = OVERHANG;
  x = 0;

  /** @type {(left: number, right: number) => void} */
  widen(left, right) {
    this.left = Math.max(this.left, left);
    this.right = Math.max(this.right, right);
  }

  /** @type {(from: number, to: number, symbols: number[]) => void} */
  occupy(from, to, symbols) {
    for (let row = Math.min(from, to) + 1; row < Math.max(from, to); row++) {
      this.cells.set(row, "wire");
    }
    for (const row of symbols) this.cells.set(row, "symbol");
  }
}

export class Grid {
  /** @type {Column[]} */
  columns = [];
  /** @type {number[]} rows that feeders step over even past the bar's end, so that all bays match */
  busbarRows = [];
  /** @type {Map<number, Level[]>} */
  #levels = new Map();

  /** @param {number} index */
  insert(index) {
    const column = new Column();
    this.columns.splice(index, 0, column);
    this.#renumber();
    return column;
  }

  /** @param {Column} column */
  remove(column) {
    this.columns.splice(column.index, 1);
    this.#renumber();
  }

  /** @param {Level} level */
  add(level) {
    this.#levels.set(level.row, [...(this.#levels.get(level.row) ?? []), level]);
  }

  /** @type {(column: Column, row: number) => Level | undefined} */
  levelAt({ index }, row) {
    return this.#levels.get(row)?.find((l) => l.first.index <= index && index <= l.last.index);
  }

  /**
   * The columns that a level line would run through on its way to one more.
   *
   * @type {(level: Level, column: Column) => Column[]}
   */
  reach({ first, last }, { index }) {
    return index < first.index
      ? this.columns.slice(index, first.index)
      : this.columns.slice(last.index + 1, index + 1);
  }

  /** @type {(columns: Column[], row: number) => boolean} */
  isClear(columns, row) {
    return columns.every((c) => c.cells.get(row) !== "symbol" && !this.levelAt(c, row));
  }

  #renumber() {
    this.columns.forEach((column, index) => (column.index = index));
  }
}
