/** The network as a plan leaves it, with the plan's devices numbered by stage. */
import { html, svg } from "lit";
import { partOf } from "../drawing.js";
import { lookUp } from "../impacts.js";
import { drawingOf } from "../map/atlas.js";
import { networkView } from "../map/view.js";
import { text as planning } from "../planning/text.js";
import { MARKS, legendEntry } from "../schematic/symbols.js";
import { MOST_SECTIONS_AT_FIRST } from "../selection.js";
import { keyOf } from "../types.js";
import { text } from "./text.js";

/** @import { Shown } from "../../kinds.js" */
/** @import { Marker } from "../schematic/schematic.js" */
/** @import { Device, Distribution, FeederResult } from "../types.js" */
/** @import { Placed, Plan } from "./types.js" */

/** @type {{model: Distribution, plan: Plan, built: Distribution} | undefined} a layout is kept by its model */
let last;

/** @param {Plan} plan */
const rowsOf = ({ changes }) =>
  changes.flatMap((change) =>
    change.op === "upsert" && change.table === "devices"
      ? [/** @type {Device} */ (change.row)]
      : [],
  );

/** @type {(model: Distribution, plan: Plan) => Distribution} */
function withPlan(model, plan) {
  if (last?.model !== model || last.plan !== plan) {
    const changed = new Set(
      plan.changes
        .filter(({ table }) => table === "devices")
        .map((change) => (change.op === "upsert" ? change.row.id : change.id)),
    );
    const kept = (model.devices ?? []).filter(({ id }) => !changed.has(id));
    last = { model, plan, built: { ...model, devices: [...kept, ...rowsOf(plan)] } };
  }
  return last.built;
}

/** @type {(plan: Plan, chosen: Placed | undefined, studied: Shown | undefined, choices: URLSearchParams) => unknown} */
export function planOnNetwork(plan, chosen, studied, choices) {
  if (!studied) return html`<p class="card placeholder">${planning.works.notDrawn}</p>`;
  const model = withPlan(/** @type {Distribution} */ (studied.model), plan);
  const rows = rowsOf(plan);
  /** @param {Placed} placed its section stands for it if it has no new row, as when it is taken away */
  function keyFor({ section, node }) {
    const row = rows.find((device) => device.section === section && device.node === node);
    return row ? keyOf("device", row.id) : keyOf("section", section);
  }
  /** @type {Marker[]} */
  const markers = plan.devices.map((placed, i) => ({
    key: keyFor(placed),
    mark: "badge",
    tone: placed.type,
    label: String(i + 1),
  }));
  if (chosen) markers.push({ key: keyFor(chosen), mark: "ring" });
  const large =
    model.sections.length > MOST_SECTIONS_AT_FIRST && drawingOf(model, choices) === "schematic";
  const types = new Set(plan.devices.map(({ type }) => type));
  return html`<section class="card diagram">
    ${networkView(model, {
      only: large ? feederOf(chosen ?? plan.devices[0], studied) : undefined,
      markers,
      spotlight: chosen ? [keyFor(chosen)] : [],
      chosen: chosen ? `site.${chosen.site}` : "",
      legend: [...types]
        .sort()
        .map((type) =>
          legendEntry(
            "",
            svg`<g class="marker badge ${type}"><path d=${MARKS.badge} /></g>`,
            text.types[type],
          ),
        ),
    })}
  </section>`;
}

/** @type {(placed: Placed | undefined, studied: Shown) => ReturnType<typeof partOf> | undefined} */
function feederOf(placed, { result }) {
  const indices = /** @type {FeederResult | undefined} */ (result);
  if (!placed || !indices) return undefined;
  const row = lookUp(indices).sections.get(keyOf("section", placed.section));
  return row && partOf(indices, row.feeder);
}
