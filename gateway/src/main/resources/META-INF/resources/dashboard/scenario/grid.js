/** What can be changed on a bus, a branch or a generator. */
import { html } from "lit";
import { text as network } from "../grid/text.js";
import { partKey } from "../grid/types.js";
import { choose } from "../route.js";
import { freeId, remove, upsert } from "./changes.js";
import { action, elementMenu, figures } from "./controls.js";
import { text } from "./text.js";

/** @import { Grid } from "../grid/types.js" */
/** @import { Row } from "./changes.js" */
/** @import { Figure } from "./controls.js" */

/** @type {{type: "bus" | "branch" | "generator", table: "buses" | "branches" | "generators", fields: Figure["name"][]}[]} */
const TABLES = [
  { type: "bus", table: "buses", fields: ["peakMw"] },
  { type: "branch", table: "branches", fields: ["failuresPerYear", "repairHours", "ratingMw"] },
  {
    type: "generator",
    table: "generators",
    fields: ["failuresPerYear", "repairHours", "capacityMw"],
  },
];

/** @param {Grid} grid */
const partsOf = (grid) =>
  TABLES.flatMap((of) =>
    (grid[of.table] ?? []).map((/** @type {Row} */ row) => ({
      ...of,
      row,
      key: partKey(of.type, row.id),
      title: `${network.types[of.type]} ${row.id}`,
    })),
  );

/** @type {import("./controls.js").Editor} */
export const grid = {
  hint: text.hints.diagram,
  picker: (model, choices) =>
    elementMenu(
      partsOf(model).map(({ key, title }) => [key, title]),
      choices.get("lit") ?? "",
      (lit) => choose({ lit }),
    ),
  chosen: (choices) => choices.get("lit") ?? "",
  controls(/** @type {Grid} */ model, chosen, edit) {
    const part = partsOf(model).find(({ key }) => key === chosen);
    if (!part) return undefined;
    const { type, table, row, title, fields } = part;
    const links =
      type === "bus" ? [] : (model.terminals ?? []).filter((link) => link[type] === row.id);
    function twin() {
      const id = freeId(row.id, model[table] ?? []);
      const shared = links.map((link) => ({
        ...link,
        id: freeId(link.id, model.terminals ?? []),
        [type]: id,
      }));
      edit(upsert(table, { ...row, id }), ...shared.map((link) => upsert("terminals", link)));
    }
    const takeOut = () =>
      edit(remove(table, row), ...links.map((link) => remove("terminals", link)));
    return html`<h3>${title}</h3>
      ${figures(
        row,
        fields.map((name) => ({ name })),
        (edited) => edit(upsert(table, edited)),
      )}
      ${
        type === "bus"
          ? undefined
          : html`<div class="actions">
              ${action("twin", text.twin[type], twin)} ${action("remove", text.takeOut, takeOut)}
            </div>`
      }${links.length > 0 ? html`<p class="note">${text.sharesTerminals}</p>` : undefined}`;
  },
};
