/**
 * Changes to a model's rows, as the gateway takes them.
 *
 * @typedef {{id: string}} Row
 * @typedef {{op: "upsert", table: string, row: Row} | {op: "delete", table: string, id: string}} Change
 */
import { tidy } from "../format.js";

/** @type {<R extends Row>(table: string, row: R) => Change} */
export const upsert = (table, row) => ({ op: "upsert", table, row });

/** @type {(table: string, row: Row) => Change} */
export const remove = (table, { id }) => ({ op: "delete", table, id });

/** @type {(change: Change, table: string, id: string) => boolean} */
export const isAbout = (change, table, id) =>
  change.table === table && (change.op === "upsert" ? (change.row.id ?? id) : change.id) === id;

/**
 * The stem with the first number that no row has.
 *
 * @type {(stem: string, rows: Row[]) => string}
 */
export function freeId(stem, rows) {
  const taken = new Set(rows.map(({ id }) => id));
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}

/**
 * A row with the figures of a form. One that is left empty is cleared, and one that is as the form
 * showed it keeps the digits that the form did not show.
 *
 * @type {<R extends Row>(row: R, fields: {name: string, usual?: number}[], entered: Record<string, unknown>) => R}
 */
export function withFigures(row, fields, entered) {
  /** @type {Record<string, unknown>} */
  const edited = { ...row };
  for (const { name, usual } of fields) {
    const was = edited[name];
    const shown = typeof was === "number" ? tidy(was) : undefined;
    if ((entered[name] ?? usual) === shown) continue;
    if (name in entered) edited[name] = entered[name];
    else delete edited[name];
  }
  return /** @type {typeof row} */ (edited);
}
