/** A network with the devices that a study proposes, for drawing. */

/** @import { Change } from "../scenario/changes.js" */
/** @import { Device, Distribution } from "./types.js" */

/** @type {{model: Distribution, changes: Change[], built: Distribution} | undefined} a layout is kept by its model */
let last;

/** @param {Change[]} changes */
export const deviceRows = (changes) =>
  changes.flatMap((change) =>
    change.op === "upsert" && change.table === "devices"
      ? [/** @type {Device} */ (change.row)]
      : [],
  );

/** @type {(model: Distribution, changes: Change[]) => Distribution} */
export function withDevices(model, changes) {
  if (last?.model !== model || last.changes !== changes) {
    const changed = new Set(
      changes
        .filter(({ table }) => table === "devices")
        .map((change) => (change.op === "upsert" ? change.row.id : change.id)),
    );
    const kept = (model.devices ?? []).filter(({ id }) => !changed.has(id));
    last = { model, changes, built: { ...model, devices: [...kept, ...deviceRows(changes)] } };
  }
  return last.built;
}
