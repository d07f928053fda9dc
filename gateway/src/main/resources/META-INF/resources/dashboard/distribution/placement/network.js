/** The network as a plan leaves it, with the plan's devices numbered by stage. */
import { html, svg } from "lit";
import { feederOf } from "../drawing.js";
import { drawingOf } from "../map/atlas.js";
import { networkView } from "../map/view.js";
import { text as planning } from "../planning/text.js";
import { deviceRows, withDevices } from "../proposed.js";
import { MARKS, legendEntry } from "../schematic/symbols.js";
import { MOST_SECTIONS_AT_FIRST } from "../selection.js";
import { keyOf } from "../types.js";
import { text } from "./text.js";

/** @import { Shown } from "../../kinds.js" */
/** @import { Marker } from "../schematic/schematic.js" */
/** @import { Distribution } from "../types.js" */
/** @import { Placed, Plan } from "./types.js" */

/** @type {(plan: Plan, chosen: Placed | undefined, studied: Shown | undefined, choices: URLSearchParams) => unknown} */
export function planOnNetwork(plan, chosen, studied, choices) {
  if (!studied) return html`<p class="card placeholder">${planning.works.notDrawn}</p>`;
  const model = withDevices(/** @type {Distribution} */ (studied.model), plan.changes);
  const rows = deviceRows(plan.changes);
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
      only: large ? feederOf(studied, (chosen ?? plan.devices[0])?.section) : undefined,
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
